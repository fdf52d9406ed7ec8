import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, scratchFolder } from '@ball-tools/conformance/environment';
import { examplePipeline, TRAINING_SET, writeLibrary } from '@ball-tools/conformance/toolchain/batches';
import { readFileRecords } from '@ball/toolkit/node';
import type { Figure, Section } from '../figure.js';
import { inRounds } from '../timing.js';
import { measureRun } from './usage.js';

const ARCHIVE_ATOMS = 250_000 * 15_000;

function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder).flatMap((name) => (pattern.test(name) ? [join(folder, name)] : []));
}

async function atomsIn(files: readonly string[]): Promise<number> {
  let atoms = 0;
  for (const file of files) for await (const { system } of readFileRecords(file)) atoms += system?.countAtoms() ?? 0;
  return atoms;
}

function inScratch(measure: (folder: string) => Promise<Figure[]>): () => Promise<Figure[]> {
  return () => {
    const scratch = scratchFolder();
    return measure(scratch.path).finally(scratch.remove);
  };
}

const scaling: Section = {
  title: 'Batches: workers and memory',
  method:
    'One `ball run` of `examples/pipelines/ligands.json`, from start-up to exit, on an SD file made by repeating the crystal ligands. Memory is the peak of the resident set with two workers. Each figure is the median of three rounds.',
  measure: inScratch(async (folder) => {
    const [small, large] = [10_000, 100_000].map((count) => writeLibrary(folder, count));
    const run = (input: string, jobs: number): ReturnType<typeof measureRun> =>
      measureRun(examplePipeline('ligands'), [input], join(folder, 'out'), jobs);
    return inRounds(() => {
      const [one, two, short] = [run(large, 1), run(large, 2), run(small, 2)];
      return [
        {
          name: 'Throughput on 100,000 records, two workers',
          unit: 'records/s',
          ours: 1e5 / two.seconds,
          peer: { name: 'one worker', value: 1e5 / one.seconds },
          better: 'more',
        },
        {
          name: 'Memory for 100,000 records',
          unit: 'MB',
          ours: two.megabytes,
          peer: { name: '10,000 records', value: short.megabytes },
        },
      ];
    });
  }),
};

const cost: Section = {
  title: 'Batches: the cost of an atom',
  method:
    '`examples/pipelines/shifts.json` with one worker: the CPU time of all threads, start-up included, over the atoms that were read. The small proteins are every 24th structure of the shift training set, so few that warming up weighs heavily; 1AON has 58,870 atoms. The wwPDB is taken as 250,000 entries of 15,000 atoms at the cost of 1AON.',
  measure: inScratch(async (folder) => {
    const proteins = filesIn(TRAINING_SET, /\.pdb\.gz$/).filter((_, i) => i % 24 === 0);
    const costOf = async (files: readonly string[]): Promise<{ microseconds: number; megabytes: number }> => {
      const { cpuSeconds, megabytes } = measureRun(examplePipeline('shifts'), files, folder, 1);
      return { microseconds: (1e6 * cpuSeconds) / (await atomsIn(files)), megabytes };
    };
    const small = await costOf(proteins);
    const large = await costOf([join(CORPUS, 'formats/large/1aon.pdb.gz')]);
    return [
      { name: 'Small proteins, CPU time', unit: 'µs an atom', ours: small.microseconds },
      { name: '1AON, CPU time', unit: 'µs an atom', ours: large.microseconds },
      { name: '1AON, memory', unit: 'MB', ours: large.megabytes },
      { name: 'The wwPDB, estimated', unit: 'core hours', ours: (ARCHIVE_ATOMS * large.microseconds) / 3.6e9 },
    ];
  }),
};

export const sections: Section[] = [scaling, cost];
