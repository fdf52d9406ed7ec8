import { OptionsError } from '@ball/kernel';
import { peek, type Peeked, piecesOfStream, toBytes } from './bytes.js';
import { gunzip, isGzip, statedSize } from './gzip.js';

/** The content of a file, gzipped or not. A string is the text itself, never a path. */
export type ReadInput =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

export interface Source {
  readonly file: string | undefined;
  /** Whether `open` can be called more than once. */
  readonly isRepeatable: boolean;
  /** About how many bytes it has after decompression, or NaN. It only guides how memory is reserved. */
  readonly size: number;
  open(): AsyncIterable<Uint8Array>;
  /** Is told of a piece that is no longer needed. */
  recycle?(piece: Uint8Array): void;
}

async function* converted(
  pieces: Iterable<string | ArrayBufferView> | AsyncIterable<string | ArrayBufferView>,
): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) yield toBytes(piece);
}

function isArrayBuffer(input: unknown): input is ArrayBuffer {
  // `instanceof` fails for a buffer from another frame or realm.
  return Object.prototype.toString.call(input) === '[object ArrayBuffer]';
}

export function sourceOf(input: ReadInput, file: string | undefined): Source {
  if (isArrayBuffer(input)) return sourceOf(new Uint8Array(input), file);
  if (typeof input === 'string' || ArrayBuffer.isView(input)) {
    const bytes = toBytes(input);
    return {
      file,
      isRepeatable: true,
      size: isGzip(bytes) ? statedSize(bytes) : bytes.length,
      open: () => converted([bytes]),
    };
  }
  if (typeof input === 'object' && input !== null) {
    if ('getReader' in input)
      return { file, isRepeatable: false, size: NaN, open: () => converted(piecesOfStream(input)) };
    if (Symbol.asyncIterator in input) return { file, isRepeatable: false, size: NaN, open: () => converted(input) };
    if ('stream' in input) {
      file ??= 'name' in input ? String(input.name) : undefined;
      return { file, isRepeatable: true, size: input.size, open: () => converted(piecesOfStream(input.stream())) };
    }
  }
  throw new OptionsError('The input must be text, bytes, a Blob or a stream.');
}

export async function openDecompressed(source: Source): Promise<Peeked> {
  const stream = await peek(source.open());
  return isGzip(stream.head) ? peek(gunzip(stream.pieces, source.file)) : stream;
}
