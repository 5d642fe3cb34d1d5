import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { transform } from 'sucrase';

/** The exports of a TypeScript file that imports only others like it, and Node's modules. Node 20 cannot load one. */
export function loadScript(path: string): Record<string, unknown> {
  const { code } = transform(readFileSync(path, 'utf8'), {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
    filePath: path,
  });
  const exports = {};
  const load = (name: string): unknown =>
    name.endsWith('.ts') ? loadScript(resolve(dirname(path), name)) : createRequire(resolve(path))(name);
  compileFunction(code, ['exports', 'require'], { filename: path })(exports, load);
  return exports;
}
