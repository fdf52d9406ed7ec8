import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { type Format, LimitError, OptionsError, ParseError, System } from '@ball/kernel';
import { Registry } from '@ball/registry';
import { type ReadInput, read, readChunk, readRecords, splitRecords, write } from '../index.js';
import {
  ACETATE,
  atomList,
  bondList,
  collect,
  DIPEPTIDE_CIF,
  example,
  inPieces,
  pdb,
  records,
  systems,
  textOf,
  warningCodes,
} from '../samples.fixture.js';

const facts = async (input: ReadInput, file?: string) =>
  (await systems(input, { file })).map((system) => [system.name, system.title, atomList(system), bondList(system)]);

describe.each(['pdb', 'mmcif', 'sdf', 'sdf-v3000', 'mol2', 'hin', 'xyz', 'extxyz', 'pqr', 'pdbqt'])(
  '%s reads the same',
  (format) => {
    const sample = async () => {
      const system = await read(ACETATE);
      system.name = 'acétate';
      return textOf(format === 'hin' ? system : [system, system], format);
    };

    test.each<[string, (text: string) => ReadInput]>([
      ['with a byte-order mark', (text) => `\ufeff${text}`],
      ['as UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
      ['as UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
      ['as UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
      ['as Latin-1', (text) => Buffer.from(text, 'latin1')],
      ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
      ['with CR', (text) => text.replaceAll('\n', '\r')],
      ['with trailing blank lines', (text) => `${text}\n \n\n`],
      ['without the last line ending', (text) => text.slice(0, -1)],
      ['gzipped', (text) => gzipSync(text)],
      ['from a Blob', (text) => new Blob([text])],
      ['from an ArrayBuffer', (text) => new TextEncoder().encode(text).buffer],
      ['from a web stream', (text) => new Blob([gzipSync(text)]).stream()],
      ['byte by byte', (text) => inPieces(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'), 1)],
    ])('%s', async (_, change) => {
      const text = await sample();
      expect(await facts(change(text))).toEqual(await facts(text, `X.${format.toUpperCase()}`));
    });
  },
);

test('the size of the pieces of a stream changes nothing', async () => {
  const text = ACETATE + ACETATE.replace('1.5200', 'oops00') + ACETATE;
  const outcome = async (input: ReadInput) =>
    (await records(input)).map(({ system, error }) => error?.message ?? atomList(system));
  const expected = await outcome(text);
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 900 }), async (size) => {
    expect(await outcome(inPieces(Buffer.from(text), size))).toEqual(expected);
  });
  await fc.assert(property, { seed: 2, numRuns: 30 });
});

test('an endless stream gives its first records, and is closed', async () => {
  let isClosed = false;
  async function* endless() {
    try {
      for (;;) yield ACETATE;
    } finally {
      isClosed = true;
    }
  }
  for await (const { number } of readRecords(endless())) if (number === 500) break;
  expect(isClosed).toBe(true);
});

test('chunks are plain data that parse as the whole file does', async () => {
  const text = ACETATE + ACETATE.replace('1.5200', 'oops00') + ACETATE;
  const chunks = await collect(splitRecords(text, { file: 'x.sdf' }));
  expect(chunks.map(({ number, line, bytes }) => [number, line, bytes.buffer.byteLength])).toEqual(
    [1, 17, 33].map((line, i) => [i + 1, line, ACETATE.length]),
  );
  const results = (await Promise.all(chunks.map((chunk) => collect(readChunk(structuredClone(chunk)))))).flat();
  const summary = (all: typeof results) => all.map(({ system, error }) => error?.message ?? system.source);
  const [pair, last] = await collect(splitRecords(text, { file: 'x.sdf', chunkBytes: ACETATE.length + 1 }));
  expect(summary([...(await collect(readChunk(pair))), ...(await collect(readChunk(last)))])).toEqual(summary(results));
  expect(summary(results)).toEqual(summary(await records(text, { file: 'x.sdf' })));
});

test('content wins over a misleading name, with a warning', async () => {
  const system = await read(DIPEPTIDE_CIF, { file: 'x.pdb' });
  expect([system.source!.format, warningCodes(system)]).toEqual(['mmcif', ['misnamed-file']]);
});

test.each<[ReadInput, string]>([
  ['', 'x.pdb: the file is empty.'],
  ['\ufeff \r\n', 'x.pdb: the file is empty.'],
  [gzipSync(''), 'x.pdb: the file is empty.'],
  [Uint8Array.from({ length: 999 }, (_, i) => i * 37), 'x.pdb: the file holds binary data that is not pdb.'],
  [gzipSync(example('bpti.pdb')).subarray(0, 4000), 'x.pdb: the gzip data is damaged or cut short.'],
  ['PK\x03\x04', 'x.pdb: the file is packed with zip. Unpack it first.'],
  ['<html>Not found</html>', 'x.pdb: the file holds no atoms in pdb format.'],
])('bad input gives one clear error (%#)', async (input, message) => {
  const outcome = await read(input, { file: 'x.pdb' }).catch((error) => error);
  expect(outcome).toBeInstanceOf(ParseError);
  expect(outcome.message).toContain(message);
});

test.each([{ maxAtoms: 1 }, { maxBytes: 100 }, { maxLineLength: 50 }])('refuses input past %p', async (limit) => {
  for (const text of [pdb({}, { number: 2 }), ACETATE, DIPEPTIDE_CIF]) {
    const outcome = await read(gzipSync(text), limit).catch((error) => error);
    expect(outcome).toBeInstanceOf(LimitError);
    expect(outcome.message).toContain(Object.keys(limit)[0]);
  }
});

test.each(['pdb', 'mmcif'])('a long line after atoms that were read ahead is found in %s', async (format) => {
  const text = await textOf(await read(example('bpti.pdb')), format);
  const lines = text.split('\n');
  const index = lines.findLastIndex((line) => line.startsWith('ATOM'));
  lines[index] += ' '.repeat(200);
  for (const size of [1000, 1e6]) {
    const reading = read(inPieces(Buffer.from(lines.join('\n')), size), { maxLineLength: 200 });
    await expect(reading).rejects.toMatchObject({ name: 'LimitError', line: index + 1 });
  }
});

test('wrong options are refused', async () => {
  await expect(read(ACETATE, { format: 'docx' })).rejects.toThrow('"docx" is not a known format');
  await expect(read(ACETATE, { maxAtoms: -1 })).rejects.toThrow(OptionsError);
  await expect(read(7 as never)).rejects.toThrow(OptionsError);
  await expect(write(new System(), {})).rejects.toThrow('Name the format');
});

test('writes gzip', async () => {
  const system = await read(ACETATE);
  expect(gunzipSync((await write(system, { file: 'x.SDF.gz' })).bytes).toString()).toBe(await textOf(system, 'sdf'));
});

test('a format of a few lines gets streaming, detection and located errors', async () => {
  const names: Format = {
    name: 'names',
    extensions: ['names'],
    createReader: () => ({
      split: () => 'after',
      read(bytes) {
        const name = new TextDecoder().decode(bytes).trim();
        if (name === '?') throw new ParseError('no name.', { line: 1 });
        return [new System({ name })];
      },
    }),
  };
  const registry = new Registry();
  registry.register({ kind: 'format', signature: 'Acme::Names', description: 'Names', create: () => names });
  const all = await records(gzipSync('a\n?\nb'), { file: 'x.names.gz', registry });
  expect(all.map(({ system, error }) => error?.message ?? system.name)).toEqual([
    'a',
    'x.names.gz:2: record 2: no name.',
    'b',
  ]);
});
