import { AtomFlag } from '@ball/kernel/columns';
import { elementOfSymbol, setElement } from '../model/elements.js';
import { blankResidueFields } from '../model/structure-builder.js';
import type { AtomRecords } from '../pdb/atom-records.js';
import { PdbReader } from '../pdb/read.js';
import { numberFrom } from '../text/numbers.js';
import { quote } from '../text/strings.js';

/** The first 54 columns of a PDB record, in which neighbouring fields may touch. */
const IN_COLUMNS = /^.{6}[ \w*]{4}[\w*] .{4}.{5}.[ \d-]{3}\d[ A-Za-z] {3}([ \d-]{3}\d\.\d{3}){3}(?!\d)/;
/** Serial number, atom name, residue name, perhaps a chain, residue number and insertion code. */
const IDENTITY = /^(?:ATOM|HETATM) ?(\d{1,9}|\*+) (\S+) (\S+) (?:(\S+) |([A-Za-z]))?(-?\d{1,9})([A-Za-z]?) (?=\S*\.)/;
const FIELDS = ['the x coordinate', 'the y coordinate', 'the z coordinate', 'the charge', 'the radius'];

/** Parts numbers that have run together: before a minus sign, or else after the decimals that their field has. */
function numbersIn(text: string, decimals: readonly number[]): string[] {
  const found: string[] = [];
  for (let word of text.trim().split(/\s+|(?<=\d)(?=-)/)) {
    while (word.indexOf('.') !== word.lastIndexOf('.') && found.length < decimals.length) {
      const end = word.indexOf('.') + 1 + decimals[found.length];
      found.push(word.slice(0, end));
      word = word.slice(end);
    }
    found.push(word);
  }
  return found;
}

/** PQR puts a charge and a radius after the coordinates, in the PDB's columns or just apart. */
export class PqrReader extends PdbReader {
  #key = '';
  #builder: unknown;

  override readAtom(atoms: AtomRecords): void {
    const { lines, builder } = atoms;
    const { table } = builder;
    const text = lines.raw();
    const isInColumns = IN_COLUMNS.test(text);
    const spaced = text.replace(/\s+/g, ' ');
    const identity = isInColumns ? null : IDENTITY.exec(spaced);
    if (!isInColumns && !identity) throw lines.error(`${quote(spaced)} is not an atom of the PQR format.`);
    const words = identity ? numbersIn(spaced.slice(identity[0].length), [3, 3, 3, 4]) : numbersIn(text.slice(54), [4]);
    const values = FIELDS.slice(identity ? 0 : 3).map((what, i) => {
      const value = numberFrom(words[i] ?? '');
      if (Number.isNaN(value)) throw lines.notANumber(what, words[i] ?? '');
      return value;
    });

    const row = identity ? this.#addAtom(atoms, identity, Float64Array.from(values)) : atoms.readIdentity(false);
    if (!identity) this.#key = '';
    [table.numberColumn('partialCharge')[row], table.numberColumn('radius')[row]] = values.slice(-2);
    const listed = elementOfSymbol(words[values.length] ?? '');
    setElement(
      table,
      row,
      listed >= 0 ? listed : builder.guesser.guess(table.name[row], table.parent[row]?.name ?? ''),
    );
  }

  #addAtom(atoms: AtomRecords, identity: RegExpExecArray, position: Float64Array): number {
    const { builder } = atoms;
    const [whole, serial, atomName, name, chainApart, chainJoined, number, insertionCode] = identity;
    const key = identity.slice(3).join(' ');
    if (key !== this.#key || builder !== this.#builder) {
      const chainId = chainApart ?? chainJoined ?? '';
      atoms.forgetResidue();
      builder.setResidue({ ...blankResidueFields(), name, chainId, number: Number(number), insertionCode });
    }
    [this.#key, this.#builder] = [key, builder];
    const row = builder.addAtom(atomName, 0, position);
    builder.table.serial[row] = Number(serial) || row + 1;
    if (whole.startsWith('H')) builder.table.flags[row] = AtomFlag.Hetero;
    return row;
  }
}
