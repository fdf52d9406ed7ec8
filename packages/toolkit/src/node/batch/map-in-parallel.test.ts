import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { mapInParallel } from './map-in-parallel.js';

const folder = mkdtempSync(join(tmpdir(), 'ball-pool-'));
const task = pathToFileURL(join(folder, 'task.mjs'));
writeFileSync(
  task,
  `import { threadId } from 'node:worker_threads';
   export default async (n) => {
     if (n < 0) throw new Error('negative');
     await new Promise((resolve) => setTimeout(resolve, n % 3));
     return { n, threadId };
   };`,
);
afterAll(() => rmSync(folder, { recursive: true }));

type Result = { n: number; threadId: number };

test.each([
  [{ jobs: 1 }, 1],
  [{ jobs: 2 }, 2],
  [{ jobs: 1, workersOnly: true }, 1],
])('with %j results come in order, and inputs are read no further ahead than the window', async (options, threads) => {
  let read = 0;
  const inputs = (function* () {
    while (read < 40) yield read++;
  })();
  const results: Result[] = [];
  for await (const result of mapInParallel<number, Result>(task, inputs, { ...options, window: 6 })) {
    expect(read - results.push(result)).toBeLessThanOrEqual(6);
  }
  expect(results.map(({ n }) => n)).toEqual([...Array(40).keys()]);
  expect(new Set(results.map(({ threadId }) => threadId)).size).toBe(threads);
});

function* breaking() {
  yield* [1, 2];
  throw new Error('unreadable');
}

test.each([
  ['negative', [1, 2, -1, 4]],
  ['unreadable', breaking()],
])('the error "%s" comes after the results before it', async (message, inputs) => {
  const seen: number[] = [];
  const run = async () => {
    for await (const { n } of mapInParallel<number, Result>(task, inputs, { jobs: 2 })) seen.push(n);
  };
  await expect(run()).rejects.toThrow(message);
  expect(seen).toEqual([1, 2]);
});

test('a signal ends the run', async () => {
  const controller = new AbortController();
  const results = mapInParallel(task, Array(100).fill(1), { jobs: 1, signal: controller.signal });
  await results.next();
  controller.abort(new Error('enough'));
  await expect(results.next()).rejects.toThrow('enough');
});
