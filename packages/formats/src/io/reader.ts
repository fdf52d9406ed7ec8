import type { FormatReader, ReadContext } from '@ball/kernel';

/** How much of a piece a reader took. */
export interface Taken {
  readonly length: number;
  readonly lineCount: number;
}

/** What the readers of this package may do beyond what the registry's contract offers. */
export interface Reader extends FormatReader {
  /**
   * For formats whose records depend on each other: is shown every record before the first is read.
   * It is not called for a file of one record, and stops early on a large stream that cannot be opened again.
   */
  preview?(bytes: Uint8Array): void;
  /**
   * Is offered the start of the first record as it arrives, in pieces of whole lines, until it leaves some of one.
   * What it takes is neither split nor kept, so a large model needs no memory for its text. `read` is then given the
   * rest of the record. Both count lines from the start of the file.
   * @param bytes valid only during the call
   * @param following about how many bytes follow the piece, or NaN
   */
  readAhead?(bytes: Uint8Array, following: number, context: ReadContext): Taken;
}
