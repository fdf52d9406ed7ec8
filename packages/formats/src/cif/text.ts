import { ParseError } from '@ball/kernel';

const LINE_FEED = 10;

/** Lines that were read ahead, and are missing from a text. */
export interface Gap {
  readonly offset: number;
  readonly lineCount: number;
}

/** The bytes of a CIF file. Its lines are counted only for an error, which spares the scanning loops. */
export class CifText {
  // How far they have been counted, so that many errors do not each start from the top.
  #offset = 0;
  #lineFeeds = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly gap: Gap | undefined = undefined,
  ) {}

  error(reason: string, offset: number): ParseError {
    const { bytes, gap } = this;
    const end = Math.min(offset, bytes.length - 1);
    if (this.#offset > end) this.#offset = this.#lineFeeds = 0;
    for (; this.#offset < end; this.#offset++) if (bytes[this.#offset] === LINE_FEED) this.#lineFeeds++;
    return new ParseError(reason, { line: 1 + this.#lineFeeds + (gap && end >= gap.offset ? gap.lineCount : 0) });
  }
}
