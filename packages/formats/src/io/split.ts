import { type FormatReader, LimitError } from '@ball/kernel';
import { Lines } from '../text/lines.js';
import { concatenate } from './bytes.js';
import type { OpenFile } from './open.js';
import type { ReadSettings } from './options.js';
import type { Taken } from './reader.js';
import { keepShapes } from './shapes.js';

const LINE_FEED = 10;

/** The bytes of one record, or of a whole file whose format cannot be split. */
export interface Part {
  readonly bytes: Uint8Array;
  /** The line of the file on which it starts. */
  readonly line: number;
  readonly lineCount: number;
}

/** Is offered whole lines of the first record before they are split, until it leaves some. */
export type ReadAhead = (bytes: Uint8Array) => Taken;

/** Gathers pieces of a stream into parts, and enforces the limits on their size. */
export class Splitter {
  #held: Uint8Array[] = [];
  #heldLength = 0;
  #unfinished: Uint8Array[] = [];
  #unfinishedLength = 0;
  #firstLine: number;
  #lineCount = 0;
  #readAhead: ReadAhead | undefined;

  constructor(
    readonly reader: Pick<FormatReader, 'split'>,
    readonly settings: Pick<ReadSettings, 'file' | 'maxBytes' | 'maxLineLength'>,
    firstLine = 1,
    readAhead?: ReadAhead,
  ) {
    this.#firstLine = firstLine;
    this.#readAhead = readAhead;
  }

  /** While this holds, nothing refers to the pieces that have been added. */
  get isReadingAhead(): boolean {
    return this.#readAhead !== undefined;
  }

  hold(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#held.push(bytes);
    this.#count(bytes.length);
  }

  #count(length: number): void {
    this.#heldLength += length;
    const { maxBytes, file } = this.settings;
    if (this.#heldLength > maxBytes) {
      throw new LimitError(`a record takes more than the limit of ${maxBytes} bytes (maxBytes).`, { file });
    }
  }

  *addText(piece: Uint8Array): Generator<Part> {
    const end = piece.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      const start = this.#unfinishedLength > 0 ? piece.indexOf(LINE_FEED) + 1 : 0;
      yield* this.#finishLine(piece.subarray(0, start));
      yield* this.#addLines(piece.subarray(start, end));
    }
    if (end === piece.length) return;
    this.#unfinished.push(piece.slice(end));
    this.#unfinishedLength += piece.length - end;
    if (this.#unfinishedLength > this.settings.maxLineLength + 1) throw this.#longLine();
  }

  *end(): Generator<Part> {
    this.#readAhead = undefined;
    yield* this.#finishLine(new Uint8Array(0));
    if (this.#heldLength > 0) yield this.#take(0);
  }

  #finishLine(rest: Uint8Array): Generator<Part> {
    this.#unfinishedLength = 0;
    return this.#addLines(concatenate([...this.#unfinished.splice(0), rest]));
  }

  /** Returns what is left to split. */
  #offer(bytes: Uint8Array): Uint8Array {
    if (!this.#readAhead || bytes.length === 0) return bytes;
    const isAllowed = !mayHaveLongLine(bytes, this.settings.maxLineLength);
    const { length, lineCount } = isAllowed ? this.#readAhead(bytes) : { length: 0, lineCount: 0 };
    if (length < bytes.length) this.#readAhead = undefined;
    this.#lineCount += lineCount;
    this.#count(length);
    return bytes.subarray(length);
  }

  *#addLines(whole: Uint8Array): Generator<Part> {
    const bytes = this.#offer(whole);
    const lines = new Lines(bytes);
    let start = 0;
    for (let cut = this.#findCut(lines); cut; cut = this.#findCut(lines)) {
      const end = cut === 'before' ? lines.start : lines.following;
      this.hold(bytes.subarray(start, end));
      start = end;
      if (this.#heldLength > 0) yield this.#take(cut === 'before' ? 1 : 0);
    }
    this.hold(bytes.subarray(start));
  }

  #findCut(lines: Lines): 'before' | 'after' | undefined {
    const { reader } = this;
    const { maxLineLength } = this.settings;
    while (lines.next()) {
      if (lines.end - lines.start > maxLineLength) throw this.#longLine();
      this.#lineCount++;
      const cut = reader.split?.(lines);
      if (cut) return cut;
    }
    return undefined;
  }

  #take(linesLeft: number): Part {
    const part = { bytes: concatenate(this.#held), line: this.#firstLine, lineCount: this.#lineCount - linesLeft };
    this.#held = [];
    this.#heldLength = 0;
    this.#firstLine += part.lineCount;
    this.#lineCount = linesLeft;
    return part;
  }

  #longLine(): LimitError {
    const { maxLineLength, file } = this.settings;
    const line = this.#firstLine + this.#lineCount;
    return new LimitError(`the line is longer than the limit of ${maxLineLength} bytes (maxLineLength).`, {
      file,
      line,
    });
  }
}

/** Looks only where a line of the greatest length would have to end. */
function mayHaveLongLine(bytes: Uint8Array, maxLineLength: number): boolean {
  for (let start = 0; bytes.length - start > maxLineLength;) {
    const next = bytes.lastIndexOf(LINE_FEED, start + maxLineLength) + 1;
    if (next <= start) return true;
    start = next;
  }
  return false;
}

keepShapes(new Splitter({}, { maxBytes: 0, maxLineLength: 0 }), new Lines(new Uint8Array(0)));

export async function* partsOf(
  { source, format, stream }: OpenFile,
  reader: Pick<FormatReader, 'split'>,
  settings: ReadSettings,
  readAhead?: ReadAhead,
): AsyncGenerator<Part> {
  const splitter = new Splitter(reader, settings, 1, readAhead);
  for await (const piece of stream.pieces) {
    if (format.isBinary) splitter.hold(piece);
    else for (const part of splitter.addText(piece)) yield part;
    if (splitter.isReadingAhead) source.recycle?.(piece);
  }
  yield* splitter.end();
}
