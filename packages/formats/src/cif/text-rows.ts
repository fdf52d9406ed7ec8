import type { ParseError } from '@ball/kernel';
import { numberFrom, parseDecimal, parseInteger } from '../text/numbers.js';
import { decode, decodePacked, quote } from '../text/strings.js';
import type { CifRows } from './table.js';
import type { CifText } from './text.js';
import { IS_SPECIAL, Tokenizer } from './tokenizer.js';

const SPACE = 32;
const POINT = 46;
const QUESTION_MARK = 63;

/** Where the values of a category are. They are cut out only when a cursor reaches them. */
export interface TextCategory {
  readonly name: string;
  readonly items: string[];
  /** The offset of a loop's values, or of the value of each single item. */
  readonly offsets: number[];
  readonly isLoop: boolean;
  /** For `_atom_site` an upper bound, because counting would take as long as reading. */
  valueCount: number;
  /** Where a loop ends. */
  readonly end: number;
}

/** How many of four bytes, the first highest, come before a blank or a control character. */
function lengthBeforeBlank(word: number): number {
  return Math.clz32(~(((word & 0x7f7f7f7f) + 0x5f5f5f5f) | word) & 0x80808080) >> 3;
}

export class TextRows implements CifRows {
  readonly bytes: Uint8Array;
  /** The offset from which the current row was read. */
  start = 0;
  readonly #count: number;
  readonly #view: DataView;
  readonly #tokenizer: Tokenizer;
  readonly #columns: Map<string, number>;
  /** For each value its start (−1 for none), its end and its last four bytes, after three such for the column −1. */
  #bounds: Int32Array;
  #previous: Int32Array;
  #row = 0;

  constructor(
    text: CifText,
    readonly category: TextCategory,
  ) {
    const { items, offsets, valueCount } = category;
    const { bytes } = text;
    this.#count = Math.ceil(valueCount / items.length);
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#tokenizer = new Tokenizer(text, offsets[0]);
    this.#columns = new Map(items.map((item, column) => [item, column]));
    this.#bounds = new Int32Array(3 * items.length + 3).fill(-1);
    this.#previous = this.#bounds.slice();
  }

  get width(): number {
    return this.category.items.length;
  }

  column(name: string): number {
    return this.#columns.get(name) ?? -1;
  }

  /** Makes the row that begins at an offset the current one. `isRepeat` compares it with the one that was current. */
  readAt(offset: number): void {
    this.skipTo(offset);
    this.next();
  }

  /** Makes `next` go on from the end of a later row of the loop. */
  skipTo(offset: number): void {
    this.#tokenizer.position = offset;
  }

  estimateRowsLeft(): number {
    const { position } = this.#tokenizer;
    return this.category.isLoop ? (this.category.end - position) / (position - this.start) : 0;
  }

  next(): boolean {
    if (this.#row >= this.#count) return false;
    this.#row++;
    const bytes = this.bytes;
    const view = this.#view;
    const bounds = this.#previous;
    const { isLoop, end: limit } = this.category;
    // Bare values of up to seven bytes are measured without a loop, whose length the processor could not predict.
    const lastQuick = isLoop ? limit - 8 : -1;
    let at = (this.start = this.#tokenizer.position | 0);
    for (let slot = 3; slot < bounds.length; slot += 3) {
      while (at < lastQuick && bytes[at] <= SPACE) at++;
      if (at < lastQuick && IS_SPECIAL[bytes[at]] === 0) {
        const word = view.getInt32(at);
        let length = lengthBeforeBlank(word);
        let packed = (word >>> (32 - 8 * length)) | 0;
        if (length === 4) {
          length += lengthBeforeBlank(view.getInt32(at + 4));
          packed = view.getInt32(at + length - 4);
        }
        if (length < 8) {
          const none = length === 1 && (packed === POINT || packed === QUESTION_MARK) ? -1 : 0;
          bounds[slot] = at | none;
          bounds[slot + 1] = (at + length) | none;
          bounds[slot + 2] = packed;
          at += length + 1;
          continue;
        }
      }
      at = this.#readAny(at, slot);
      if (at < 0) return this.#finish(slot / 3 - 1);
    }
    this.#tokenizer.position = at;
    this.#previous = this.#bounds;
    this.#bounds = bounds;
    return true;
  }

  /** Stores a value of any kind, and returns where it ends, or −1 if there is none left. */
  #readAny(at: number, slot: number): number {
    const tokenizer = this.#tokenizer;
    const { isLoop, offsets } = this.category;
    const limit = isLoop ? this.category.end : this.bytes.length;
    tokenizer.position = isLoop ? at : offsets[slot / 3 - 1];
    const token = tokenizer.position < limit ? tokenizer.next() : 'end';
    const { start, end } = tokenizer;
    if (token === 'end' || start >= limit) return -1;
    let packed = 0;
    for (let i = Math.max(start, end - 4); i < end; i++) packed = (packed << 8) | this.bytes[i];
    const isNone = token === 'bare' && end - start === 1 && (packed === POINT || packed === QUESTION_MARK);
    this.#previous[slot] = isNone ? -1 : start;
    this.#previous[slot + 1] = isNone ? -1 : end;
    this.#previous[slot + 2] = packed;
    return tokenizer.position;
  }

  #finish(leftOver: number): false {
    this.#row = this.#count;
    if (leftOver === 0) return false;
    const { name, items, end } = this.category;
    const hint = end >= this.bytes.length ? ' The file may be cut short.' : '';
    throw this.#tokenizer.error(
      `the last row of _${name} has ${leftOver} of its ${items.length} values.${hint}`,
      end - 1,
    );
  }

  has(column: number): boolean {
    return this.#bounds[3 * column + 3] >= 0;
  }

  text(column: number): string {
    const start = this.#bounds[3 * column + 3];
    const end = this.#bounds[3 * column + 4];
    if (start < 0) return '';
    return end - start > 4
      ? decode(this.bytes, start, end)
      : decodePacked(this.#bounds[3 * column + 5], 0, this.bytes, start, end);
  }

  number(column: number): number {
    const start = this.#bounds[3 * column + 3];
    if (start < 0) return NaN;
    const value = parseDecimal(this.bytes, start, this.#bounds[3 * column + 4]);
    return Number.isNaN(value) ? this.#unusualNumber(column) : value;
  }

  integerOr(column: number, fallback: number): number {
    const start = this.#bounds[3 * column + 3];
    const value = start < 0 ? NaN : parseInteger(this.bytes, start, this.#bounds[3 * column + 4]);
    return Number.isNaN(value) ? fallback : value;
  }

  isRepeat(column: number): boolean {
    const bytes = this.bytes;
    const start = this.#bounds[3 * column + 3];
    const length = this.#bounds[3 * column + 4] - start;
    const before = this.#previous[3 * column + 3];
    if (length !== this.#previous[3 * column + 4] - before) return false;
    for (let i = 0; i < length - 4; i++) if (bytes[start + i] !== bytes[before + i]) return false;
    return this.#bounds[3 * column + 5] === this.#previous[3 * column + 5];
  }

  error(reason: string): ParseError {
    return this.#tokenizer.error(reason, this.#tokenizer.position - 1);
  }

  /** A number may carry its uncertainty, as in `12.345(6)`. */
  #unusualNumber(column: number): number {
    const text = this.text(column);
    const value = numberFrom(text.replace(/\(\d+\)$/, ''));
    if (!Number.isNaN(value) || text === '') return value;
    throw this.error(
      `_${this.category.name}.${this.category.items[column]} is ${quote(text)}, which is not a valid number.`,
    );
  }
}
