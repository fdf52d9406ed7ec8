import {
  BallError,
  type Format,
  InputError,
  LimitError,
  OptionsError,
  ParseError,
  type ReadContext,
  type System,
  type Warning,
} from '@ball/kernel';
import type { ReadSettings } from './options.js';
import type { Reader } from './reader.js';
import type { Part, ReadAhead } from './split.js';

/** A model, SD record or frame, or the reason why it cannot be read. Records count from 1. */
export type RecordResult =
  | { readonly number: number; readonly system: System; readonly error?: undefined }
  | { readonly number: number; readonly system?: undefined; readonly error: InputError };

/** One broken column can make a warning for every line, and the first few say it all. */
const WARNINGS_OF_A_KIND = 5;

export async function createReader(format: Format): Promise<Reader> {
  if (!format.createReader) throw new OptionsError(`The format ${format.name} can only be written.`);
  return format.createReader();
}

/** Runs a reader on the parts of one file, numbering the records and placing their errors in the file. */
export class RecordParser {
  #warnings: Warning[] = [];
  readonly #counts = new Map<string, number>();

  constructor(
    readonly format: Format,
    readonly reader: Reader,
    readonly settings: ReadSettings,
    /** The number of the next record. */
    public number = 1,
  ) {}

  warn(warning: Warning): void {
    const count = (this.#counts.get(warning.code) ?? 0) + 1;
    this.#counts.set(warning.code, count);
    if (count <= WARNINGS_OF_A_KIND) this.#warnings.push(warning);
  }

  /** @param size about how many bytes the file has, or NaN */
  readAhead(size: number): ReadAhead | undefined {
    const readAhead = this.reader.readAhead?.bind(this.reader);
    const context = this.#context(0);
    return readAhead && ((bytes) => readAhead(bytes, (size -= bytes.length), context));
  }

  *parse(part: Part): Generator<RecordResult> {
    for (const outcome of this.#outcomes(part)) {
      const { file, strict } = this.settings;
      const number = this.number++;
      const warnings = this.#takeWarnings();
      if (outcome instanceof BallError) {
        const error = locate(outcome, part, file, number);
        if (strict) throw error;
        yield { number, error };
      } else {
        const origin = outcome.source?.origin ?? outcome.source?.format;
        outcome.source = { file, format: this.format.name, record: number, warnings, ...(origin && { origin }) };
        yield { number, system: outcome };
      }
    }
  }

  *#outcomes({ bytes, lineCount }: Part): Generator<System | BallError> {
    const context = this.#context(lineCount);
    try {
      for (const outcome of this.reader.read(bytes, context)) {
        yield outcome;
        context.record = this.number;
      }
    } catch (error) {
      if (!(error instanceof BallError)) throw error;
      yield error;
    }
  }

  #context(lineCount: number): ReadContext & { record: number } {
    return { record: this.number, lineCount, maxAtoms: this.settings.maxAtoms, warn: this.warn.bind(this) };
  }

  #takeWarnings(): Warning[] {
    const warnings = this.#warnings;
    for (const [code, count] of this.#counts) {
      const more = count - WARNINGS_OF_A_KIND;
      if (more > 0) warnings.push({ code, message: `There are ${more} more warnings of the kind ${code}.` });
    }
    this.#warnings = [];
    this.#counts.clear();
    return warnings;
  }
}

function locate(error: BallError, part: Part, file: string | undefined, record: number): InputError {
  const { reason, line } = error instanceof InputError ? error : { reason: error.message, line: undefined };
  const isWholeFile = line === undefined && part.line === 1;
  const location = { file, record, line: isWholeFile ? undefined : part.line + (line ?? 1) - 1 };
  const text = record > 1 && !reason.startsWith('record ') ? `record ${record}: ${reason}` : reason;
  return new (error instanceof LimitError ? LimitError : ParseError)(text, location, { cause: error.cause });
}
