import { ParseError, type SourceLocation, type Warning } from '@ball/kernel';
import { dsvFormat } from 'd3-dsv';
import { atomKey, byChain, residueKey, type Shift, ShiftTable } from '../shifts/shift-table.js';
import { expandAtomName } from './atom-names.js';
import { readLoops, type StarLoop } from './star-syntax.js';
import { linesOf, parseNumber } from './text.js';

/** The columns that hold each field, by preference. */
interface Dialect {
  readonly chain: readonly string[];
  readonly number: readonly string[];
  readonly residue: string;
  readonly atom: string;
  readonly value: string;
  readonly uncertainty: string;
  readonly ambiguity?: string;
}

/** By the tag that marks a loop of shifts: NMR-STAR 3, NMR-STAR 2.1 and NEF. */
const STAR_DIALECTS = new Map<string, Dialect>([
  [
    '_atom_chem_shift.val',
    {
      chain: ['entity_assembly_id', 'entity_id'],
      number: ['comp_index_id', 'seq_id'],
      residue: 'comp_id',
      atom: 'atom_id',
      value: 'val',
      uncertainty: 'val_err',
      ambiguity: 'ambiguity_code',
    },
  ],
  [
    '_chem_shift_value',
    {
      chain: ['mol_system_component_name'],
      number: ['residue_seq_code'],
      residue: 'residue_label',
      atom: 'atom_name',
      value: 'chem_shift_value',
      uncertainty: 'chem_shift_value_error',
      ambiguity: 'chem_shift_ambiguity_code',
    },
  ],
  [
    '_nef_chemical_shift.value',
    {
      chain: ['chain_code'],
      number: ['sequence_code'],
      residue: 'residue_name',
      atom: 'atom_name',
      value: 'value',
      uncertainty: 'value_uncertainty',
    },
  ],
]);
const CSV: Dialect = {
  chain: ['chain'],
  number: ['residue_number'],
  residue: 'residue_name',
  atom: 'atom',
  value: 'shift',
  uncertainty: 'uncertainty',
};

function csvLoop(lines: readonly string[], file: string | undefined): StarLoop {
  const start = lines.findIndex((line) => /residue_number/i.test(line));
  const parser = dsvFormat(/[,;\t]/.exec(lines[start] ?? '')?.[0] ?? ',');
  const tags = parser.parseRows(lines[start] ?? '')[0]?.map((tag) => tag.trim().toLowerCase()) ?? [];
  if (![CSV.number[0], CSV.residue, CSV.atom, CSV.value].every((tag) => tags.includes(tag))) {
    throw new ParseError(
      'this is not NMR-STAR, NEF, or a table with the columns residue_number, residue_name, atom and shift.',
      { file },
    );
  }
  const rows = lines.slice(start + 1).flatMap((text, i) => {
    const line = start + i + 2;
    const cells = (parser.parseRows(text)[0] ?? []).map((cell) => cell.trim().replace(/^'(?=[=+\-@])/, ''));
    if (cells.every((cell) => cell === '')) return [];
    if (cells.length <= tags.indexOf(CSV.value) || cells.slice(tags.length).some(Boolean)) {
      throw new ParseError(`the row has ${cells.length} cells, but the header has ${tags.length}.`, { file, line });
    }
    return [{ line, values: new Map(tags.flatMap((tag, k) => (cells[k] ? [[tag, cells[k]] as const] : []))) }];
  });
  return { tags, rows, frame: new Map() };
}

/** The shifts of one row; none if it is not assigned to an atom of a residue. */
function shiftsOfRow(get: (tag?: string) => string | undefined, dialect: Dialect, location: SourceLocation): Shift[] {
  const [code = '', chain = ''] = [dialect.number, dialect.chain].map((tags) => tags.map(get).find(Boolean));
  const [residueName, atomName, text] = [get(dialect.residue)?.toUpperCase(), get(dialect.atom), get(dialect.value)];
  // NEF marks spin systems that are not placed in the sequence with @, and their neighbours with an offset.
  if (!residueName || !atomName || !text || /@|\d[+-]\d/.test(code)) return [];
  const [, number, insertionCode] = /^([+-]?\d{1,9})(?:\.0*)?([A-Za-z]?)$/.exec(code) ?? [];
  if (!number) throw new ParseError(`${JSON.stringify(code.slice(0, 40))} is not a residue number.`, location);
  const error = get(dialect.uncertainty);
  const { names, isAmbiguous } = expandAtomName(residueName, atomName);
  return names.map((name) => ({
    chain,
    residueNumber: Number(number),
    insertionCode: get('insertion_code') ?? insertionCode,
    residueName,
    atomName: name,
    sequenceIndex: 0,
    value: parseNumber(text, 'the shift', location),
    uncertainty: error === undefined ? undefined : parseNumber(error, 'the uncertainty', location),
    // Code 2 is for geminal atoms and methyls, and 3 for the sides of a ring.
    isAmbiguous: isAmbiguous || /^[23]$/.test(get(dialect.ambiguity) ?? ''),
  }));
}

/** Sorts a chain by residue. Its numbers are all that tells which residues are neighbours. */
function inSequence(chain: Shift[], areNumbersPlaces: boolean): Shift[] {
  chain.sort((a, b) => a.residueNumber - b.residueNumber || a.insertionCode.localeCompare(b.insertionCode));
  let sequenceIndex = areNumbersPlaces ? Math.max(1, chain[0].residueNumber) : 1;
  return chain.map((shift, i) => {
    if (i > 0 && residueKey(shift) !== residueKey(chain[i - 1]))
      sequenceIndex += Math.max(1, shift.residueNumber - chain[i - 1].residueNumber);
    return { ...shift, sequenceIndex };
  });
}

/** Reads NMR-STAR 2.1 or 3, NEF, or a table as `writeShifts` makes it, and gives the atoms their wwPDB names. */
export function readShifts(input: string | Uint8Array, { file }: { file?: string } = {}): ShiftTable {
  const lines = linesOf(input, file);
  const isStar = lines.some((line) => /^\s*(data_|save_|loop_)/i.test(line.slice(0, 100)));
  const loops = isStar ? readLoops(lines, file, (tag) => STAR_DIALECTS.has(tag)) : [csvLoop(lines, file)];
  const shifts = new Map<string, Shift>();
  let [unassigned, repeated] = [0, 0];
  for (const { tags, rows, frame } of loops) {
    const dialect = tags.map((tag) => STAR_DIALECTS.get(tag)).find(Boolean) ?? CSV;
    for (const { line, values } of rows) {
      const found = shiftsOfRow((tag = '') => values.get(tag) ?? frame.get(tag), dialect, { file, line });
      if (found.length === 0) unassigned++;
      if (found.some((shift) => shifts.has(atomKey(shift)))) repeated++;
      for (const shift of found) if (!shifts.has(atomKey(shift))) shifts.set(atomKey(shift), shift);
    }
  }
  if (shifts.size + unassigned === 0) throw new ParseError('the file holds no chemical shifts.', { file });

  const warnings: Warning[] = [];
  const where = file ? `${file}: ` : '';
  if (unassigned > 0)
    warnings.push({
      code: 'unassigned-shifts',
      message: `${where}${unassigned} rows without a residue, an atom or a value were left out.`,
    });
  if (repeated > 0)
    warnings.push({
      code: 'repeated-shifts',
      message: `${where}${repeated} rows repeat an atom; its first value was kept.`,
    });
  // NMR-STAR numbers residues by their place in the sequence, whose first few may have no shifts.
  const isNmrStar = isStar && !loops[0].tags[0].startsWith('_nef_');
  const sorted = byChain(shifts.values()).flatMap((chain) => inSequence(chain, isNmrStar));
  return new ShiftTable(sorted, { warnings });
}
