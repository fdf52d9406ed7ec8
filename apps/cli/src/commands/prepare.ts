import {
  assignSecondaryStructure,
  describePreparation,
  prepare,
  type PrepareOptions,
  type System,
} from '@ball/toolkit';
import type { Command } from 'commander';
import { say, warn } from '../messages.js';
import { fromOption, phOption, toOption } from '../options.js';
import { sparingInput } from '../overwrite.js';
import { selectOption } from '../selection.js';
import { type InputOptions, readSystems, writeSystems } from '../streams.js';
import { readTemplates, templateOption } from '../templates.js';

interface Flags extends InputOptions, Omit<PrepareOptions, 'fragmentDB'> {
  output: string;
  to?: string;
  template?: string[];
  secondaryStructure?: boolean;
}

/** The models of an ensemble mostly need the same repairs, which are then told once. */
async function* prepared(
  systems: AsyncIterable<System>,
  options: PrepareOptions,
  assignsStructure?: boolean,
): AsyncGenerator<System> {
  let last = '';
  for await (const system of systems) {
    const result = await prepare(system, options);
    if (assignsStructure) assignSecondaryStructure(system);
    const lines = describePreparation(result);
    const account = JSON.stringify([lines, result.warnings]);
    if (account !== last) {
      if (last !== '') say(`Record ${system.source?.record}:`);
      lines.forEach(say);
      warn(result.warnings);
    }
    last = account;
    yield system;
  }
}

async function run(input: string, flags: Flags): Promise<void> {
  const { output, to, from, select, template, secondaryStructure, ...options } = flags;
  const fragmentDB = await readTemplates(template);
  const systems = prepared(readSystems(input, { from, select }), { ...options, fragmentDB }, secondaryStructure);
  await writeSystems(output, sparingInput(systems, input, output), to);
}

export function define(command: Command): void {
  command
    .description('add missing atoms, hydrogens, bonds and charges')
    .argument('<input>')
    .requiredOption('-o, --output <file>', 'the prepared structure')
    .addOption(phOption())
    .option('--conformer <label>', 'the alternate location to keep (default: the most occupied)')
    .option('--flip', 'turn over Asn, Gln and His side chains where that gives better hydrogen bonds')
    .option('--ionize-ligands', 'also protonate ligands for the pH, where their chemistry comes from their geometry')
    .option('--no-optimize', 'leave rotatable hydrogens staggered, whatever their surroundings')
    .option('--secondary-structure', "replace the file's helices and strands with those of the DSSP rules")
    .addOption(templateOption())
    .addOption(selectOption())
    .addOption(fromOption())
    .addOption(toOption())
    .action(run);
}
