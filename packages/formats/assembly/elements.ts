import { ELEMENT_TABLE } from '../src/scan/layout';
import { SPACE } from './lines';

function isLetterOrBlank(character: i32): i32 {
  return i32(u32((character | 32) - 97) < 26) | i32(character === SPACE);
}

/** The element whose symbol is in two characters, one of which may be blank, or −1. */
export function elementOfLetters(first: i32, second: i32): i32 {
  if ((isLetterOrBlank(first) & isLetterOrBlank(second)) === 0) return -1;
  const key = select(first & 31, ((first & 31) << 5) | (second & 31), second === SPACE);
  return load<i16>(2 * key, ELEMENT_TABLE);
}
