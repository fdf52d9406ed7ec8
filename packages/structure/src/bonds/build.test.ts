import { buildBonds, checkStructure } from '../index.js';
import { addLoose, atomOf, beyond, bpti, peptide } from '../structures.fixture.js';

test('finds the peptide bonds and disulfides of BPTI, once', () => {
  const system = bpti();
  expect(buildBonds(system)).toEqual({ addedBondCount: 468, warnings: [] });
  const count = (type: string) => system.bonds().filter((bond) => bond.type === type).length;
  expect([count('peptide'), count('disulfide')]).toEqual([57, 3]);
  expect(buildBonds(system).addedBondCount).toBe(0);
});

test('bonds a ligand by distance, with unknown orders, and says so when it links it to the protein', () => {
  const system = peptide('GLY CYS GLY');
  const sulfur = atomOf(system, 2, 'SG');
  const ligand = addLoose(system, 'LIG', { C1: beyond(sulfur, 1.8), C2: beyond(sulfur, 3.3) });
  expect(buildBonds(system).warnings.map(({ code }) => code)).toEqual(['guessed-link']);
  expect(ligand.bonds().map(({ order }) => order)).toEqual([0]);
  expect(sulfur.bondTo(ligand.atom('C1')!)?.order).toBe(1);
});

test('adds nothing to a ligand whose bonds are listed', () => {
  const system = peptide('GLY');
  const ligand = addLoose(system, 'LIG', { C1: [20, 0, 0], C2: [21.5, 0, 0], C3: [21, 1.45, 0] });
  const [a, b, c] = ligand.atoms();
  b.createBond(a);
  b.createBond(c);
  buildBonds(system);
  expect(ligand.countBonds()).toBe(2);
});

test('coordinates zinc, but not sodium', () => {
  const system = peptide('CYS GLY GLY SER');
  const zinc = addLoose(system, 'ZN', { ZN: beyond(atomOf(system, 1, 'SG'), 2.3) });
  const sodium = addLoose(system, 'NA', { NA: beyond(atomOf(system, 4, 'OG'), 2.3) });
  buildBonds(system);
  expect(atomOf(system, 1, 'SG').bondTo(zinc.atom('ZN')!)?.type).toBe('coordination');
  expect(sodium.atom('NA')!.countBonds()).toBe(0);
});

test('a hydrogen bond that a file lists as covalent is demoted, with a warning', () => {
  const system = peptide('GLY GLY GLY GLY GLY', -57, -47);
  const bond = atomOf(system, 1, 'O').createBond(atomOf(system, 5, 'N'));
  expect([buildBonds(system).warnings[0].code, bond.type]).toEqual(['contact-as-bond', 'hydrogen']);
});

test('an atom at placeholder coordinates is reported', () => {
  const system = peptide('GLY LYS GLY');
  atomOf(system, 2, 'NZ').position = [9999, 9999, 9999];
  expect(checkStructure(system).find(({ code }) => code === 'gap')?.message).toContain('LYS2 is torn');
  expect(buildBonds(system).warnings).toEqual([{ code: 'torn-residue', message: expect.stringMatching(/LYS2:.*NZ/) }]);
});

test('a side chain that is longer than its name says stays attached, with a warning', () => {
  const system = peptide('GLY LYS GLY');
  system.residue(2)!.name = 'ALA';
  expect(buildBonds(system).warnings).toEqual([{ code: 'extra-atoms', message: expect.stringContaining('A:ALA2') }]);
  expect(atomOf(system, 2, 'CB').bondTo(atomOf(system, 2, 'CG'))).toBeDefined();
});

test('a residue with each atom twice is reported', () => {
  const system = peptide('GLY SER GLY');
  for (const { name, element, position } of system.residue(2)!.atoms())
    system.residue(2)!.createAtom({ name, element, position });
  expect(buildBonds(system).warnings.map(({ code }) => code)).toContain('extra-atoms');
});

test('the iron of a haem is coordinated, though the file lists plain bonds', () => {
  const system = peptide('GLY');
  const haem = addLoose(system, 'HEM', {});
  haem.createAtom({ name: 'NA', element: 'N', position: [32, 0, 0] });
  haem.createAtom({ name: 'NB', element: 'N', position: [30, 2, 0] });
  const iron = haem.createAtom({ name: 'FE', element: 'Fe', position: [30, 0, 0] });
  const bonds = ['NA', 'NB'].map((name) => iron.createBond(haem.atom(name)!));
  buildBonds(system);
  expect(bonds.map(({ type }) => type)).toEqual(['coordination', 'coordination']);
});
