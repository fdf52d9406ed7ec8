import { readFile } from '@ball/formats/node';
import { analyze } from '../index.js';

test('a ligand that the first model lacks is listed, and once', async () => {
  const holo = await readFile('examples/1hpv.pdb');
  for (const residue of holo.residues()) if (residue.name !== '478' && residue.number > 5) residue.destroy();
  const apo = holo.clone();
  apo
    .residues()
    .find(({ name }) => name === '478')!
    .destroy();
  const { ligands } = await analyze([apo, holo, holo.clone()], { model: 'classic' });
  expect(ligands.map(({ molecule }) => molecule.formula)).toEqual(['C25H35N3O6S']);
});
