import { type Line, ParseError } from '@ball/kernel';
import { unpackName } from './names.js';
import { parseDecimal, parseInteger } from './numbers.js';
import { decode, decodeTrimmed, quote } from './strings.js';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

/** Whether 16 or more bytes are free of control characters. Adding 0x60 sets the top bit of any other ASCII byte. */
function isPrintable(view: DataView, start: number, end: number): boolean {
  let bits = -1;
  for (let at = start; at < end; at += 16) {
    const from = Math.min(at, end - 16);
    bits &=
      (view.getInt32(from, true) + 0x60606060) &
      (view.getInt32(from + 4, true) + 0x60606060) &
      (view.getInt32(from + 8, true) + 0x60606060) &
      (view.getInt32(from + 12, true) + 0x60606060);
  }
  return (~bits & 0x80808080) === 0;
}

/** A cursor over the lines of some bytes that makes no strings unless asked. Columns count from 0; ends are open. */
export class Lines implements Line {
  start = 0;
  end = 0;
  /** Where the next line starts. */
  following = 0;
  /** The current line, counted from 1. */
  number = 0;
  readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  next(): boolean {
    const { bytes } = this;
    const start = this.following;
    if (start >= bytes.length) return false;
    // Most lines are as long as the one before, and confirming that is quicker than searching.
    let at = start + (start - this.start) - 1;
    const isGuessed = at - start > 16 && at < bytes.length && bytes[at] === LINE_FEED;
    if (!isGuessed || !isPrintable(this.view, start, at - 1) || bytes[at - 1] === LINE_FEED) at = this.#search(start);
    this.start = start;
    this.following = at + 1;
    while (at > start && bytes[at - 1] === CARRIAGE_RETURN) at--;
    this.end = at;
    this.number++;
    return true;
  }

  /** Makes `next` give the current line once more. */
  repeat(): void {
    this.following = this.start;
    this.number--;
  }

  /** Shows a line that has been found by other means. `skipTo` must follow before `next` is called. */
  moveTo(start: number, end: number, number: number): void {
    this.start = start;
    this.end = end;
    this.number = number;
  }

  /** Makes `next` give the line that starts at an offset, after the one with this number. */
  skipTo(offset: number, number: number): void {
    this.following = offset;
    this.number = number;
  }

  #search(at: number): number {
    const { bytes, view } = this;
    const { length } = bytes;
    while (at + 16 <= length && isPrintable(view, at, at + 16)) at += 16;
    while (at < length && bytes[at] !== LINE_FEED) at++;
    return at;
  }

  get length(): number {
    return this.end - this.start;
  }

  /** Whether the bytes stop in this line, before any line ending. */
  get isUnfinished(): boolean {
    return this.end === this.bytes.length;
  }

  /** The byte in a column; a blank beyond the end of the line. */
  at(column: number): number {
    return this.start + column < this.end ? this.bytes[this.start + column] : SPACE;
  }

  /** The bytes of four columns as one number, the first highest. */
  word(column: number): number {
    if (this.start + column + 4 <= this.end) return this.view.getInt32(this.start + column);
    return (this.at(column) << 24) | (this.at(column + 1) << 16) | (this.at(column + 2) << 8) | this.at(column + 3);
  }

  startsWith(prefix: string): boolean {
    if (prefix.length > this.end - this.start) return false;
    for (let i = 0; i < prefix.length; i++) if (this.bytes[this.start + i] !== prefix.charCodeAt(i)) return false;
    return true;
  }

  isBlank(from = 0, to = this.length): boolean {
    const end = Math.min(this.start + to, this.end);
    for (let at = this.start + from; at < end; at++) if (this.bytes[at] > SPACE) return false;
    return true;
  }

  text(from = 0, to = this.length): string {
    return decodeTrimmed(this.bytes, this.start + from, Math.min(this.start + to, this.end));
  }

  /** `text` for four columns, quicker for one that recurs. */
  name(from: number): string {
    if (this.start + from + 4 > this.end) return this.text(from, from + 4);
    return unpackName(this.view.getInt32(this.start + from, true));
  }

  /** The line with its blanks. */
  raw(): string {
    return decode(this.bytes, this.start, this.end);
  }

  /** NaN if the columns hold no number. */
  decimal(from: number, to: number): number {
    return parseDecimal(this.bytes, this.start + from, Math.min(this.start + to, this.end));
  }

  integer(from: number, to: number): number {
    return parseInteger(this.bytes, this.start + from, Math.min(this.start + to, this.end));
  }

  error(reason: string): ParseError {
    return new ParseError(reason, { line: this.number });
  }

  notANumber(what: string, text: string): ParseError {
    return this.error(text === '' ? `${what} is missing.` : `${what} is ${quote(text)}, which is not a valid number.`);
  }
}
