import type { System } from '@ball/kernel';
import { tableOf } from '@ball/kernel/columns';
import { read, write } from '../index.js';
import {
  ACETATE,
  atomList,
  bondList,
  DIPEPTIDE_CIF,
  outline,
  records,
  reread,
  systems,
  warningCodes,
} from '../samples.fixture.js';

const loop = (items: string, ...rows: string[]) =>
  `data_x\nloop_\n${items
    .split(' ')
    .map((item) => `_atom_site.${item}\n`)
    .join('')}${rows.join('\n')}\n`;
const MINIMAL = 'type_symbol label_atom_id label_comp_id label_asym_id label_seq_id Cartn_x Cartn_y Cartn_z';

function facts(system: System) {
  return {
    header: [system.name, system.title, system.cell, outline(system), system.chains()[0].declaredSequence],
    atoms: atomList(system),
    details: system.atoms().map((atom) => [atom.labelName, atom.occupancy, atom.anisotropy, atom.residue!.label]),
    bonds: bondList(system),
    helices: system.secondaryStructures().map((run) => run.countResidues()),
  };
}

test('reads names, labels, bonds and annotations wherever they stand', async () => {
  const system = await read(DIPEPTIDE_CIF);
  const cell = { a: 10.5, b: 20, c: 30, alpha: 90, beta: 95.5, gamma: 90, spaceGroup: 'P 1 21 1' };
  const { header, atoms, details, bonds, helices } = facts(system);
  expect(header).toEqual(['TEST', 'A dipeptide with zinc', cell, 'Protein(X:2) ZN', ['MET', 'GLY', 'ALA']]);
  expect(atoms[4]).toBe("X:ALA52A:C1' B C 0 2.500 -0.500 0.000");
  expect(details[4]).toEqual(['CA', 0.4, undefined, { chainId: 'A', entityId: '1', number: 3 }]);
  expect(details[5][2]).toEqual([0.11, 0.22, 0.33, 0.01, -0.02, 0.03]);
  expect([bonds, helices]).toEqual([['1-2:2', '1-3:1', '2-6:1', '3-4:1', '3-5:1'], [2]]);
  expect(system.atoms()[5].bonds()[0].type).toBe('coordination');
  expect(warningCodes(system)).toEqual([]);
});

describe.each(['mmcif', 'bcif'])('%s', (format) => {
  test('loses nothing in a round trip', async () => {
    const system = await read(DIPEPTIDE_CIF);
    expect(facts(await reread(system, format))).toEqual(facts(system));
  });

  test.each([`it's "so"`, "' x", '_tag', 'loop_', 'data_x y', '?', '; x', '#1', 'Ångström'])(
    'keeps the title %s',
    async (title) => {
      const system = await read(DIPEPTIDE_CIF);
      system.title = title;
      expect((await reread(system, format)).title).toBe(title);
    },
  );

  test('residues of one name keep their different bonds', async () => {
    const system = await read(ACETATE);
    system.append(system.molecules()[0].clone(), system.molecules()[0].clone());
    system.molecules()[1].bonds()[1].order = 1;
    system.molecules()[2].bonds()[0].destroy();
    expect(bondList(await reread(system, format))).toEqual(bondList(system));
  });

  test('models share a data block, and other molecules get their own', async () => {
    const all = [await read(DIPEPTIDE_CIF), await read(DIPEPTIDE_CIF), await read(ACETATE), await read(ACETATE)];
    const { bytes } = await write(all, { format });
    const copies = await systems(bytes);
    expect(copies.map(bondList)).toEqual(all.map(bondList));
    expect(copies.map(({ name }) => name)).toEqual(['TEST', 'TEST', 'acetate', 'acetate']);
    expect(copies.map((copy) => copy.atoms()[0].serial)).toEqual([1, 7, 1, 1]);
  });
});

test('label fields stand in for missing author fields', async () => {
  const system = await read(
    loop(MINIMAL, 'C CA GLY B 7 0 0 0', 'C CA GLY B 8 3.8 0 0', 'O O HOH C . 9 0 0', 'O O HOH C . 12 0 0'),
  );
  expect(system.residues().map(({ fullName }) => fullName)).toEqual(['B:GLY7', 'B:GLY8', 'C:HOH0', 'C:HOH0']);
});

test("a dictionary's bonds tell how many hydrogens a ligand lacks", async () => {
  const items = ['comp_id', 'atom_id_1', 'atom_id_2', 'value_order', 'pdbx_aromatic_flag'];
  const bonds = ['C O doub', 'C H1 sing', 'C H2 sing'].map((bond) => `FOR ${bond} N\n`).join('');
  const text = `${loop(MINIMAL, 'C C FOR A . 0 0 0', 'O O FOR A . 1.2 0 0')}loop_ ${items.map((item) => `_chem_comp_bond.${item}`).join(' ')} ${bonds}`;
  expect((await read(text)).atoms().map((atom) => atom.implicitHydrogens)).toEqual([2, 0]);
});

test('a chemical component is a molecule', async () => {
  const items = ['comp_id', 'atom_id', 'type_symbol', 'charge', 'model_Cartn_x', 'model_Cartn_y', 'model_Cartn_z'];
  const text = `data_CYN\nloop_\n${items.map((item) => `_chem_comp_atom.${item}\n`).join('')}CYN C C -1 0 0 0\nCYN N N 0 1.15 0 0
_chem_comp_bond.comp_id CYN _chem_comp_bond.atom_id_1 C _chem_comp_bond.atom_id_2 N _chem_comp_bond.value_order TRIP\n`;
  const system = await read(text);
  expect([atomList(system)[0], bondList(system)]).toEqual(['CYN1:C  C -1 0.000 0.000 0.000', ['1-2:3']]);
});

test.each([
  [
    loop(MINIMAL, 'C CA GLY B 7 0 0 0', 'C CA GLY B 8 3.8'),
    'x.cif:12: the last row of _atom_site has 6 of its 8 values. The file may be cut short.',
  ],
  [loop(MINIMAL, 'C CA GLY B 7 0 x 0'), 'x.cif:11: _atom_site.cartn_y is "x", which is not a valid number.'],
  [loop(MINIMAL, 'C CA GLY B 7 0 ? 0'), 'x.cif:11: an atom has no Cartesian coordinates.'],
  ['data_x\n_struct.title\n;never closed\n', 'x.cif:3: a text field is not closed'],
  ['data_x\n_cell.length_a 5\n', 'x.cif: the file holds no atoms'],
  ['data_x\nloop_\n_atom_site_label\n_atom_site_fract_x\nC1 0.5\n', 'small-molecule CIF'],
])('names the fault (%#)', async (text, message) => {
  await expect(read(text, { file: 'x.cif' })).rejects.toThrow(message);
});

test('a faulty annotation costs a warning, and a faulty model only itself', async () => {
  const system = await read(DIPEPTIDE_CIF.replace('10.5(2)', 'ten'));
  expect([system.countAtoms(), system.cell, warningCodes(system)]).toEqual([6, undefined, ['bad-annotation']]);
  const rows = ['0 1', 'x 2', '0 2', '0 3'].map((end) => `C CA GLY B 7 0 0 ${end}`);
  const all = await records(loop(`${MINIMAL} pdbx_PDB_model_num`, ...rows));
  expect(all.map(({ error }) => error?.line)).toEqual([undefined, 13, undefined]);
});

test('bad models do not each reserve the rows of a large one before them', async () => {
  const large = Array.from({ length: 5000 }, (_, i) => `C CA ALA A ${i} 0 0 0 1`);
  const bad = Array.from({ length: 50 }, (_, i) => `C CA ALA A 1 ? ? ? ${i + 2}`);
  const table = Object.getPrototypeOf(tableOf(await read(ACETATE)));
  const { reserve } = table;
  let reserved = 0;
  table.reserve = function (capacity: number) {
    reserved += capacity;
    reserve.call(this, capacity);
  };
  try {
    expect(await records(loop(`${MINIMAL} pdbx_PDB_model_num`, ...large, ...bad))).toHaveLength(51);
  } finally {
    table.reserve = reserve;
  }
  expect(reserved).toBeLessThan(50_000);
});

test('atoms without names or residues are one molecule', async () => {
  const system = await read(loop('id type_symbol Cartn_x Cartn_y Cartn_z', '1 O 0 0 0', '2 H 1 0 0', '3 H 0 1 0'));
  expect(system.molecules().map((molecule) => molecule.formula)).toEqual(['H2O']);
});

test('without group_PDB, waters and ligands are written as HETATM', async () => {
  const rows = ['1 C CA ALA A 1 0 0 0', '2 ZN ZN ZN B . 9 0 0', '3 O O HOH C . 0 9 0'];
  const { bytes } = await write(await read(loop(`id ${MINIMAL}`, ...rows)), { format: 'pdb' });
  expect(new TextDecoder().decode(bytes).match(/^(ATOM|HETATM)/gm)).toEqual(['ATOM', 'HETATM', 'HETATM']);
});
