import type { InputError, ReadContext, System } from '@ball/kernel';
import { concatenate } from '../io/bytes.js';
import type { Reader, Taken } from '../io/reader.js';
import { keepShapes } from '../io/shapes.js';
import { idleBuilder, StructureBuilder } from '../model/structure-builder.js';
import { loadScanKernel, type ScanKernel } from '../scan/kernel.js';
import { AtomSite } from './atom-site.js';
import { type Head, parseHead, parseText } from './parse-text.js';
import { type BegunModel, readBlocks } from './read.js';
import { TextRows } from './text-rows.js';
import { CifText } from './text.js';

const NEW_LINE = Uint8Array.of(10);
const NO_BYTES = new Uint8Array(0);

export async function createCifReader(): Promise<Reader> {
  return cifReaderWith(await loadScanKernel());
}

export function cifReaderWith(kernel: ScanKernel | undefined): Reader {
  if (kernel) return new CifReader(kernel);
  return { read: (bytes, context) => readBlocks(parseText(new CifText(bytes)), context) };
}

interface Begun extends BegunModel {
  readonly head: Head;
}

/**
 * Any table may follow the atoms, so the text is kept until the end, except for the rows of the first model: those
 * that the kernel can read are read as they arrive.
 */
class CifReader implements Reader {
  #stage: 'head' | 'atoms' | 'rest' = 'head';
  #kept: Uint8Array[] = [];
  #keptLength = 0;
  #keptLines = 0;
  #linesRead = 0;
  /** A head that is unfinished is parsed again when the text has doubled. */
  #nextTry = 0;
  #begun: Begun | undefined;

  constructor(readonly kernel: ScanKernel) {}

  readAhead(bytes: Uint8Array, following: number, context: ReadContext): Taken {
    const linesBefore = this.#keptLines + this.#linesRead;
    let rest = this.#stage === 'head' ? this.#readHead(bytes, context) : bytes;
    if (this.#begun && this.#stage === 'atoms') rest = this.#readAtoms(this.#begun, rest, following);
    this.#keep(rest);
    return { length: bytes.length, lineCount: this.#keptLines + this.#linesRead - linesBefore };
  }

  read(bytes: Uint8Array, context: ReadContext): Iterable<System | InputError> {
    const head = this.#begun?.head;
    // The line feed parts the last tag from the values that are left.
    if (head) this.#kept.splice(1, 0, NEW_LINE);
    if (bytes.length > 0) this.#kept.push(bytes);
    const gap = head && { offset: head.end + 1, lineCount: this.#linesRead - 1 };
    const text = new CifText(concatenate(this.#kept.splice(0)), gap);
    return readBlocks(parseText(text, head), context, this.kernel, this.#begun);
  }

  /** Keeps a copy, since the piece may be reused. */
  #keep(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#kept.push(bytes.slice());
    this.#keptLength += bytes.length;
    this.#keptLines += this.kernel.countLines(bytes);
  }

  /** Looks for the values of `_atom_site` in all text so far, and returns what is yet to be read or kept. */
  #readHead(piece: Uint8Array, context: ReadContext): Uint8Array {
    if (this.#keptLength + piece.length < this.#nextTry) return piece;
    const bytes = concatenate([...this.#kept, piece]);
    const head = parseHead(new CifText(bytes));
    this.#nextTry = 2 * bytes.length;
    if (head === undefined) this.#stage = 'rest';
    if (head === undefined || head === 'unfinished') return piece;

    this.#stage = 'atoms';
    const site = new AtomSite(atomRows(head.loop.items, NO_BYTES), this.kernel);
    this.#begun = { head, block: head.block, site, builder: new StructureBuilder(context) };
    this.#kept = [];
    this.#keptLines = 0;
    this.#keep(bytes.subarray(0, head.end));
    return bytes.subarray(head.end);
  }

  /** Returns what it could not read. */
  #readAtoms({ head, site, builder }: Begun, bytes: Uint8Array, following: number): Uint8Array {
    const { length, lineCount } = site.readAhead(atomRows(head.loop.items, bytes), builder, following);
    this.#linesRead += lineCount;
    const rest = bytes.subarray(length);
    if (rest.some((byte) => byte > 32)) {
      this.#stage = 'rest';
      return rest;
    }
    this.#linesRead += this.kernel.countLines(rest);
    return NO_BYTES;
  }
}

function atomRows(items: string[], bytes: Uint8Array): TextRows {
  const { length } = bytes;
  const category = { name: 'atom_site', items, offsets: [0], isLoop: true, valueCount: length, end: length };
  return new TextRows(new CifText(bytes), category);
}

keepShapes(new AtomSite(atomRows([''], NO_BYTES), undefined), idleBuilder());
