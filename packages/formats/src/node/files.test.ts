import { createReadStream, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { FileError } from '@ball/kernel';
import { read, readFile, readFileRecords, type RecordResult, writeFile, writeFileAtomically } from '../node.js';
import { ACETATE, atomList, collect, example, pdb, records, warningCodes } from '../samples.fixture.js';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'ball-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test.each(['x.pdb', 'X.CIF.GZ'])('writes and reads %s', async (name) => {
  const system = await read(example('bpti.pdb'));
  const path = join(folder, name);
  await writeFile(path, system);
  const copy = await readFile(path);
  expect([atomList(copy), copy.source!.file, readdirSync(folder)]).toEqual([atomList(system), path, [name]]);
});

test.each(['x.pdb', 'x.cif', 'x.cif.gz'])('%s, too large to be read at once, gives what its bytes do', async (name) => {
  const system = await read(example('1hpv.pdb'));
  const originals = system.molecules();
  for (let copy = 1; copy < 45; copy++) system.append(...originals.map((molecule) => molecule.clone()));
  const path = join(folder, name);
  await writeFile(path, system);
  const [copy, expected] = [await readFile(path), await read(readFileSync(path))];
  expect([copy.countAtoms(), copy.countResidues(), copy.countBonds(), copy.title]).toEqual([
    system.countAtoms(),
    expected.countResidues(),
    expected.countBonds(),
    system.title,
  ]);
  expect(Buffer.compare(Buffer.from(copy.coordinates().buffer), Buffer.from(system.coordinates().buffer))).toBe(0);
});

test('the bonds after the last model of a long file hold for all, but in a stream for the last alone', async () => {
  const model = `MODEL        1\n${pdb({ tail: ' C' }, { name: ' CB', tail: ' C' })}${`REMARK${'.'.repeat(999_999)}\n`.repeat(9)}ENDMDL\n`;
  const path = join(folder, 'x.pdb');
  writeFileSync(path, `${model.repeat(7)}CONECT    1    2\nEND\n`);
  const summary = ({ system }: RecordResult) =>
    `${system!.countAtoms()}/${system!.countBonds()}${warningCodes(system!)}`;
  expect((await collect(readFileRecords(path))).map(summary)).toEqual(Array(7).fill('2/1'));
  const streamed = await records(createReadStream(path), { format: 'pdb' });
  expect(streamed.map(summary)).toEqual([...Array(6).fill('2/0'), '2/1late-bonds']);
});

test('reads gzip members one after another, and refuses one that is cut short', async () => {
  const path = join(folder, 'x.sdf.gz');
  writeFileSync(path, Buffer.concat([gzipSync(ACETATE), gzipSync(ACETATE)]));
  expect(await collect(readFileRecords(path))).toHaveLength(2);
  writeFileSync(path, gzipSync(ACETATE).subarray(0, 60));
  await expect(readFile(path)).rejects.toThrow('the gzip data is damaged or cut short');
});

test('a failed write leaves the old file and nothing else', async () => {
  const path = join(folder, 'x.txt');
  await writeFileAtomically(path, 'old');
  function* failing() {
    yield 'new'.repeat(200_000);
    throw new Error('stop');
  }
  await expect(writeFileAtomically(path, failing())).rejects.toThrow('stop');
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['old', ['x.txt']]);
});

test('missing files and folders are file errors', async () => {
  await expect(readFile(join(folder, 'none.pdb'))).rejects.toThrow(FileError);
  await expect(readFile(folder)).rejects.toThrow('cannot be read: it is a folder.');
  await expect(writeFile(join(folder, 'none/x.sdf'), await read(ACETATE))).rejects.toThrow(FileError);
});
