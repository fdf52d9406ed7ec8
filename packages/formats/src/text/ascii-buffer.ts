const LINE_FEED = 10;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const SCALES = [1, 10, 100, 1000, 10_000];

/** Builds lines of fixed columns as bytes, which is several times quicker than joining a string for each field. */
export class AsciiBuffer {
  readonly #bytes: Uint8Array;
  readonly #decoder = new TextDecoder();
  #lineStart = 0;
  #length = 0;

  constructor(capacity: number) {
    this.#bytes = new Uint8Array(capacity);
  }

  /** Begins a line as a copy of a template, over which the other methods write. */
  line(template: Uint8Array): this {
    if (this.#length > 0) this.#bytes[this.#length++] = LINE_FEED;
    this.#bytes.set(template, (this.#lineStart = this.#length));
    this.#length += template.length;
    return this;
  }

  text(value: string, from: number): this {
    for (let i = 0; i < value.length; i++) this.#bytes[this.#lineStart + from + i] = value.charCodeAt(i);
    return this;
  }

  /** A number of at most nine digits and four decimals that ends before a column. It must fit its field. */
  number(value: number, end: number, decimals = 0): this {
    const bytes = this.#bytes;
    let at = this.#lineStart + end;
    let rest = Math.round(Math.abs(value) * SCALES[decimals]) | 0;
    const isNegative = value < 0 && rest > 0;
    for (let digit = 0; rest > 0 || digit <= decimals; digit++) {
      if (digit === decimals && digit > 0) bytes[--at] = POINT;
      const tens = (rest / 10) | 0;
      bytes[--at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    if (isNegative) bytes[at - 1] = MINUS;
    return this;
  }

  /** The lines so far, without the last line ending. The buffer is empty afterwards. */
  take(): string {
    const text = this.#decoder.decode(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
    return text;
  }
}
