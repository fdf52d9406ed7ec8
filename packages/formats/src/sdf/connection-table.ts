// What the V2000 and V3000 connection tables share.
import { ELEMENTS, type ParseError, type ReadContext } from '@ball/kernel';
import { atomAt, type AtomTable, BOND_STEREOS } from '@ball/kernel/columns';
import { addRow, BondKind, type MoleculeRecord, reserveRows } from '../model/atoms.js';
import { elementOfSymbol, setElement } from '../model/elements.js';
import type { Lines } from '../text/lines.js';
import { recordError, shortfall } from '../text/record-error.js';

/** The named properties that hold what only MDL's formats can express. The first is the system's, the rest atoms'. */
export const MdlProperty = {
  Chiral: 'mdl.isChiral',
  Alias: 'mdl.alias',
  Map: 'mdl.mapNumber',
  RGroup: 'mdl.rGroup',
  Singlet: 'mdl.isSinglet',
  StereoGroup: 'mdl.stereoGroup',
} as const;

export const Stereo = {
  Up: BOND_STEREOS.indexOf('up'),
  Down: BOND_STEREOS.indexOf('down'),
  Either: BOND_STEREOS.indexOf('either'),
} as const;

function isWedge(stereo: number): boolean {
  return stereo === Stereo.Up || stereo === Stereo.Down;
}

/** By MDL's bond type. Types 5 to 8 are queries, 9 is a coordination bond and 10 a hydrogen bond. */
const ORDERS = [0, 1, 2, 3, 1.5, 0, 0, 0, 0, 1, 1];

/** The sum of an atom's bond orders as MDL counts it. A coordination bond counts for the metal, not for the donor. */
export function usedValence({ bonds, element }: AtomTable, row: number): number {
  const lastKind = ELEMENTS[element[row]].isMetal ? BondKind.Coordination : BondKind.Disulfide;
  let used = 0;
  for (let end = bonds.firstEnd(row); end >= 0; end = bonds.nextEnd[end]) {
    if (bonds.type[end >> 1] <= lastKind) used += bonds.order[end >> 1];
  }
  return Math.floor(used);
}

/** Fills a record from either kind of table. Atoms are given by row. */
export class ConnectionTable {
  readonly #valences = new Map<number, number>();
  readonly #leftOut = new Set<string>();
  /** The atoms that the file calls stereocentres. */
  readonly #centers: number[] = [];

  constructor(
    readonly record: MoleculeRecord,
    readonly lines: Lines,
    readonly context: ReadContext,
  ) {}

  fault(predicate: string): ParseError {
    return recordError(this.lines, this.context, this.record.system.name, predicate);
  }

  shortfall(declared: number, listed: number, noun: string): ParseError {
    return this.fault(shortfall(declared, listed, noun));
  }

  reserve(atoms: number, bonds: number): void {
    const { table } = this.record;
    reserveRows(table, Math.min(atoms, this.context.lineCount), this.context);
    table.bonds.reserve(Math.min(bonds, this.context.lineCount));
  }

  addAtom(symbol: string): number {
    const { table, molecule } = this.record;
    const row = addRow(table, molecule, this.context);
    const element = elementOfSymbol(symbol);
    table.serial[row] = row + 1;
    setElement(table, row, element);
    // R groups, attachment points and query atoms.
    if (element <= 0) table.textColumn('typeName')[row] = symbol;
    return row;
  }

  addBond(first: number, second: number, type: number, stereo: number): void {
    const { table } = this.record;
    if (!(first >= 0 && first < table.size && second >= 0 && second < table.size)) {
      throw this.fault('has a bond to an atom that it does not list.');
    }
    if (first === second) throw this.fault(`bonds atom ${first + 1} to itself.`);
    if (ORDERS[type] === undefined) throw this.fault(`has a bond of the unknown type ${type}.`);
    if (type >= 5 && type <= 7) this.leaveOut('the choice of orders on query bonds');
    const kind = type === 9 ? BondKind.Coordination : type === 10 ? BondKind.Hydrogen : BondKind.Covalent;
    const bond = table.bonds.add(first, second, ORDERS[type], kind);
    // Open Babel puts a wedge on the double bond of a sulfoxide, which other programs then take for a single one.
    if (isWedge(stereo) && (type === 2 || type === 3)) this.#centers.push(first);
    else table.bonds.stereo[bond] = stereo;
  }

  /** Parities are 1 and 2 for the two hands. They only tell whether the coordinates and wedges leave something out. */
  noteParity(row: number, parity: number): void {
    if (parity === 1 || parity === 2) this.#centers.push(row);
  }

  setCharge(row: number, charge: number): void {
    if (Math.abs(charge) > 15) throw this.fault(`gives atom ${row + 1} the impossible charge ${charge}.`);
    this.record.table.formalCharge[row] = charge;
  }

  /** MDL's codes are 1 for a singlet, 2 for a doublet and 3 for a triplet. */
  setRadical(row: number, code: number): void {
    if (code > 0) this.record.table.numberColumn('unpairedElectrons')[row] = code === 2 ? 1 : 2;
    if (code === 1) this.setProperty(row, MdlProperty.Singlet, true);
  }

  setValence(row: number, valence: number): void {
    this.#valences.set(row, valence);
  }

  setProperty(row: number, name: string, value: string | number | boolean): void {
    atomAt(this.record.table, row).properties.set(name, value);
  }

  leaveOut(what: string): void {
    if (!this.#leftOut.has(what)) this.context.warn({ code: 'not-read', message: `Left out on reading: ${what}.` });
    this.#leftOut.add(what);
  }

  /** A stated valence fixes the number of hydrogens that are not listed. */
  finish(): void {
    const { table } = this.record;
    for (const [row, valence] of this.#valences) {
      table.numberColumn('implicitHydrogens')[row] = Math.max(0, valence - usedValence(table, row));
    }
    if (this.#hasLostCenter()) this.leaveOut('stereocentres that neither the coordinates nor the wedges show');
    table.trim();
  }

  #hasLostCenter(): boolean {
    if (this.#centers.length === 0) return false;
    const { position, size, bonds } = this.record.table;
    let isDrawn = false;
    for (let at = 0; at < 3 * size; at += 3) {
      if (position[at + 2] !== 0) return false;
      isDrawn ||= position[at] !== 0 || position[at + 1] !== 0;
    }
    const hasWedge = (row: number): boolean => {
      for (let end = bonds.firstEnd(row); end >= 0; end = bonds.nextEnd[end]) {
        if (isWedge(bonds.stereo[end >> 1])) return true;
      }
      return false;
    };
    return !isDrawn || !this.#centers.every(hasWedge);
  }
}
