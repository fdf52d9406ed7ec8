export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;

export function countLines(at: i32, end: i32): i32 {
  let count = 0;
  for (; at + 16 <= end; at += 16) count += popcnt(i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(10))));
  for (; at < end; at++) count += i32(load<u8>(at) === LINE_FEED);
  return count;
}

/** The lowest `count` bytes of a word, as a mask. `count` is 1 to 8. */
export function lowBytes(count: i32): u64 {
  return u64(-1) >> u64(64 - 8 * count);
}
