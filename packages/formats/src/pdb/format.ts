import type { Format } from '@ball/kernel';
import { matching } from '../io/matching.js';

/** The PDB format without its writer. */
export const PDB_READING: Format = {
  name: 'pdb',
  extensions: ['pdb', 'ent', 'brk'],
  detect: matching(/^(HEADER {4}|CRYST1 |SEQRES |REMARK [ \d]{3} |(ATOM {2}|HETATM).{24}[ \d-]{4}\.\d{3}[ \d-]{4}\.)/m),
  createReader: async () => (await import('./read.js')).createPdbReader(),
};
