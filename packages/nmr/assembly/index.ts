// The loops in which the shift network spends its time. Addresses are in bytes, and widths are multiples of four.
export { dense, packWeights } from './dense';
export { add, dot, modulate } from './rows';
