// A command may replace its input, but not in a way that loses what was in it.
import { statSync } from 'node:fs';
import { FileError } from '@ball/kernel';
import { STANDARD_STREAM } from './streams.js';

export function isSameFile(input: string, output: string): boolean {
  if (input === STANDARD_STREAM || output === STANDARD_STREAM) return false;
  try {
    const [a, b] = [input, output].map((path) => statSync(path, { bigint: true }));
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** Passes the output on, and stops it from replacing the input if a record has failed on the way. */
export async function* sparingInput<T>(items: AsyncIterable<T>, input: string, output: string): AsyncGenerator<T> {
  yield* items;
  if (!process.exitCode || !isSameFile(input, output)) return;
  throw new FileError('was not replaced, as its failed records would be lost. Name another output.', { file: output });
}
