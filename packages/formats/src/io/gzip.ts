import { ParseError } from '@ball/kernel';
import { hasPrefix, toBytes } from './bytes.js';

/** Browsers inflate all they are given at once, so this bounds what one step can expand to. */
const STEP = 1 << 16;

export function isGzip(head: Uint8Array): boolean {
  return hasPrefix(head, [0x1f, 0x8b]);
}

/** The length of the content as the last four bytes state it. That is wrong past 4 GiB, and for several members. */
export function statedSize(end: Uint8Array): number {
  return end.length < 4 ? NaN : new DataView(end.buffer, end.byteOffset).getUint32(end.length - 4, true);
}

export function damagedGzip(file: string | undefined, cause: unknown): ParseError {
  return new ParseError('the gzip data is damaged or cut short.', { file }, { cause });
}

export function gunzip(pieces: AsyncIterable<Uint8Array>, file: string | undefined): AsyncIterable<Uint8Array> {
  return through(pieces, new DecompressionStream('gzip'), (cause) => damagedGzip(file, cause));
}

export function gzip(pieces: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  return through(pieces, new CompressionStream('gzip'), (cause) => cause);
}

async function* through(
  pieces: AsyncIterable<Uint8Array>,
  transform: GenericTransformStream,
  explain: (cause: unknown) => unknown,
): AsyncGenerator<Uint8Array> {
  const writer = transform.writable.getWriter();
  const reader: ReadableStreamDefaultReader<Uint8Array> = transform.readable.getReader();
  let upstreamFailure: unknown;
  let isWanted = true;
  async function feed(): Promise<void> {
    let isWriting = false;
    try {
      for await (const piece of pieces) {
        isWriting = true;
        for (let at = 0; at < piece.length && isWanted; at += STEP) await writer.write(piece.subarray(at, at + STEP));
        isWriting = false;
        if (!isWanted) break;
      }
    } catch (error) {
      if (!isWriting) upstreamFailure = error;
      return writer.abort(error);
    }
    await writer.close();
  }
  async function discardRest(): Promise<void> {
    while (!(await reader.read()).done);
  }
  // Whatever goes wrong while feeding also fails the reading side, which reports it.
  feed().catch(() => undefined);
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield toBytes(step.value);
  } catch (error) {
    throw upstreamFailure ?? explain(error);
  } finally {
    // Node 20 can crash when a stream that is still inflating is cancelled, so it is starved and drained instead.
    isWanted = false;
    discardRest().catch(() => undefined);
  }
}
