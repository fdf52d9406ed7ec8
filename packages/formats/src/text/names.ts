import { decodeTrimmed } from './strings.js';

const SLOT_BITS = 12;
const keys = new Int32Array(2 ** SLOT_BITS);
const names = new Array<string>(2 ** SLOT_BITS).fill('');

/** The text of four bytes, the first lowest, without the blanks or zeros around it. */
export function unpackName(packed: number): string {
  const slot = Math.imul(packed, 0x9e3779b1) >>> (32 - SLOT_BITS);
  // Two names that fight for a slot can have the one beside it too.
  return keys[slot] === packed ? names[slot] : keys[slot ^ 1] === packed ? names[slot ^ 1] : remember(packed, slot);
}

function remember(packed: number, slot: number): string {
  const text = decodeTrimmed(Uint8Array.of(packed, packed >> 8, packed >> 16, packed >> 24), 0, 4);
  keys[slot ^ 1] = keys[slot];
  names[slot ^ 1] = names[slot];
  keys[slot] = packed;
  // Engines keep one copy of each property name, and compare such strings by their address alone.
  return (names[slot] = Object.keys({ [text]: 0 })[0]);
}
