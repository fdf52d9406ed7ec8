// Numbers such as ` -12.345`, two to a vector: blanks, a minus sign and digits in four columns, then three decimals.

function digitsOf(text: v128): v128 {
  return i8x16.lt_u(i8x16.sub(text, i8x16.splat(48)), i8x16.splat(10));
}

/** Has a bit set unless both numbers are of that form. */
export function faultsOfPair(text: v128): v128 {
  const isDigit = digitsOf(text);
  const isBlank = i8x16.eq(text, i8x16.splat(32));
  const isMinus = i8x16.eq(text, i8x16.splat(45));
  const mayBeBlank = i8x16(-1, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0);
  const atPoint = i8x16(0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0);
  // A blank or a sign has only blanks before it.
  const mayBePrefix = v128.andnot(mayBeBlank, i64x2.shl(v128.not(isBlank), 8));
  const isAllowed = v128.or(isDigit, v128.and(v128.or(isBlank, isMinus), mayBePrefix));
  return v128.not(v128.bitselect(i8x16.eq(text, i8x16.splat(46)), isAllowed, atPoint));
}

/** Both numbers, as doubles. */
export function valuesOfPair(text: v128): v128 {
  const digits = v128.and(i8x16.sub(text, i8x16.splat(48)), digitsOf(text));
  const weights = i16x8(1000, 100, 10, 1, 0, 100, 10, 1);
  const first = i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(digits), weights);
  const second = i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(digits), weights);
  const halves = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(first, second), i16x8(1000, 1000, 1, 1, 1000, 1000, 1, 1));
  // Lanes 0 and 2 now take the thousandths, and the signs.
  const sums = i32x4.add(halves, i64x2.shr_u(halves, 32));
  const isPositive = i32x4.eq(i8x16.eq(text, i8x16.splat(45)), i32x4.splat(0));
  const signed = v128.bitselect(sums, i32x4.neg(sums), isPositive);
  return f64x2.div(f64x2.convert_low_i32x4_s(i32x4.shuffle(signed, signed, 0, 2, 0, 2)), f64x2.splat(1000));
}
