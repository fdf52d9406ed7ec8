// Numbers are read eight characters at a time, the first in the lowest byte of a word. A loop over the characters
// would mispredict a branch at nearly every number.
import { lowBytes } from './lines';

export const NOT_A_NUMBER = i32.MIN_VALUE;
export const MINUS = 45;
export const POINT = 46;

const ONES: u64 = u64(-1) / 255;
const ZEROS: u64 = ONES * 48;
const POWERS_OF_TEN = memory.data<f64>([1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7]);

/** The value of eight digits, or NOT_A_NUMBER. */
function eightDigits(word: u64): i32 {
  const digits = word - ZEROS;
  if (((digits | (digits + ONES * 118)) & (ONES * 128)) !== 0) return NOT_A_NUMBER;
  const pairs = (digits * 10 + (digits >> 8)) & ((u64(-1) / 0xffff) * 0xff);
  const fours = pairs * 100 + (pairs >> 16);
  return i32(fours & 0xffff) * 10_000 + i32((fours >> 32) & 0xffff);
}

/** The `length` characters before `end`, with zeros in front to make eight. */
function zeroPadded(end: i32, length: i32): u64 {
  const padding = (u64(1) << u64(64 - 8 * length)) - 1;
  return (load<u64>(end - 8) & ~padding) | (ZEROS & padding);
}

/** The whole number in one to eight characters, or NOT_A_NUMBER. */
export function integerIn(start: i32, end: i32): i32 {
  const isNegative = load<u8>(start) === MINUS;
  const length = end - start - i32(isNegative);
  if (u32(length - 1) >= 8) return NOT_A_NUMBER;
  const value = eightDigits(zeroPadded(end, length));
  // NOT_A_NUMBER is its own negative.
  return select(-value, value, isNegative);
}

/** The same for a field of up to eight columns that may begin with blanks. */
export function paddedInteger(start: i32, width: i32): i32 {
  const blanks = i32(ctz((load<u64>(start) ^ (ONES * 32)) & lowBytes(width))) >> 3;
  return integerIn(start + blanks, start + width);
}

/** A number such as `-12.5`, or NaN. Up to 15 digits are exact in a double, so one division rounds correctly. */
export function decimalIn(start: i32, end: i32): f64 {
  const isNegative = load<u8>(start) === MINUS;
  const length = end - start - i32(isNegative);
  if (u32(length - 1) >= 8) return longDecimal(end - length, end, isNegative);
  let word = zeroPadded(end, length);
  let decimals = 0;
  const others = word ^ (ONES * 46);
  const points = (others - ONES) & ~others & (ONES * 128);
  if (points !== 0) {
    if (length === 1) return NaN;
    const place = i32(ctz(points)) >> 3;
    word = (word & ~lowBytes(place + 1)) | ((word << 8) & lowBytes(place + 1)) | 48;
    decimals = 7 - place;
  }
  const digits = eightDigits(word);
  if (digits === NOT_A_NUMBER) return NaN;
  return f64(select(-digits, digits, isNegative)) / load<f64>(POWERS_OF_TEN + 8 * decimals);
}

function longDecimal(start: i32, end: i32, isNegative: bool): f64 {
  if (u32(end - start - 1) >= 15) return NaN;
  let digits: i64 = 0;
  let scale: i64 = 0;
  for (let at = start; at < end; at++) {
    const character = i32(load<u8>(at));
    if (character === POINT && scale === 0) {
      scale = 1;
    } else {
      if (u32(character - 48) > 9) return NaN;
      digits = 10 * digits + i64(character - 48);
      scale *= 10;
    }
  }
  return f64(isNegative ? -digits : digits) / f64(max<i64>(scale, 1));
}
