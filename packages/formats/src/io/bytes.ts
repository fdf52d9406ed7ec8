/** The pieces as one array. A single piece is not copied. */
export function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

let encoder: TextEncoder | undefined;

/** Text as UTF-8, and any view of bytes as a plain `Uint8Array`, which keeps the scanning loops monomorphic. */
export function toBytes(data: string | ArrayBufferView): Uint8Array {
  if (typeof data === 'string') return (encoder ??= new TextEncoder()).encode(data);
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

export function hasPrefix(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, i) => bytes[i] === byte);
}

/** A stream whose first bytes have been looked at. `pieces` still begins with them. */
export interface Peeked {
  readonly head: Uint8Array;

  readonly pieces: AsyncIterable<Uint8Array>;
  /** Releases the stream, whether or not `pieces` was started. */
  close(): Promise<unknown>;
}

const HEAD_LENGTH = 1 << 16;

export async function peek(stream: AsyncIterable<Uint8Array>): Promise<Peeked> {
  const iterator = stream[Symbol.asyncIterator]();
  const first: Uint8Array[] = [];
  for (let length = 0; length < HEAD_LENGTH;) {
    const { done, value } = await iterator.next();
    if (done) break;
    first.push(value);
    length += value.length;
  }
  const head = concatenate(first.map((piece) => piece.subarray(0, HEAD_LENGTH))).subarray(0, HEAD_LENGTH);
  const close = async (): Promise<unknown> => iterator.return?.();
  async function* pieces(): AsyncGenerator<Uint8Array> {
    try {
      yield* first.splice(0);
      for (let step = await iterator.next(); !step.done; step = await iterator.next()) yield step.value;
    } finally {
      await close();
    }
  }
  return { head, pieces: pieces(), close };
}

/** Web streams are not async iterable in every browser. */
export async function* piecesOfStream<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
