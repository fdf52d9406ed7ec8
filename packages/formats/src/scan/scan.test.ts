import fc from 'fast-check';
import type { System } from '@ball/kernel';
import { containersOf } from '@ball/kernel/columns';
import { Registry } from '@ball/registry';
import { cifReaderWith } from '../cif/read-text.js';
import type { ReadInput } from '../index.js';
import { PdbReader } from '../pdb/read.js';
import { bondList, example, inPieces, pdb, records, systems, textOf } from '../samples.fixture.js';
import { loadScanKernel } from './kernel.js';
import { Scanner } from './scanner.js';

const withoutKernel = new Registry();
for (const [name, createReader] of [
  ['pdb', () => new PdbReader()],
  ['mmcif', () => cifReaderWith(undefined)],
] as const) {
  const format = { name, extensions: [], createReader };
  withoutKernel.register({ kind: 'format', signature: `Test::${name}`, description: name, create: () => format });
}

function facts(system: System) {
  const atoms = system.atoms().map((atom) => [
    [atom.fullName, atom.labelName, atom.alternateLocation, atom.element.symbol, atom.isotope, atom.formalCharge],
    [atom.serial, atom.isHetero, atom.position.toArray(), atom.occupancy, atom.temperatureFactor, atom.anisotropy],
    [atom.residue!.segmentId, atom.residue!.label],
  ]);
  const containers = containersOf(system).map((container) => `${container} ${container.countAtoms()}`);
  const warnings = system.source!.warnings.map(({ message }) => message).sort();
  return JSON.stringify([atoms, containers, bondList(system), warnings]);
}

async function outcome(input: ReadInput, format: string, registry?: Registry) {
  return (await records(input, { format, registry })).map(({ system, error }) => error?.message ?? facts(system));
}

/** Whole and in pieces, the kernel must give what the TypeScript alone does. */
async function expectSame(text: string, format: string, pieceLength: number) {
  const expected = await outcome(text, format, withoutKernel).catch(String);
  expect(await outcome(text, format).catch(String)).toEqual(expected);
  expect(await outcome(inPieces(Buffer.from(text), pieceLength), format).catch(String)).toEqual(expected);
}

const mostly = <T>(usual: fc.Arbitrary<T>, ...odd: T[]) =>
  fc.oneof({ arbitrary: usual, weight: 25 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });
const always = <T>(usual: T, ...odd: T[]) => mostly(fc.constant(usual), ...odd);
const decimal = (limit: number, decimals: number) =>
  fc.integer({ min: -limit / 10 + 1, max: limit - 1 }).map((value) => (value / 10 ** decimals).toFixed(decimals));
const padded = (width: number, text: fc.Arbitrary<string>) => text.map((value) => value.padStart(width));
const joined = (separator: string, ...fields: fc.Arbitrary<string>[]) =>
  fc.tuple(...fields).map((values) => values.join(separator));
const pieceLength = fc.integer({ min: 20, max: 900 });

test('PDB records of every shape read the same with the kernel', async () => {
  const coordinate = padded(8, mostly(decimal(1e7, 3), '-0.000', '-.500', '1.5', '1.5 ', '+1.000', '1e2', '- 1.000'));
  const short = padded(6, mostly(decimal(1e5, 2), '', '1.0', '100.0', '-.25'));
  const identity = joined(
    '',
    padded(5, mostly(fc.nat(99_999).map(String), '99999', '186a0', 'A0000', 'ZZ9Z9', 'a0000', '*****', '', '-4', '7 ')),
    fc.constantFrom('  N  ', '  CA ', ' CA  ', ' HG21', "  O3'", ' FE  '),
    always(' ', 'A', 'B', '\x7f'),
    always('ALA A', ' DA A', 'HOH  ', 'TIP3W', 'ALAAB', ' CA A'),
    always('   1 ', '   2 ', '   2A', 'A000 ', '     ', '12345'),
  );
  const tail = joined(
    '',
    always('          ', '      SEG1', '  1   SEG2'),
    mostly(fc.constantFrom(' C', ' N', 'FE', '  '), ' D', 'C ', 'Zn', 'QQ', ' 1'),
    always('  ', '1+', '2-', '+1', ' 7', '12'),
  );
  const atom = fc
    .tuple(fc.constantFrom('ATOM  ', 'HETATM'), identity, joined('', coordinate, coordinate, coordinate, short, short))
    .chain(([record, name, numbers]) =>
      fc
        .tuple(tail, always(80, 54, 66, 73, 77, 78), always('', '    -12', '   1234', '1234567', '   12 3'))
        .map(([rest, length, displacement]) => [
          `${record}${name}   ${numbers}${rest}`.slice(0, length),
          ...(displacement ? [`ANISOU${name} ${displacement.repeat(6)}`] : []),
        ]),
    );
  const lines = fc.array(mostly(atom, ['TER'], ['ENDMDL'], ['MODEL        2'], ['REMARK é']), { size: 'medium' });
  const property = fc.asyncProperty(lines, always('\n', '\r\n'), pieceLength, (all, ending, length) =>
    expectSame(`REMARK${ending}${all.flat().join(ending)}${ending}`, 'pdb', length),
  );
  await fc.assert(property, { seed: 4, numRuns: 150 });
});

test('mmCIF rows of every shape read the same with the kernel, in any order of columns', async () => {
  const number = mostly(
    fc.oneof(decimal(1e6, 3), decimal(100, 0), decimal(1e9, 6)),
    ...['-0', '.5', '5.', '+1', '1e1', '1.5(2)', '"2.5"', '0.1234567890123456'],
  );
  const columns = {
    group_PDB: always('ATOM', 'HETATM', '"HETATM"', '?'),
    id: mostly(fc.nat(1e8).map(String), 'x', '?', '-3'),
    type_symbol: mostly(fc.constantFrom('C', 'N', 'Fe'), 'D', 'T', '?', 'Qq', 'CCC', "'O'"),
    label_atom_id: mostly(
      fc.constantFrom('N', 'CA', `"O5'"`, 'HG21'),
      "'C 1'",
      'LONGER',
      "''",
      '.',
      'C#',
      'é',
      `'O5''`,
    ),
    label_alt_id: always('.', 'A', '?', 'AB', '"."'),
    label_comp_id: always('ALA', 'HOH', '"ALA"', 'DA', 'VERY-LONG-RESIDUE-NAME'),
    label_asym_id: always('A', 'B', '.'),
    label_entity_id: always('1', '2'),
    label_seq_id: always('1', '2', '.', '01'),
    Cartn_x: number,
    Cartn_y: mostly(number, '?', '1.2.3'),
    Cartn_z: number,
    occupancy: mostly(number, '?'),
    B_iso_or_equiv: mostly(number, '.'),
    pdbx_formal_charge: always('?', '1', '-2', '+1', '1.0'),
    auth_seq_id: always('7', '8', '?', '1.5'),
    auth_asym_id: always('A', 'AA', '?'),
    details: always('?', "'two words'", 'a_b', '\n;a\n1 2\n;\n', '\n?', '? # note\n'),
    pdbx_PDB_model_num: always('1', '2'),
  };
  const names = Object.keys(columns) as (keyof typeof columns)[];
  const file = fc.shuffledSubarray(names, { minLength: names.length - 2 }).chain((items) =>
    fc
      .tuple(
        fc.array(joined(' ', ...items.map((item) => columns[item])), { size: 'medium' }),
        always('\n', ' ', '  \r\n', '\n\n'),
        always('', 'ATOM\n', '_cell.length_a 1 2\n', 'loop_ _entity.id _entity.type 1 water 2 polymer\n'),
      )
      .map(([rows, ending, tail]) => {
        const tags = items.map((item) => `_atom_site.${item}\n`).join('');
        return `data_x\n_cell.length_b 5\nloop_\n${tags}${rows.join(ending)}\n${tail}`;
      }),
  );
  const property = fc.asyncProperty(file, pieceLength, (text, length) => expectSame(text, 'mmcif', length));
  await fc.assert(property, { seed: 5, numRuns: 150 });
});

test.each(['pdb', 'mmcif'])('a %s file of several windows and models reads the same', async (format) => {
  const [system] = await systems(example('1hpv.pdb'));
  system.append(...system.molecules().map((molecule) => molecule.clone()));
  const text = await textOf([system, system], format);
  await expectSame(text, format, 70_001);
  const lines = text.split('\n');
  lines[3000] = lines[3000].replace('.', ':');
  await expectSame(lines.join('\n'), format, 70_001);
  expect((await outcome(lines.join('\n'), format))[0]).toContain('3001');
});

test('the kernel reads standard records, and stops before any other', async () => {
  const standard = pdb({ tail: ' C' }, { tail: ' N1+' }, { number: 2 });
  const scanner = new Scanner((await loadScanKernel())!, Buffer.from(`${standard}TER\n${standard}`));
  expect(scanner.scanPdb(0, 0, false)).toMatchObject({ count: 3, runCount: 2, lineCount: 3, stop: standard.length });
});

test('files that are read in turns do not disturb each other', async () => {
  const texts = ['1hpv.pdb', 'bpti.pdb'].map(example);
  const inTurns = await Promise.all(texts.map((text) => outcome(inPieces(text, 5000), 'pdb')));
  expect(inTurns).toEqual([await outcome(texts[0], 'pdb'), await outcome(texts[1], 'pdb')]);
});
