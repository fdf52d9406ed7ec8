// compile.ts [--check]: compiles packages/*/assembly into the JSON file that each package ships, or checks that file.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import type { Transform } from 'assemblyscript/transform';

const PACKAGES = fileURLToPath(new URL('../../../packages', import.meta.url));
const FLAGS = '-O3 --noAssert --runtime stub --enable simd --initialMemory 1 --memoryBase 16 --use abort='.split(' ');

/** A call costs as much as most of these functions do, and Node 20 does not inline WebAssembly. */
const inlining = {
  afterCompile(module: { runPasses(passes: string[]): void }): void {
    binaryen.setAlwaysInlineMaxSize(1000);
    module.runPasses(['inlining']);
  },
};

async function compile(folder: string): Promise<string> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', folder, '-o', 'out.wasm', ...FLAGS], {
    transforms: [inlining as Transform],
    writeFile: (_, contents) => void (binary = contents as Uint8Array),
  });
  if (error || !binary) throw new Error(`${folder} does not compile.\n${stderr.toString()}`, { cause: error });
  return `${JSON.stringify(Buffer.from(binary).toString('base64'))}\n`;
}

for (const name of readdirSync(PACKAGES).filter((name) => existsSync(join(PACKAGES, name, 'assembly')))) {
  const target = join(PACKAGES, name, 'src/data/wasm.json');
  const compiled = await compile(join(PACKAGES, name));
  if (!process.argv.includes('--check')) {
    writeFileSync(target, compiled);
  } else if (readFileSync(target, 'utf8') !== compiled) {
    console.error(`The WebAssembly of ${name} is not what its source compiles to. Run pnpm wasm.`);
    process.exitCode = 1;
  }
}
