// Finds where the values of a loop start and end, 64 bytes at a time.
import { LINE_FEED, SPACE } from './lines';

/** So much text is cut into values at once. Its edges must fit into EDGE_BYTES beside those of one more row. */
const STEP_BYTES = 4096;

/** Where the whole lines of the next step end. It stops before a line that may hold a tag, comment or text field. */
export function endOfStep(start: i32, end: i32): i32 {
  end = min(end, start + STEP_BYTES);
  for (let at = start; at < end; at += 16) {
    const text = v128.load(at);
    const marks = v128.or(
      v128.or(i8x16.eq(text, i8x16.splat(95)), i8x16.eq(text, i8x16.splat(35))),
      i8x16.eq(text, i8x16.splat(59)),
    );
    // A byte that is not ASCII has its top bit set as well.
    const bits = i8x16.bitmask(v128.or(marks, text));
    if (bits !== 0) {
      end = min(end, at + ctz(bits));
      break;
    }
  }
  while (end > start && load<u8>(end - 1) !== LINE_FEED) end--;
  return end;
}

function nonBlanks(at: i32): u64 {
  return u64(i8x16.bitmask(i8x16.gt_s(v128.load(at), i8x16.splat(32))));
}

function quotes(at: i32): u64 {
  const text = v128.load(at);
  return u64(i8x16.bitmask(v128.or(i8x16.eq(text, i8x16.splat(34)), i8x16.eq(text, i8x16.splat(39)))));
}

/** Whether the quote at `start` is closed before the next blank. */
function isClosed(start: i32): bool {
  let last = start;
  while (i32(load<u8>(last + 1)) > SPACE) last++;
  return last > start && load<u8>(last) === load<u8>(start);
}

function storeEdge(out: i32, at: i32, edges: u64): u64 {
  store<i32>(out, at + i32(ctz(edges)));
  return edges & (edges - 1);
}

/**
 * Stores the start and the end of each value in whole lines from `out` on, and returns where they stop. If a quoted
 * value has blanks in it, the list stops before that value and the result is negated.
 */
export function findEdges(at: i32, end: i32, out: i32): i32 {
  for (let carry: u64 = 0; at < end; at += 64) {
    let inside = nonBlanks(at) | (nonBlanks(at + 16) << 16) | (nonBlanks(at + 32) << 32) | (nonBlanks(at + 48) << 48);
    if (end - at < 64) inside &= (u64(1) << u64(end - at)) - 1;
    let edges = inside ^ ((inside << 1) | carry);
    carry = inside >> 63;

    let opening = quotes(at) | (quotes(at + 16) << 16) | (quotes(at + 32) << 32) | (quotes(at + 48) << 48);
    opening &= edges & inside;
    while (opening !== 0 && isClosed(at + i32(ctz(opening)))) opening &= opening - 1;
    if (opening !== 0) edges &= (opening - 1) & ~opening;

    // Writing eight at a time, a few too many, makes the length of this loop predictable.
    const stop = out + 4 * i32(popcnt(edges));
    for (; out < stop; out += 32) {
      edges = storeEdge(out + 4, at, storeEdge(out, at, edges));
      edges = storeEdge(out + 12, at, storeEdge(out + 8, at, edges));
      edges = storeEdge(out + 20, at, storeEdge(out + 16, at, edges));
      edges = storeEdge(out + 28, at, storeEdge(out + 24, at, edges));
    }
    out = stop;
    if (opening !== 0) return -out;
  }
  return out;
}
