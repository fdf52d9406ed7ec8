import { type Format, ParseError, type Warning } from '@ball/kernel';
import { hasPrefix, type Peeked } from './bytes.js';
import { formatNamed, formatOfFile, knownFormats, listFormats } from './catalog.js';
import { asText, looksBinary } from './encoding.js';
import type { ReadSettings } from './options.js';
import { openDecompressed, type Source } from './source.js';

const ARCHIVES: Record<string, number[]> = {
  bzip2: [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41],
  zip: [0x50, 0x4b, 3, 4],
  xz: [0xfd, 0x37, 0x7a, 0x58],
  Zstandard: [0x28, 0xb5, 0x2f, 0xfd],
  'Unix compress': [0x1f, 0x9d],
  'a second layer of gzip': [0x1f, 0x8b],
};

export interface OpenFile {
  readonly source: Source;
  readonly format: Format;
  readonly stream: Peeked;
  readonly warnings: readonly Warning[];
}

/** Opens a source, finds its format, and undoes its compression and text encoding. */
export async function openSource(source: Source, settings: ReadSettings): Promise<OpenFile> {
  const { file } = source;
  const { registry } = settings;
  const given = settings.format === undefined ? undefined : formatNamed(settings.format, registry);
  const named = given ?? formatOfFile(file ?? '', registry);
  const others = given ? [] : listFormats(registry).filter(({ name }) => name !== named?.name);

  let stream = await openDecompressed(source);
  const choose = (isBinary: boolean): Format | undefined =>
    named && (named.isBinary ?? false) === isBinary && (given || (named.detect?.(stream.head, true) ?? true))
      ? named
      : others.find((format) => (format.isBinary ?? false) === isBinary && format.detect?.(stream.head, false));
  try {
    let format = stream.head.length > 0 ? choose(true) : undefined;
    if (!format) {
      const archive = Object.keys(ARCHIVES).find((name) => hasPrefix(stream.head, ARCHIVES[name]));
      if (archive) throw new ParseError(`the file is packed with ${archive}. Unpack it first.`, { file });
      stream = await asText(stream);
      if (stream.head.length < 1 << 16 && stream.head.every((byte) => byte <= 32)) {
        throw new ParseError('the file is empty.', { file });
      }
      if (looksBinary(stream.head)) {
        throw new ParseError(`the file holds binary data that is not ${named?.name ?? 'in a known format'}.`, { file });
      }
      format = choose(false) ?? named;
    }
    if (!format) throw new ParseError(`neither name nor content tells the format. ${knownFormats(registry)}`, { file });
    const message = `The file is named like ${named?.name} but holds ${format.name}, and was read as such.`;
    return { source, format, stream, warnings: named && named !== format ? [{ code: 'misnamed-file', message }] : [] };
  } catch (error) {
    await stream.close();
    throw error;
  }
}
