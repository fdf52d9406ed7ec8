import type { ReadContext, System } from '@ball/kernel';
import { rowsOf, tableOf } from '@ball/kernel/columns';
import { elementOfSymbol, setElement } from '../model/elements.js';
import { fingerprintOf } from '../model/neighbors.js';
import type { AtomRecords } from '../pdb/atom-records.js';
import { PdbReader } from '../pdb/read.js';

/** The system's property with the torsion tree and remarks: lines, and the serial number of each atom among them. */
export const TREE = 'pdbqt.tree';
export const FINGERPRINT = 'pdbqt.fingerprint';

/** AutoDock's types that are not element symbols. G and W are pseudo-atoms for ring closure and hydration. */
const TYPES = new Map(Object.entries({ A: 6, NA: 7, NS: 7, OA: 8, OS: 8, SA: 16, HD: 1, HS: 1, W: 0, G: 0, GA: 0 }));

/** PDBQT puts a partial charge and an AutoDock type where PDB has the segment and the element. */
export class PdbqtReader extends PdbReader {
  #tree: (string | number)[] = [];

  override *read(bytes: Uint8Array, context: ReadContext): Generator<System> {
    try {
      for (const system of super.read(bytes, context)) yield this.#withTree(system);
    } finally {
      this.#tree = [];
    }
  }

  #withTree(system: System): System {
    const texts = this.#tree.filter((line) => typeof line === 'string');
    if (texts.some((line) => !line.startsWith('REMARK'))) system.properties.set(TREE, this.#tree);
    system.properties.set(FINGERPRINT, fingerprintOf(tableOf(system), rowsOf(system)));
    for (const line of texts) {
      const [, key, value] = /^REMARK +(VINA RESULT|SMILES(?! IDX)|Name)[ :=]+(.*)$/.exec(line) ?? [];
      if (key === 'Name') system.name ||= value;
      else if (key) system.molecules()[0].properties.set(key, value.replace(/\s+/g, ' '));
    }
    return system;
  }

  override readAtom(atoms: AtomRecords): void {
    const { lines, builder } = atoms;
    const { table } = builder;
    const row = atoms.readIdentity(false);
    atoms.readOccupancy(row);
    // Columns 67 to 70 are a footnote, into which a wide charge may reach.
    const from = /^ *[+-]?\d*$/.test(lines.text(66, 70)) ? 66 : 70;
    const charge = (table.numberColumn('partialCharge')[row] = lines.decimal(from, 76));
    if (Number.isNaN(charge)) throw lines.notANumber('the charge', lines.text(from, 76));
    const type = lines.text(76, 80);
    if (type === '') throw lines.error('the atom type is missing. The file may be cut short.');
    table.textColumn('typeName')[row] = type;
    const element = TYPES.get(type) ?? (/^CG\d/.test(type) ? 6 : /^G\d/.test(type) ? 0 : elementOfSymbol(type));
    setElement(table, row, element >= 0 ? element : builder.guesser.guess(table.name[row], atoms.residue.name));
    this.#tree.push(table.serial[row]);
  }

  override readOther(atoms: AtomRecords): void {
    const text = atoms.lines.text();
    if (/^(REMARK|(END)?(ROOT|BRANCH)|TORSDOF|BEGIN_RES|END_RES)/.test(text)) this.#tree.push(text);
    else super.readOther(atoms);
  }
}
