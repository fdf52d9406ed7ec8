import { ChemistryError, Molecule, type System, Transform, Vector3 } from '@ball/kernel';
import { registry } from '@ball/registry';
import fc from 'fast-check';
import {
  addHydrogens,
  assignSecondaryStructure,
  checkStructure,
  findHydrogenBonds,
  findSecondaryStructure,
  HBondProcessor,
  measureAccessibility,
  normalizeNames,
  reconstructFragments,
  rmsd,
  superpose,
} from '../index.js';
import { addLoose, atomOf, bpti, peptide, remove } from '../structures.fixture.js';

const ALANINES = new Array(12).fill('ALA').join(' ');
const codesOf = (system: System) => [...findSecondaryStructure(system).values()].join('');

describe('secondary structure', () => {
  test.each([
    [-57, -47, 'H'],
    [-49, -26, 'G'],
    [-57, -70, 'I'],
    [-120, 135, '-'],
  ])('φ %i and ψ %i give %s', (phi, psi, code) => {
    expect(codesOf(peptide(ALANINES, phi, psi))).toBe(`-${code.repeat(10)}-`);
  });

  test('BPTI has its hairpin and its helices, and the tree gets them', () => {
    const system = bpti();
    assignSecondaryStructure(system);
    assignSecondaryStructure(system);
    const ranges = system
      .secondaryStructures()
      .filter(({ type }) => type !== 'turn')
      .map((part) => `${part.type} ${part.residues()[0].number}-${part.residues().at(-1)!.number}`);
    expect(ranges).toEqual(['helix 4-6', 'strand 18-24', 'strand 29-35', 'helix 48-55']);
    expect(system.coordinates()).toEqual(bpti().coordinates());
  });
});

test('the hydrogen bonds of a helix lead four residues back', () => {
  const system = peptide(ALANINES, -57, -47);
  expect(findHydrogenBonds(system).warnings[0].code).toBe('no-hydrogens');
  addHydrogens(system);
  const { hydrogenBonds } = findHydrogenBonds(system);
  expect(hydrogenBonds.map(({ donor, acceptor }) => donor.residue!.number - acceptor.residue!.number)).toEqual(
    new Array(8).fill(4),
  );
  for (let run = 0; run < 2; run++) system.apply(new HBondProcessor());
  expect(system.bonds().filter(({ type }) => type === 'hydrogen')).toHaveLength(8);
  expect(addHydrogens(system).addedAtoms).toEqual([]);
});

test('the accessible area of two spheres is what geometry says', () => {
  const molecule = new Molecule();
  for (const x of [0, 2]) molecule.createAtom({ element: 'C', position: [x, 0, 0] });
  const radius = molecule.atoms()[0].element.vanDerWaalsRadius + 1.4;
  expect(measureAccessibility(molecule, { points: 5000 }).total / (4 * Math.PI * radius * (radius + 1))).toBeCloseTo(
    1,
    2,
  );
});

test('the disulfide 5–55 of BPTI is buried, and Lys 15 is not', () => {
  const system = bpti();
  const { residues, total } = measureAccessibility(system);
  expect(residues.get(system.residue(55)!)).toBeLessThan(5);
  expect(residues.get(system.residue(15)!)).toBeGreaterThan(150);
  expect([...residues.values()].reduce((a, b) => a + b)).toBeCloseTo(total);
});

describe('superposition', () => {
  test('undoes any rigid motion', () => {
    const reference = peptide('GLY TRP ALA');
    const number = fc.integer({ min: -180, max: 180 });
    fc.assert(
      fc.property(number, number, number, (x, y, angle) => {
        const mobile = reference.clone().transform(Transform.rotation([x, y, 1], angle, [y, 3, x]));
        return superpose(mobile, reference).rmsd < 1e-6;
      }),
      {
        seed: 1,
        examples: [
          [0, 0, 180],
          [0, 0, 0],
        ],
      },
    );
  });

  test('never mirrors, and measures in place without it', () => {
    const reference = bpti();
    expect(rmsd(reference.clone().transform(Transform.translation([3, 4, 0])), reference)).toBeCloseTo(5);
    expect(
      superpose(reference.clone().transform(new Transform([-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0])), reference).rmsd,
    ).toBeGreaterThan(5);
  });

  test('pairs renumbered chains by their sequence', () => {
    const [reference, mobile] = [bpti(), bpti()];
    for (const number of [1, 2, 39, 40]) mobile.residue(number)!.destroy();
    for (const residue of mobile.residues()) residue.number += 100;
    mobile.chains()[0].name = 'Z';
    expect(() => superpose(mobile, reference)).toThrow(ChemistryError);
    const { pairs, rmsd: deviation } = superpose(mobile, reference, { pairBy: 'sequence', select: 'name(CA)' });
    expect([pairs.length, Math.round(1000 * deviation)]).toEqual([54, 0]);
  });
});

test('the checker finds each kind of fault, changes nothing, and passes a sound structure', () => {
  const system = bpti();
  normalizeNames(system);
  expect(checkStructure(system)).toEqual([]);
  remove(system.residue(15)!, 'CE NZ');
  system.residue(26)!.destroy();
  const [oxygen, carbon] = [atomOf(system, 32, 'OG1'), atomOf(system, 32, 'CG2')];
  [oxygen.position, carbon.position] = [carbon.position, oxygen.position];
  addLoose(system, 'HOH', { O: atomOf(system, 39, 'NH1').position.add(new Vector3(0, 0, 0.1)) });
  const problems = checkStructure(system);
  expect(problems.slice(0, 3).map(({ message }) => message)).toEqual([
    'I:LYS15 lacks CE, NZ.',
    'The chain is broken between I:ALA25 and I:ALA27.',
    'I:THR32:CB has the wrong chirality.',
  ]);
  expect(problems.filter(({ code }) => code === 'clash').flatMap(({ atoms }) => atoms)).toContain(
    atomOf(system, 39, 'NH1'),
  );
  expect(system.countBonds()).toBe(0);
  reconstructFragments(system);
  expect(checkStructure(system).map(({ message }) => message)).toEqual(problems.slice(1).map(({ message }) => message));
});

test.each([
  ['mark', 454],
  ['keep', 6],
  ['remove', 448],
])('the selector can %s atoms', (action, count) => {
  const system = bpti();
  system.apply(registry.create('processor', 'BALL::Selector', { expression: 'name(SG)', action }));
  expect([system.countAtoms(), system.hasSelection]).toEqual([count, action === 'mark']);
});

test('the checker numbers unnamed atoms, and finds no clash in a drawing', () => {
  const clashesAt = (z: number) => {
    const molecule = new Molecule();
    const [a, b, c, d] = [0, 1.5, 3.5, 5].map((x) => molecule.createAtom({ element: 'C', position: [x, 0, z] }));
    a.createBond(b);
    c.createBond(d);
    return checkStructure(molecule).map(({ message }) => message);
  };
  expect([clashesAt(1), clashesAt(0)]).toEqual([['C (atom 2) and C (atom 3) are only 2.00 Å apart.'], []]);
});
