// The scanner reads runs of well-formed atom records. It stops before anything else, and so never has to explain a
// fault: the TypeScript readers take over there. Wherever it does read, it must give what they would.
export { scanCif } from './cif';
export { countLines } from './lines';
export { scanPdb } from './pdb';
