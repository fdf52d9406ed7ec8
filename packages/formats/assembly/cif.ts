// A row is the address of its edges. A column is an index into them, or −1 if the loop lacks it.
import * as memoryAt from '../src/scan/layout';
import { endOfStep, findEdges } from './cif-values';
import { elementOfLetters } from './elements';
import { lowBytes, SPACE } from './lines';
import { decimalIn, integerIn, NOT_A_NUMBER, POINT } from './numbers';

const QUESTION_MARK = 63;
const LETTER_H = 72;

/** The edges of the row before, which outlast the step that found them. */
const PREVIOUS = memoryAt.EDGES;
const FIRST_ROW = PREVIOUS + 8 * memoryAt.MOST_COLUMNS;

function planned(field: i32): i32 {
  return load<i32>(memoryAt.PLAN + 4 * field);
}

function startOf(row: i32, column: i32): i32 {
  return load<i32>(row + 8 * column);
}

function endOf(row: i32, column: i32): i32 {
  return load<i32>(row + 8 * column, 4);
}

function isQuote(character: i32): i32 {
  return i32(character === 34) | i32(character === 39);
}

function hasValue(row: i32, column: i32): bool {
  if (column < 0) return false;
  const first = i32(load<u8>(startOf(row, column)));
  return (first !== POINT && first !== QUESTION_MARK) || endOf(row, column) - startOf(row, column) > 1;
}

function numberOr(row: i32, column: i32, fallback: f64): f64 {
  return hasValue(row, column) ? decimalIn(startOf(row, column), endOf(row, column)) : fallback;
}

/** A name of one to four characters, packed, or 0. */
function nameOf(row: i32, column: i32): i32 {
  if (!hasValue(row, column)) return 0;
  const quote = isQuote(load<u8>(startOf(row, column)));
  const start = startOf(row, column) + quote;
  const length = endOf(row, column) - quote - start;
  return u32(length - 1) < 4 ? load<i32>(start) & i32(lowBytes(length)) : 0;
}

/** Whether two rows have the very same text from one column to another. */
function isSameText(row: i32, other: i32, first: i32, last: i32): bool {
  let at = startOf(row, first);
  const distance = startOf(other, first) - at;
  const end = endOf(row, last);
  if (endOf(other, last) - end !== distance) return false;
  for (; at < end; at += 16) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(at), v128.load(at + distance)));
    if ((differences & ((1 << min(16, end - at)) - 1)) !== 0) return false;
  }
  return true;
}

function isSameResidue(row: i32, other: i32): bool {
  const end = memoryAt.PLAN_SPANS + 2 * planned(memoryAt.PLAN_SPAN_COUNT);
  for (let span = memoryAt.PLAN_SPANS; span < end; span += 2) {
    if (!isSameText(row, other, planned(span), planned(span + 1))) return false;
  }
  return true;
}

function readNumbers(row: i32, index: i32): bool {
  const x = planned(memoryAt.PLAN_X);
  const y = planned(memoryAt.PLAN_Y);
  const z = planned(memoryAt.PLAN_Z);
  const positionX = decimalIn(startOf(row, x), endOf(row, x));
  const positionY = decimalIn(startOf(row, y), endOf(row, y));
  const positionZ = decimalIn(startOf(row, z), endOf(row, z));
  const occupancy = numberOr(row, planned(memoryAt.PLAN_OCCUPANCY), 1);
  const temperatureFactor = numberOr(row, planned(memoryAt.PLAN_TEMPERATURE_FACTOR), 0);
  store<f64>(24 * index, positionX, memoryAt.POSITION);
  store<f64>(24 * index, positionY, memoryAt.POSITION + 8);
  store<f64>(24 * index, positionZ, memoryAt.POSITION + 16);
  store<f32>(4 * index, f32(occupancy), memoryAt.OCCUPANCY);
  store<f32>(4 * index, f32(temperatureFactor), memoryAt.TEMPERATURE_FACTOR);

  const id = planned(memoryAt.PLAN_ID);
  const serial = integerIn(startOf(row, id), endOf(row, id));
  const sign = planned(memoryAt.PLAN_CHARGE);
  const charge = hasValue(row, sign) ? integerIn(startOf(row, sign), endOf(row, sign)) : 0;
  store<i32>(4 * index, serial, memoryAt.SERIAL);
  store<i8>(index, charge, memoryAt.CHARGE);
  const sum = positionX + positionY + positionZ + occupancy + temperatureFactor;
  return !isNaN(sum) && serial !== NOT_A_NUMBER && charge !== NOT_A_NUMBER;
}

function readTexts(row: i32, index: i32): bool {
  const name = nameOf(row, planned(memoryAt.PLAN_NAME));
  const otherName = planned(memoryAt.PLAN_OTHER_NAME);
  if (name === 0 || (otherName >= 0 && nameOf(row, otherName) !== name)) return false;
  store<i32>(4 * index, name, memoryAt.NAME);

  const symbol = nameOf(row, planned(memoryAt.PLAN_SYMBOL));
  const element = elementOfLetters(symbol & 0xff, max(symbol >> 8, SPACE) & 0xff);
  if (element < 0 || symbol >> 16 !== 0) return false;
  if (element >= memoryAt.FIRST_ODD_ELEMENT) store<i32>(memoryAt.NOTES, memoryAt.HAS_ODD_ELEMENTS);
  store<u8>(index, element, memoryAt.ELEMENT);

  let location = 0;
  if (hasValue(row, planned(memoryAt.PLAN_LOCATION))) {
    location = nameOf(row, planned(memoryAt.PLAN_LOCATION));
    if (u32(location - 33) >= 94) return false;
  }
  store<u8>(index, location, memoryAt.LOCATION);

  const group = planned(memoryAt.PLAN_GROUP);
  const initial = group < 0 ? 0 : i32(load<u8>(startOf(row, group)));
  store<u8>(index, i32(initial === LETTER_H), memoryAt.IS_HETERO);
  return isQuote(initial) === 0;
}

/** Reads rows of `_atom_site` that belong to one model from whole lines, and returns their number. */
export function scanCif(at: i32, end: i32): i32 {
  const width = planned(memoryAt.PLAN_WIDTH);
  const model = planned(memoryAt.PLAN_MODEL);
  let count = 0;
  let runs = 0;
  let edges = FIRST_ROW;
  store<i32>(memoryAt.NOTES, 0);
  store<i32>(memoryAt.STOP, at);
  for (let isGoing = true; isGoing;) {
    const stepEnd = endOfStep(at, end);
    edges = findEdges(at, stepEnd, edges);
    isGoing = edges > 0 && stepEnd > at;
    edges = abs(edges);
    at = stepEnd;

    let previous = PREVIOUS;
    let row = FIRST_ROW;
    for (; row + 8 * width <= edges; previous = row, row += 8 * width) {
      const isSameModel = count === 0 || model < 0 || isSameText(row, previous, model, model);
      if (count === memoryAt.BLOCK_ROWS || !isSameModel || !readTexts(row, count) || !readNumbers(row, count)) {
        isGoing = false;
        break;
      }
      if (count === 0 || !isSameResidue(row, previous)) {
        store<i32>(16 * runs, count, memoryAt.RUNS);
        store<i32>(16 * runs, startOf(row, 0), memoryAt.RUNS + 4);
        runs++;
      }
      store<i32>(memoryAt.STOP, endOf(row, width - 1));
      count++;
    }
    memory.copy(PREVIOUS, previous, 8 * width);
    memory.copy(FIRST_ROW, row, edges - row);
    edges -= row - FIRST_ROW;
  }
  store<i32>(memoryAt.RUN_COUNT, runs);
  return count;
}
