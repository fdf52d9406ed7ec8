import { readFileSync, writeFileSync } from 'node:fs';
import { commandLine } from './ball.fixture.js';

const { ball, path } = commandLine();
const good = ball(['convert', '-', '-', '--from', 'smiles', '--to', 'sdf'], 'CCO ethanol\n').stdout;

test.each([
  ['convert', 'x.sdf', './x.sdf'],
  ['prepare', 'x.sdf', '-o', 'x.sdf'],
  ['bondorders', 'x.sdf', '-o', 'x.sdf'],
])('%s replaces its input only if every record came through', (...parameters) => {
  const damaged = good + good.replace('0.0000', 'broken');
  writeFileSync(path('x.sdf'), damaged);
  expect(ball(parameters)).toMatchObject({ status: 1, stderr: expect.stringContaining('was not replaced') });
  expect(readFileSync(path('x.sdf'), 'utf8')).toBe(damaged);
  writeFileSync(path('x.sdf'), good);
  expect(ball(parameters).status).toBe(0);
});

test('analyze does not write over its input', () => {
  writeFileSync(path('ligands.sdf'), good);
  expect(ball(['analyze', 'ligands.sdf', '--out-dir', '.']).status).toBe(2);
  expect(readFileSync(path('ligands.sdf'), 'utf8')).toBe(good);
});
