import { ParseError, type System } from '@ball/kernel';
import { openSource } from './open.js';
import { type ReadOptions, readSettings, type ReadSettings } from './options.js';
import { createReader, RecordParser, type RecordResult } from './parse.js';
import type { Reader } from './reader.js';
import { type ReadInput, type Source, sourceOf } from './source.js';
import { type Part, partsOf } from './split.js';

/** While a reader previews a file, so many bytes are kept. A larger file is opened a second time. */
const PREVIEW_BYTES = 32 << 20;

/** Reads the first model or record. What the reader guessed or left out is in `system.source.warnings`. */
export async function read(input: ReadInput, options?: ReadOptions): Promise<System> {
  return firstOf(readRecords(input, options));
}

/** Reads one record after another. A bad one is reported and the rest are read, unless `strict` is set. */
export async function* readRecords(input: ReadInput, options?: ReadOptions): AsyncGenerator<RecordResult, void> {
  const settings = readSettings(options);
  yield* recordsOf(sourceOf(input, settings.file), settings);
}

export async function firstOf(records: AsyncIterable<RecordResult>): Promise<System> {
  for await (const { system, error } of records) {
    if (error) throw error;
    return system;
  }
  throw new ParseError('the file holds no records.');
}

export async function* recordsOf(source: Source, given: ReadSettings): AsyncGenerator<RecordResult, void> {
  const settings = { ...given, file: source.file };
  const opened = await openSource(source, settings);
  try {
    const reader = await createReader(opened.format);
    const parser = new RecordParser(opened.format, reader, settings);
    for (const warning of opened.warnings) parser.warn(warning);
    let parts = partsOf(opened, reader, settings, parser.readAhead(source.size));
    if (reader.preview) {
      const reopen = async (): Promise<AsyncGenerator<Part>> =>
        partsOf(await openSource(source, settings), await createReader(opened.format), settings);
      parts = previewed(parts, reader, source.isRepeatable ? reopen : undefined);
    }
    for await (const part of parts) for (const result of parser.parse(part)) yield result;
    if (parser.number === 1) {
      throw new ParseError(`the file holds no atoms in ${opened.format.name} format. It may be cut short.`, settings);
    }
  } finally {
    await opened.stream.close();
  }
}

async function* previewed(
  parts: AsyncGenerator<Part>,
  reader: Reader,
  reopen: (() => Promise<AsyncGenerator<Part>>) | undefined,
): AsyncGenerator<Part> {
  const kept: Part[] = [];
  let count = 0;
  let length = 0;
  for (let step = await parts.next(); !step.done; step = await parts.next()) {
    kept.push(step.value);
    length += step.value.bytes.length;
    if (++count === 1) continue;
    if (count === 2) reader.preview?.(kept[0].bytes);
    reader.preview?.(step.value.bytes);
    if (length <= PREVIEW_BYTES) continue;
    if (!reopen) break;
    // The first part stays, because the reader may have read the start of its record ahead.
    kept.length = 1;
  }
  const isReadAgain = kept.length < count;
  for (kept.reverse(); kept.length > 0;) yield kept.pop() as Part;
  if (isReadAgain && reopen) {
    parts = await reopen();
    await parts.next();
  }
  yield* parts;
}
