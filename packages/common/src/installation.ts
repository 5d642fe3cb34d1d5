import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Walks up to the package, because this file lies at different depths in the sources and in the bundle. */
function findPackage(directory: string): { root: string; version: string } {
  const file = join(directory, 'package.json');
  const manifest = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  if (manifest.name === 'hydroflex') return { root: directory, version: manifest.version };
  if (dirname(directory) === directory) throw new Error('the package.json of hydroflex is missing; install it again');
  return findPackage(dirname(directory));
}

/** The folder that holds `examples/` and `validation/`, and the version installed there. */
export const installation = findPackage(dirname(fileURLToPath(import.meta.url)));
