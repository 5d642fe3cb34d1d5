import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

/** An entry of the package that a program can import. */
export interface Entry {
  /** Such as `coupler`. The root entry is `hydroflex`. */
  readonly name: string;
  /** Such as `hydroflex/coupler`. */
  readonly specifier: string;
  /** The built declarations, relative to the package. */
  readonly types: string;
  /** The source, relative to the package. */
  readonly source: string;
}

/** The entries of package.json's `exports` that have types. */
export function publicEntries(): Entry[] {
  const manifest: { exports: Record<string, string | { types?: string }> } = JSON.parse(
    readFileSync(join(ROOT, 'package.json'), 'utf8'),
  );
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string' || !target.types) return [];
    const name = subpath === '.' ? 'hydroflex' : subpath.slice('./'.length);
    return {
      name,
      specifier: `hydroflex${subpath.slice(1)}`,
      types: target.types,
      source: `packages/${name}/src/index.ts`,
    };
  });
}
