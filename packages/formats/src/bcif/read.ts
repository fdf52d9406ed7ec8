import { type FormatReader, ParseError } from '@ball/kernel';
import { fromSinglePrecision } from '@ball/kernel/columns';
import { readBlocks } from '../cif/read.js';
import type { CifBlock, CifRows } from '../cif/table.js';
import { numberFrom } from '../text/numbers.js';
import { quote } from '../text/strings.js';
import { damaged, decodeColumn, fieldOf, listOf } from './decode.js';
import { unpack } from './message-pack.js';

/** Run lengths let a few bytes stand for billions of values. Real files have several bytes for each atom. */
const VALUES_PER_BYTE = 4;
const LEAST_LIMIT = 100_000;

export const bcifReader: FormatReader = {
  read(bytes, context) {
    const limit = Math.max(LEAST_LIMIT, VALUES_PER_BYTE * bytes.length);
    const blocks = listOf(unpack(bytes), 'dataBlocks').map((block) => blockOf(block, limit));
    return readBlocks(blocks, context);
  },
};

function textOf(object: unknown, name: string): string {
  const value = fieldOf(object, name);
  return typeof value === 'string' ? value : '';
}

function byName(items: unknown[]): Map<string, unknown> {
  return new Map(items.map((item) => [textOf(item, 'name').replace(/^_/, '').toLowerCase(), item]));
}

function blockOf(block: unknown, limit: number): CifBlock {
  const categories = byName(listOf(block, 'categories'));
  return {
    name: textOf(block, 'header'),
    rows: (name) => (categories.has(name) ? new BinaryRows(name, categories.get(name), limit) : undefined),
  };
}

interface Column {
  readonly name: string;
  /** Numbers, or indices into `strings`. */
  readonly values: Int32Array | Float64Array;
  readonly strings: readonly string[] | undefined;
  /** Not zero where there is no value. */
  readonly mask: Uint8Array | undefined;
}

/** Columns are decoded when they are first asked for. */
class BinaryRows implements CifRows {
  readonly count: number;
  readonly #encoded: Map<string, unknown>;
  readonly #indices = new Map<string, number>();
  readonly #columns: Column[] = [];
  #row = -1;

  constructor(
    readonly name: string,
    category: unknown,
    readonly limit: number,
  ) {
    const count = fieldOf(category, 'rowCount');
    if (typeof count !== 'number' || !Number.isInteger(count) || count < 0 || count > limit) {
      throw damaged(`_${name} has an impossible number of rows`);
    }
    this.count = count;
    this.#encoded = byName(listOf(category, 'columns'));
  }

  column(name: string): number {
    let index = this.#indices.get(name);
    if (index === undefined)
      this.#indices.set(name, (index = this.#encoded.has(name) ? this.#columns.push(this.#decode(name)) - 1 : -1));
    return index;
  }

  next(): boolean {
    return ++this.#row < this.count;
  }

  estimateRowsLeft(): number {
    return this.count - this.#row - 1;
  }

  has(index: number): boolean {
    if (index < 0) return false;
    const { mask, strings, values } = this.#columns[index];
    return (mask === undefined || mask[this.#row] === 0) && (strings === undefined || values[this.#row] >= 0);
  }

  text(index: number): string {
    if (!this.has(index)) return '';
    const { strings, values } = this.#columns[index];
    return strings ? (strings[values[this.#row]] ?? '') : String(values[this.#row]);
  }

  number(index: number): number {
    if (!this.has(index)) return NaN;
    const { name, strings, values } = this.#columns[index];
    if (!strings) return values[this.#row];
    const text = this.text(index);
    const value = numberFrom(text);
    if (Number.isNaN(value) && !/^[.?]?$/.test(text))
      throw this.error(`${name} is ${quote(text)}, which is not a valid number.`);
    return value;
  }

  integerOr(index: number, fallback: number): number {
    if (!this.has(index)) return fallback;
    const { strings, values } = this.#columns[index];
    const value = strings ? numberFrom(this.text(index)) : values[this.#row];
    return (value | 0) === value ? value : fallback;
  }

  isRepeat(index: number): boolean {
    if (index < 0) return true;
    const { mask, values } = this.#columns[index];
    const row = this.#row;
    return values[row] === values[row - 1] && (mask === undefined || mask[row] === mask[row - 1]);
  }

  error(reason: string): ParseError {
    return new ParseError(`in row ${this.#row + 1} of _${this.name}, ${reason}`);
  }

  #decode(name: string): Column {
    const column = this.#encoded.get(name);
    const { values, strings } = decodeColumn(fieldOf(column, 'data'), this.limit);
    const encodedMask = fieldOf(column, 'mask');
    const mask = encodedMask ? new Uint8Array(decodeColumn(encodedMask, this.limit).values) : undefined;
    if (values.length !== this.count || (mask && mask.length !== this.count))
      throw damaged(`_${this.name}.${name} has the wrong length`);
    if (values instanceof Int32Array || values instanceof Float64Array) return { name, values, strings, mask };
    const widened =
      values instanceof Float32Array ? Float64Array.from(values, fromSinglePrecision) : new Int32Array(values);
    return { name, values: widened, strings, mask };
  }
}
