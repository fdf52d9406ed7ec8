import { availableParallelism } from 'node:os';
import { Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { type BondOrderOptions, parsePenaltyTable } from '@ball/bondorder';
import { formatOfFile, splitRecords } from '@ball/formats';
import { splitFileRecords, writeFileAtomically } from '@ball/formats/node';
import { OptionsError, type Warning } from '@ball/kernel';
import { type Command, Option } from 'commander';
import solveTask, { type BondOrderOutcome, type BondOrderTask } from '../bondorders-task.js';
import { loadFormatOf } from '../formats.js';
import { INPUT_ERROR, say, warn } from '../messages.js';
import { fromOption, integerBetween, numberBetween } from '../options.js';
import { sparingInput } from '../overwrite.js';
import { readText, STANDARD_STREAM, writeOutput } from '../streams.js';

interface Flags extends Pick<BondOrderOptions, 'hydrogens' | 'algorithm' | 'charge' | 'ph' | 'spelling' | 'timeLimit'> {
  output: string;
  solutions: number;
  penaltyTable?: string;
  explicitHydrogens?: boolean;
  jobs?: number;
  from?: string;
}

/** About 50 ligands: enough work to be worth a message between threads. */
const TASK_BYTES = 1 << 16;
/** On two cores the engine's compiler keeps the second busy, and a worker repays its own start only in a longer run. */
const WARM_UP_MILLISECONDS = 4000;
const MOST_WARNINGS = 10_000;
const MOST_NAMES = 5;

/** Thrown through the writer when no record was solved, so that no empty file is left. */
class NothingToWrite extends Error {}

async function* tasksOf(input: string, flags: Flags): AsyncGenerator<BondOrderTask> {
  const { hydrogens, algorithm, charge, ph, spelling, solutions, timeLimit, explicitHydrogens = false } = flags;
  const options: BondOrderOptions = { hydrogens, algorithm, charge, ph, spelling, timeLimit };
  const file = flags.penaltyTable;
  if (file) options.penaltyTable = await parsePenaltyTable(await readText(file), { file });
  Object.assign(options, { maxSolutions: solutions, nonOptimal: true, distinct: solutions > 1 });
  const splitting = { format: flags.from, chunkBytes: TASK_BYTES };
  const chunks =
    input === STANDARD_STREAM
      ? splitRecords(process.stdin, { ...splitting, file: '(standard input)' })
      : splitFileRecords(input, splitting);
  for await (const chunk of chunks) yield { chunk, options, explicitHydrogens };
}

/** This thread works alone at first, which spares a short run the loading of the toolkit and of workers. */
async function* outcomesOf(tasks: AsyncGenerator<BondOrderTask>, { jobs }: Flags): AsyncGenerator<BondOrderOutcome> {
  const alone = jobs === 1 ? Infinity : jobs === undefined && availableParallelism() <= 2 ? WARM_UP_MILLISECONDS : 0;
  const start = performance.now();
  let solved = 0;
  for await (const task of tasks) {
    if (solved++ === 0 || performance.now() - start < alone) {
      yield solveTask(task);
    } else {
      const { mapInParallel } = await import('@ball/toolkit/node');
      const module = new URL('bondorders-task.js', import.meta.url);
      yield* mapInParallel<BondOrderTask, BondOrderOutcome>(module, startingWith(task, tasks), { jobs });
    }
  }
}

async function* startingWith<T>(first: T, rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield first;
  yield* rest;
}

/** The bytes of the output. Failures are reported as they come, and the rest at the end. */
async function* solveAll(input: string, flags: Flags): AsyncGenerator<Uint8Array> {
  const warnings: Warning[] = [];
  const names: string[] = [];
  let doubtful = 0;
  let solved = 0;
  for await (const outcome of outcomesOf(tasksOf(input, flags), flags)) {
    for (const failure of outcome.failures) say(`error: ${failure}`);
    if (outcome.failures.length > 0) process.exitCode = INPUT_ERROR;
    warnings.push(...outcome.warnings.slice(0, MOST_WARNINGS - warnings.length));
    names.push(...outcome.doubtful.slice(0, MOST_NAMES - names.length));
    doubtful += outcome.doubtful.length;
    solved += outcome.solved;
    yield outcome.bytes;
  }
  if (solved === 0 && process.exitCode) throw new NothingToWrite();
  warn(warnings);
  if (doubtful === 0) return;
  const list = names.join(', ') + (doubtful > names.length ? ', …' : '');
  say(`${doubtful} of ${solved} worth a look (see the tag BALL_CONFIDENCE): ${list}`);
}

async function run(input: string, flags: Flags): Promise<void> {
  const { output } = flags;
  await loadFormatOf(input, flags.from);
  if (output !== STANDARD_STREAM) await loadFormatOf(output, undefined);
  if (output !== STANDARD_STREAM && (formatOfFile(output)?.name ?? 'sdf') !== 'sdf') {
    throw new OptionsError(`${output} is not the name of an SD file. Write one, and then use ball convert.`);
  }
  const pieces = sparingInput(solveAll(input, flags), input, output);
  try {
    if (output === STANDARD_STREAM) for await (const piece of pieces) await writeOutput(output, piece);
    else
      await writeFileAtomically(output, /\.gz$/i.test(output) ? Readable.from(pieces).compose(createGzip()) : pieces);
  } catch (error) {
    if (!(error instanceof NothingToWrite)) throw error;
  }
}

export function define(command: Command): void {
  command
    .description('assign bond orders, formal charges and hydrogens to small molecules')
    .argument('<input>')
    .requiredOption('-o, --output <file>', 'an SD file')
    .addOption(
      new Option('--hydrogens <mode>', 'whether the input has all its hydrogens')
        .choices(['auto', 'given', 'add'])
        .default('auto'),
    )
    .addOption(
      new Option('--algorithm <name>', 'the solver')
        .choices(['auto', 'fpt', 'astar', 'ilp', 'branch-and-bound', 'k-greedy'])
        .default('auto'),
    )
    .addOption(
      new Option('--spelling <form>', 'S=O and P=O, or separated charges')
        .choices(['hypervalent', 'dative'])
        .default('hypervalent'),
    )
    .option('--penalty-table <file>', "rules of your own, as JSON or in the form of BALL's BondOrder.xml")
    .option(
      '--ph <ph>',
      'ionise acids and bases where hydrogens are added (default: leave them neutral)',
      numberBetween(0, 14),
    )
    .option('--charge <n>', 'the total charge of each record (default: inferred)', integerBetween(-999, 999))
    .option(
      '--solutions <k>',
      'write up to this many molecules for each record, the best first',
      integerBetween(1, 1000),
      1,
    )
    .option('--time-limit <seconds>', 'give up on a record after this long', numberBetween(0.001, 1e6))
    .option('--explicit-hydrogens', 'write the added hydrogens as atoms')
    .option('--jobs <n>', 'the threads to use (default: one for each core)', integerBetween(1, 1024))
    .addOption(fromOption())
    .action(run);
}
