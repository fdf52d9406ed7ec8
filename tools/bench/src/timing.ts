import { median } from 'd3-array';
import type { Figure } from './figure.js';

export interface TimingOptions {
  runs?: number;
  warmUps?: number;
}

/** The median wall time of `work`, in milliseconds. */
export async function time(work: () => unknown, { runs = 7, warmUps = 2 }: TimingOptions = {}): Promise<number> {
  const times: number[] = [];
  for (let run = -warmUps; run < runs; run++) {
    globalThis.gc?.();
    const start = performance.now();
    await work();
    if (run >= 0) times.push(performance.now() - start);
  }
  return median(times) ?? NaN;
}

/** The median of each figure over three rounds. A shared machine is slow for seconds on end, which spoils a ratio. */
export function inRounds(measure: () => Figure[]): Figure[] {
  const rounds = [measure(), measure(), measure()];
  return rounds[0].map(({ peer, ...figure }, i) => ({
    ...figure,
    ours: median(rounds, (figures) => figures[i].ours) ?? NaN,
    ...(peer && { peer: { ...peer, value: median(rounds, (figures) => figures[i].peer?.value) ?? NaN } }),
  }));
}

/** The milliseconds that `ball-cpp` reported on its standard error for some steps, or for all. */
export function ballCppTime(standardError: string, ...steps: string[]): number {
  return [...standardError.matchAll(/^seconds (\S+) (\S+)$/gm)]
    .filter(([, step]) => steps.length === 0 || steps.includes(step))
    .reduce((sum, [, , seconds]) => sum + 1000 * Number(seconds), 0);
}
