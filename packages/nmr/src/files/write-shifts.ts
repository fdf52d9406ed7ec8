import { WriteError } from '@ball/kernel';
import { parseOptions } from '@ball/registry';
import { z } from 'zod';
import { byChain, byResidue, headOf, type Shift, type ShiftTable } from '../shifts/shift-table.js';
import { codeOf } from '../spectra/labels.js';
import { formatPpm, writeCsv } from './csv.js';
import { formatFrame, formatLoop } from './star-syntax.js';
import { errorOf, isotopeOf, isRingSide } from './star-values.js';
import { writeNef } from './write-nef.js';

/** In ppm, between the CB of cysteine near 28 and that of cystine near 42. */
const CYSTINE_BETA_SHIFT = 35;
const LONGEST_TALOS_SEQUENCE = 100_000;

function writeNmrStar(table: ShiftTable): string {
  const rows = byChain(table)
    .flatMap((chain, index) => chain.map((shift) => ({ shift, entity: index + 1 })))
    .map(({ shift, entity }, i) => ({
      ID: i + 1,
      Entity_assembly_ID: entity,
      Entity_ID: entity,
      Comp_index_ID: shift.sequenceIndex,
      Seq_ID: shift.sequenceIndex,
      Comp_ID: shift.residueName,
      Atom_ID: shift.atomName,
      Atom_type: shift.atomName[0],
      Atom_isotope_number: isotopeOf(shift),
      Val: formatPpm(shift.value),
      Val_err: errorOf(shift),
      Ambiguity_code: shift.isAmbiguous ? (isRingSide(shift) ? 3 : 2) : 1,
      Auth_asym_ID: shift.chain,
      Auth_seq_ID: `${shift.residueNumber}${shift.insertionCode}`,
      Assigned_chem_shift_list_ID: 1,
    }));
  const name = 'assigned_chemical_shifts_1';
  const values = { Sf_category: 'assigned_chemical_shifts', Sf_framecode: name, ID: 1 };
  return `data_shifts\n${formatFrame(name, 'Assigned_chem_shift_list', values, formatLoop('Atom_chem_shift', rows))}`;
}

/** TALOS takes its coil values for cystine only from a lower-case letter. */
function talosCodeOf(residue: ReadonlyMap<string, Shift>): string {
  const { residueName } = headOf(residue);
  if (residueName !== 'CYS') return codeOf(residueName);
  return (residue.get('CB')?.value ?? 0) > CYSTINE_BETA_SHIFT ? 'c' : 'C';
}

function writeTalos(table: ShiftTable): string {
  if (byChain(table).length > 1) throw new WriteError('A TALOS table holds one chain. Choose one, or write NEF.');
  const residues = byResidue(table);
  const heads = residues.map(headOf);
  // TALOS counts residues one by one, so after an insertion code its numbers depart from the structure's.
  const first = heads[0]?.residueNumber ?? 1;
  const placeOf = (shift: Shift): number => shift.sequenceIndex - heads[0].sequenceIndex;
  const letters: string[] = [];
  for (const residue of residues) letters[placeOf(headOf(residue))] = talosCodeOf(residue);
  if (letters.length > LONGEST_TALOS_SEQUENCE) {
    throw new WriteError(`The residue numbers span more than the ${LONGEST_TALOS_SEQUENCE} places of a TALOS table.`);
  }
  const sequence = Array.from(letters, (letter = 'X') => letter).join('');
  const rows = table.shifts
    .filter(({ atomName }) => /^(H|HA[23]?|N|C|CA|CB)$/.test(atomName))
    .map((shift) => {
      const atom = shift.atomName === 'H' ? 'HN' : shift.atomName;
      return `${String(first + placeOf(shift)).padStart(4)} ${letters[placeOf(shift)]} ${atom.padStart(4)} ${formatPpm(shift.value).padStart(8)}`;
    });
  const sequenceLines = (sequence.match(/.{1,50}/g) ?? []).map(
    (line) => `DATA SEQUENCE ${line.replace(/.{10}(?=.)/g, '$& ')}`,
  );
  return [
    `DATA FIRST_RESID ${first}`,
    '',
    ...sequenceLines,
    '',
    'VARS   RESID RESNAME ATOMNAME SHIFT',
    'FORMAT %4d %1s %4s %8.3f',
    '',
    ...rows,
    '',
  ].join('\n');
}

const WRITERS = { csv: writeCsv, 'nmr-star': writeNmrStar, nef: writeNef, talos: writeTalos };
export type ShiftFormat = keyof typeof WRITERS;

const writeOptions = z.strictObject({ format: z.enum(Object.keys(WRITERS) as ShiftFormat[]).default('csv') });

/** The text of a shift file; CSV by default. */
export function writeShifts(table: ShiftTable, options?: { format?: ShiftFormat }): string {
  return WRITERS[parseOptions(writeOptions, options, 'writeShifts').format](table);
}
