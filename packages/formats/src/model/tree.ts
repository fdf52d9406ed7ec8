import {
  Chain,
  Molecule,
  NucleicAcid,
  Nucleotide,
  Protein,
  type ReadContext,
  Residue,
  SecondaryStructure,
  type System,
} from '@ball/kernel';
import { appendContainer, type AtomTable, moveRow, ownRowsOf } from '@ball/kernel/columns';
import { keepShapes } from '../io/shapes.js';
import type { Annotations } from './annotations.js';
import { appendAll, rowNamed } from './atoms.js';
import { continuesChain, findMonomers, hasSugar, type LooseResidues, type ResidueHint } from './polymers.js';
import { SecondaryRanges } from './secondary-ranges.js';

keepShapes(new Chain(), new Molecule(), new Protein(), new NucleicAcid(), new SecondaryStructure());

/** Residues that belong together, as stretches of the list of all. Those of a stretch share their hint. */
interface Group {
  readonly kind: 'polymer' | 'ligand' | 'water';
  /** The start and the end of each. */
  readonly stretches: [number, number][];
}

/** Puts loose residues into molecules and chains, keeping the order of the file. It may replace items of `residues`. */
export function buildTree(
  system: System,
  loose: LooseResidues,
  endsWithBreak: boolean,
  annotations: Annotations,
  context: ReadContext,
): void {
  const ranges = new SecondaryRanges(annotations.ranges, context);
  let polymer: Molecule | undefined;
  for (const group of groupResidues(loose, findMonomers(loose, endsWithBreak, annotations))) {
    const isNucleic = group.kind === 'polymer' && isNucleicAcid(loose, group);
    const own = membersOf(loose, group, isNucleic);
    if (group.kind === 'polymer') {
      const type = isNucleic ? NucleicAcid : Protein;
      if (!(polymer instanceof type)) appendContainer(system, (polymer = new type({ name: system.name })));
      const name = own[0].chainId;
      const chain = new Chain({ name, declaredSequence: annotations.sequences.get(name) });
      appendContainer(polymer, chain);
      ranges.fill(chain, own);
    } else {
      const molecule = new Molecule({ name: own[0].name });
      appendContainer(system, molecule);
      appendAll(molecule, own, 0, own.length);
      polymer = undefined;
    }
  }
  ranges.reportUnused();
}

function groupResidues({ table, residues, hints }: LooseResidues, isMonomer: Uint8Array): Group[] {
  const groups: Group[] = [];
  const open = new Map<string, Group>();
  let lastBreak = -1;
  for (let i = 0, end = 1; i < hints.length; i = end++) {
    const hint = hints[i];
    if (hint.isAfterBreak) lastBreak = i;
    let group: Group | undefined;
    if (isMonomer[i]) {
      group = open.get(hint.chainId);
      const last = (group?.stretches.at(-1)?.[1] ?? 0) - 1;
      if (!group || !continuesChain(table, residues[last], residues[i], lastBreak > last || last < i - 1)) {
        groups.push((group = { kind: 'polymer', stretches: [] }));
        open.set(hint.chainId, group);
      }
    } else {
      const kind = hint.kind === 'water' ? 'water' : 'ligand';
      group = groups.at(-1);
      if (kind === 'ligand' || group?.kind !== 'water') groups.push((group = { kind, stretches: [] }));
    }
    // Nothing parts like residues in a named chain, or water.
    const isUnbroken = !hint.isAfterBreak && (isMonomer[i] ? hint.chainId !== '' : hint.kind === 'water');
    if (isUnbroken) end = endOfStretch(hints, isMonomer, i);
    group.stretches.push([i, end]);
  }
  return groups;
}

function endOfStretch(hints: readonly ResidueHint[], isMonomer: Uint8Array, start: number): number {
  let end = start + 1;
  while (end < hints.length && hints[end] === hints[start] && isMonomer[end] === isMonomer[start]) end++;
  return end;
}

function isNucleicAcid({ table, residues, hints }: LooseResidues, { stretches }: Group): boolean {
  let balance = 0;
  for (const [start, end] of stretches) {
    const { kind } = hints[start];
    if (kind !== 'other') balance += (kind === 'nucleotide' ? 1 : -1) * (end - start);
    for (let i = start; kind === 'other' && i < end; i++) {
      balance += rowNamed(table, residues[i], 'CA') >= 0 ? -1 : hasSugar(table, residues[i]) ? 1 : 0;
    }
  }
  return balance > 0;
}

/** The residues of a group, each of the class that the group calls for. */
function membersOf({ table, residues, hints }: LooseResidues, { stretches }: Group, isNucleic: boolean): Residue[] {
  const members: Residue[] = [];
  for (const [start, end] of stretches) {
    const { kind } = hints[start];
    const isNucleotide = isNucleic && kind !== 'amino-acid';
    const isMistyped = isNucleotide !== (kind === 'nucleotide');
    for (let i = start; i < end; i++) {
      members.push(isMistyped ? (residues[i] = retyped(table, residues[i], isNucleotide)) : residues[i]);
    }
  }
  return members;
}

/** The name of a modified nucleotide does not tell its class, and a free base has the name of a nucleotide. */
export function retyped(table: AtomTable, residue: Residue, isNucleotide: boolean): Residue {
  if (residue instanceof Nucleotide === isNucleotide) return residue;
  const copy = isNucleotide ? new Nucleotide(residue) : new Residue(residue);
  for (const row of ownRowsOf(table, residue)) moveRow(table, row, copy);
  return copy;
}
