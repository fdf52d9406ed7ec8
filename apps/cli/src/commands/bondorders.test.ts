import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { commandLine } from '../ball.fixture.js';

const { ball, path } = commandLine();
const aldehyde = (title: string) => `3\n${title}\nC 0 0 1\nO 1.21 0 1\nC -0.83 1.25 1\n`;
const titlesOf = (sdf: string) =>
  sdf
    .split('$$$$\n')
    .slice(0, -1)
    .map((record) => record.split('\n')[0]);

test('many records come out in order on two threads, and a bad one does not stop the rest', () => {
  const titles = Array.from({ length: 1200 }, (_, i) => `m${i}`.padEnd(200, '.'));
  const records = titles.map(aldehyde).toSpliced(600, 0, '2\nnowhere\nC 0 0 0\nC 0 0 0\n');
  writeFileSync(path('many.xyz'), records.join(''));
  const { status, stderr } = ball(['bondorders', 'many.xyz', '-o', 'many.sdf.gz', '--jobs', '2']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: many.xyz: record 601: .*neither bonds nor/)]);
  expect(titlesOf(gunzipSync(readFileSync(path('many.sdf.gz'))).toString())).toEqual(titles);
});

test('alternatives are ranked and tagged, through the standard streams', () => {
  const flags = ['--from', 'xyz', '--solutions', '2', '--algorithm', 'astar', '--explicit-hydrogens'];
  const { status, stdout } = ball(['bondorders', '-', '-o', '-', ...flags], aldehyde('ethanal'));
  expect([status, titlesOf(stdout)]).toEqual([0, ['ethanal', 'ethanal']]);
  expect(stdout).toMatch(
    /\n {2}7 {2}6 [^]*<BALL_RANK>\n1\n[^]*<BALL_CONFIDENCE>\n(0\.\d+|1\.0+)\n[^]*<BALL_RANK>\n2\n/,
  );
});

test('no file is left when nothing could be solved, and other formats are refused', () => {
  writeFileSync(path('cut.xyz'), '5\ncut\nC 0 0 0\n');
  writeFileSync(path('one.xyz'), aldehyde('one'));
  expect(ball(['bondorders', 'cut.xyz', '-o', 'cut.sdf.gz']).status).toBe(1);
  expect(existsSync(path('cut.sdf.gz'))).toBe(false);
  expect(ball(['bondorders', 'one.xyz', '-o', 'one.pdb']).status).toBe(2);
  expect(ball(['bondorders', 'one.xyz', '-o', 'one.sdf', '--penalty-table', 'none.xml']).stderr).toMatch(
    /^error: none.xml: /,
  );
});

test("the toolkit's formats are read, and are not taken for SD files as outputs", () => {
  writeFileSync(path('ethanal.xyz'), aldehyde('ethanal'));
  ball(['convert', 'ethanal.xyz', 'ethanal.ball']);
  expect(titlesOf(ball(['bondorders', 'ethanal.ball', '-o', '-']).stdout)).toEqual(['ethanal']);
  expect(ball(['bondorders', 'ethanal.xyz', '-o', 'ethanal.smi']).status).toBe(2);
});
