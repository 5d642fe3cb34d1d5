// Compiles each package's AssemblyScript kernels into a module that holds the WebAssembly as text, so that the bundle
// needs no files beside it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(import.meta.url);
const packages = resolve(script, '../../packages');
const COMMON = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--use', 'abort='];
// They warn of vectors at the module's border and of 64-bit memories, and we have neither.
COMMON.push('--disableWarning', '112', '--disableWarning', '201');
const FLAGS: Record<string, string[]> = {
  geometry: [],
  'shell-fem': [],
  'fluid-mps': ['--enable', 'threads', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
};

/** AssemblyScript's decorator is not TypeScript, so the kernels write it as a comment, which the linter can read. */
const readKernel = (path: string): string | null =>
  existsSync(path) ? readFileSync(path, 'utf8').replaceAll('// @inline', '@inline') : null;

function fingerprint(name: string): string {
  const hash = createHash('sha256').update(readFileSync(script));
  for (const source of new Set(['geometry', name])) {
    const folder = join(packages, source, 'kernels');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
    for (const file of files.sort()) hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex');
}

async function compile(name: string): Promise<Uint8Array> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main(
    [
      'kernels/index.ts',
      '--baseDir',
      join(packages, name),
      '--outFile',
      'kernels.wasm',
      '--debug',
      ...COMMON,
      ...FLAGS[name],
    ],
    {
      readFile: (file, base) => readKernel(resolve(base, file)),
      writeFile: (_file, contents) => {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`The kernels of ${name} do not compile:\n${stderr.toString()}`);
  return binary;
}

for (const name of Object.keys(FLAGS)) {
  const header = `// Built by scripts/build-kernels.ts from sources ${fingerprint(name)}.\n`;
  const target = join(packages, name, 'generated', 'kernels.ts');
  if (existsSync(target) && readFileSync(target, 'utf8').startsWith(header)) continue;
  const text = Buffer.from(await compile(name)).toString('base64');
  mkdirSync(resolve(target, '..'), { recursive: true });
  writeFileSync(target, `${header}export const KERNELS: string = '${text}';\n`);
}
