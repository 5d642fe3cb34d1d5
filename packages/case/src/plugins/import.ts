import { existsSync, readFileSync } from 'node:fs';
import { register } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { workerEntry } from '@hydroflex/common/workers';
import { isEsModule, isTypeScript, PLUGIN_QUERY } from './source.ts';

/** Each thread registers the hooks for itself. */
let hasHooks = false;

/** Tells whether the nearest package.json keeps Node from loading a .js file in `folder` silently as an ES module. */
function isInCommonJsProject(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return !/"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isInCommonJsProject(dirname(folder));
}

/** The hooks need a thread of their own, so they are used only for files that Node cannot load by itself. */
const needsHooks = (path: string, source: string): boolean =>
  isTypeScript(path) || /\.m?ts['"]/.test(source) || (isEsModule(source) && isInCommonJsProject(dirname(path)));

/** The default export of the plug-in at `path`. The digest makes a program that runs many cases see a changed file. */
export async function importPlugin(path: string, source: string, digest: string): Promise<unknown> {
  if (!hasHooks && needsHooks(path, source)) {
    register(workerEntry('hooks', import.meta.url));
    hasHooks = true;
  }
  return (await import(`${pathToFileURL(path)}${PLUGIN_QUERY}${digest}`)).default;
}
