import { type AtomContainer, LimitError, Molecule, type ReadContext, System } from '@ball/kernel';
import { appendContainer, appendRow, type AtomTable, BOND_TYPES, firstRowOf, tableOf } from '@ball/kernel/columns';

/** The values of the bond table's `type` column. */
export const BondKind = {
  Covalent: BOND_TYPES.indexOf('covalent'),
  Peptide: BOND_TYPES.indexOf('peptide'),
  Disulfide: BOND_TYPES.indexOf('disulfide'),
  Coordination: BOND_TYPES.indexOf('coordination'),
  Hydrogen: BOND_TYPES.indexOf('hydrogen'),
  SaltBridge: BOND_TYPES.indexOf('salt-bridge'),
} as const;

/** Rows are reserved for at most so many times the atoms that have been seen, since a file may hold many models. */
const MOST_GROWTH = 16;
const LEAST_GROWTH = 1.06;
const LEAST_ROWS = 4096;

function checkCount(count: number, maxAtoms: number): void {
  if (count > maxAtoms) throw new LimitError(`there are more atoms than the limit of ${maxAtoms} (maxAtoms).`);
}

export function addRow(table: AtomTable, container: AtomContainer, { maxAtoms }: ReadContext): number {
  checkCount(table.size + 1, maxAtoms);
  return appendRow(table, container);
}

/** Reserves rows for `count` more atoms, in steps that lead to the `expected` ones after them with little copying. */
export function makeRoom(table: AtomTable, count: number, expected: number, { maxAtoms }: ReadContext): void {
  const needed = table.size + count;
  checkCount(needed, maxAtoms);
  if (needed <= table.capacity) return;
  let capacity = Number.isFinite(expected) && expected >= 0 ? needed + 1.01 * expected : 3 * needed;
  while (capacity > Math.max(MOST_GROWTH * needed, LEAST_ROWS)) capacity /= MOST_GROWTH;
  table.reserve(Math.min(Math.ceil(Math.max(capacity, needed, LEAST_GROWTH * table.capacity)), maxAtoms));
}

/** Makes room for a number of atoms that the size of the input vouches for. */
export function reserveRows(table: AtomTable, count: number, { maxAtoms }: ReadContext): void {
  table.reserve(Math.min(count, maxAtoms));
}

/** A small-molecule record in the making. */
export interface MoleculeRecord {
  readonly system: System;
  readonly molecule: Molecule;
  readonly table: AtomTable;
}

export function startMolecule(name: string): MoleculeRecord {
  const system = new System({ name });
  const molecule = new Molecule({ name });
  appendContainer(system, molecule);
  return { system, molecule, table: tableOf(system) };
}

/** Puts some of a list of new containers at the end of a parent. */
export function appendAll(parent: AtomContainer, children: readonly AtomContainer[], start: number, end: number): void {
  for (let i = start; i < end; i++) appendContainer(parent, children[i]);
}

export function squaredDistance({ position }: AtomTable, a: number, b: number): number {
  const x = position[3 * a] - position[3 * b];
  const y = position[3 * a + 1] - position[3 * b + 1];
  const z = position[3 * a + 2] - position[3 * b + 2];
  return x * x + y * y + z * z;
}

/** The first atom of a container with a name, or −1. */
export function rowNamed(table: AtomTable, container: AtomContainer, name: string): number {
  let row = firstRowOf(container);
  while (row >= 0 && table.name[row] !== name) row = table.next[row];
  return row;
}

/** Whether two atoms can be present at once. */
export function shareConformer({ alternateLocation }: AtomTable, a: number, b: number): boolean {
  return alternateLocation[a] === alternateLocation[b] || alternateLocation[a] === 0 || alternateLocation[b] === 0;
}
