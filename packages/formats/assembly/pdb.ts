import * as memoryAt from '../src/scan/layout';
import { elementOfLetters } from './elements';
import { faultsOfPair, valuesOfPair } from './fixed-point';
import { CARRIAGE_RETURN, LINE_FEED, lowBytes, SPACE } from './lines';
import { MINUS, NOT_A_NUMBER, paddedInteger } from './numbers';

// The names of records, the first character in the lowest byte.
const ATOM: u64 = 0x2020_4d4f_5441;
const HETATM: u64 = 0x4d54_4154_4548;
const ANISOU: u64 = 0x554f_5349_4e41;
const STARS: u64 = 0x2a_2a2a_2a2a;
const TWO_BLANKS = 0x2020;
const PLUS = 43;

/** One bit for each of 32 bytes that is a control character or not ASCII. */
function unprintables(at: i32): u64 {
  const low = i8x16.bitmask(i8x16.lt_s(v128.load(at), i8x16.splat(32)));
  return u64(u32(low | (i8x16.bitmask(i8x16.lt_s(v128.load(at, 16), i8x16.splat(32))) << 16)));
}

/** How many printable characters follow, up to 96. */
function printableLength(at: i32): i32 {
  const first = unprintables(at) | (unprintables(at + 32) << 32);
  return first !== 0 ? i32(ctz(first)) : 64 + ctz(i32(unprintables(at + 64)));
}

function serialOf(line: i32, last: i32): i32 {
  if (u32(i32(load<u8>(line, 6)) - 65) < 26) return hybrid36(line + 6);
  if ((load<u64>(line, 6) & lowBytes(5)) === STARS) return last + 1;
  // Digits that follow 99999 may be hexadecimal.
  return last === 99_999 ? NOT_A_NUMBER : paddedInteger(line + 6, 5);
}

function hybrid36(start: i32): i32 {
  let value = 0;
  let isValid = 1;
  for (let at = start; at < start + 5; at++) {
    const character = i32(load<u8>(at));
    isValid &= i32(u32(character - 48) < 10) | i32(u32(character - 65) < 26);
    value = 36 * value + character - select(55, 48, character >= 65);
  }
  return isValid !== 0 ? value + 100_000 - 10 * 1_679_616 : NOT_A_NUMBER;
}

function chargeOf(characters: i32): i32 {
  if (characters === TWO_BLANKS) return 0;
  const digit = (characters & 0xff) - 48;
  const sign = characters >> 8;
  if (u32(digit) > 9) return NOT_A_NUMBER;
  return sign === PLUS ? digit : sign === MINUS ? -digit : NOT_A_NUMBER;
}

/** Stores the coordinates, the occupancy and the B factor, and says whether all are in the standard's form. */
function readNumbers(line: i32, row: i32): bool {
  const xy = v128.load(line, 30);
  // The other two have six columns and two decimals, and are padded to look like coordinates.
  const padding = i8x16(32, 48, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  const z = v128.load64_splat(line, 46);
  // prettier-ignore
  const rest = i8x16.shuffle(v128.load(line, 54), padding, 16, 0, 1, 2, 3, 4, 5, 17, 16, 6, 7, 8, 9, 10, 11, 17);
  v128.store(24 * row, valuesOfPair(xy), memoryAt.POSITION);
  store<f64>(24 * row, f64x2.extract_lane(valuesOfPair(z), 0), memoryAt.POSITION + 16);
  const single = f32x4.demote_f64x2_zero(valuesOfPair(rest));
  store<f32>(4 * row, f32x4.extract_lane(single, 0), memoryAt.OCCUPANCY);
  store<f32>(4 * row, f32x4.extract_lane(single, 1), memoryAt.TEMPERATURE_FACTOR);
  return !v128.any_true(v128.or(faultsOfPair(xy), v128.or(faultsOfPair(z), faultsOfPair(rest))));
}

/** Stores all six displacements, unless one of them is no number. */
function readAnisotropy(line: i32, row: i32): bool {
  for (let k = 0; k < 6; k++) {
    const value = paddedInteger(line + 28 + 7 * k, 7);
    if (value === NOT_A_NUMBER) return false;
    store<f32>(24 * row + 4 * k, f32(f64(value) / 10_000), memoryAt.ANISOTROPY);
  }
  return true;
}

/** Columns 65 to 80 of a line, with blanks beyond its end. */
function tailOf(line: i32, length: i32): v128 {
  const columns = i8x16(64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79);
  return v128.bitselect(v128.load(line, 64), i8x16.splat(32), i8x16.lt_s(columns, i8x16.splat(i8(length))));
}

/**
 * Reads ATOM, HETATM and ANISOU records from whole lines, and returns the number of atoms.
 * @param serial that of the atom before
 * @param notes HAS_INDENTED_NAMES if the file has shown such names, or else 0
 */
export function scanPdb(at: i32, end: i32, serial: i32, notes: i32): i32 {
  let row = 0;
  let runs = 0;
  let lines = 0;
  let lastAtom = at;
  let lastSegment = 0;
  for (; at < end; lines++) {
    const length = printableLength(at);
    const following = at + length + 1 + i32(load<u8>(at + length) === CARRIAGE_RETURN);
    if (length < 66 || load<u8>(following - 1) !== LINE_FEED) break;
    const record = load<u64>(at) & lowBytes(6);
    const name = load<i32>(at, 12);

    if (record === ANISOU) {
      if (row === 0 || length < 70 || name !== load<i32>(lastAtom, 12)) break;
      // All bits set is NaN.
      if ((notes & memoryAt.HAS_ANISOTROPY) === 0) memory.fill(memoryAt.ANISOTROPY, 0xff, 24 * memoryAt.BLOCK_ROWS);
      notes |= memoryAt.HAS_ANISOTROPY;
      if (!readAnisotropy(at, row - 1)) break;
      at = following;
      continue;
    }
    if (row === memoryAt.BLOCK_ROWS || (record !== ATOM && record !== HETATM) || !readNumbers(at, row)) break;

    const tail = tailOf(at, length);
    const symbol = i32(i16x8.extract_lane_u(tail, 6));
    const charge = chargeOf(i16x8.extract_lane_u(tail, 7));
    const isIndented = (name & 0xff) === SPACE;
    let element = memoryAt.UNLISTED;
    if (symbol !== TWO_BLANKS) element = elementOfLetters(symbol & 0xff, symbol >> 8);
    else if (!isIndented && (notes & memoryAt.HAS_INDENTED_NAMES) !== 0) element = memoryAt.UNLISTED_OUTDENTED;
    serial = serialOf(at, serial);
    if (element < 0 || charge === NOT_A_NUMBER || serial === NOT_A_NUMBER) break;

    notes |= select(memoryAt.HAS_INDENTED_NAMES, 0, isIndented);
    notes |= select(memoryAt.HAS_ODD_ELEMENTS, 0, element >= memoryAt.FIRST_ODD_ELEMENT);
    const location = i32(load<u8>(at, 16));
    store<i32>(4 * row, serial, memoryAt.SERIAL);
    store<i32>(4 * row, name, memoryAt.NAME);
    store<u8>(row, element, memoryAt.ELEMENT);
    store<i8>(row, charge, memoryAt.CHARGE);
    store<u8>(row, select(location, 0, u32(location - 33) < 94), memoryAt.LOCATION);
    store<u8>(row, i32(record === HETATM), memoryAt.IS_HETERO);

    // Columns 18 to 27 and the segment name the residue. The entry is always written, and kept only if they differ.
    const segment = i32x4.extract_lane(tail, 2);
    const changes = (load<u64>(at, 17) ^ load<u64>(lastAtom, 17)) | (load<u64>(at, 19) ^ load<u64>(lastAtom, 19));
    store<i32>(16 * runs, row, memoryAt.RUNS);
    store<i32>(16 * runs, at, memoryAt.RUNS + 4);
    store<i32>(16 * runs, at + length, memoryAt.RUNS + 8);
    store<i32>(16 * runs, lines, memoryAt.RUNS + 12);
    runs += i32(changes !== 0) | i32(segment !== lastSegment) | i32(row === 0);
    lastSegment = segment;
    lastAtom = at;
    at = following;
    row++;
  }
  store<i32>(memoryAt.STOP, at);
  store<i32>(memoryAt.LAST_ATOM, lastAtom);
  store<i32>(memoryAt.LINE_COUNT, lines);
  store<i32>(memoryAt.RUN_COUNT, runs);
  store<i32>(memoryAt.NOTES, notes);
  return row;
}
