import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

/** A program can import each entry of the package. */
export interface Entry {
  /** The name is that of its package, such as `coupler`. The root entry is `hydroflex`. */
  readonly name: string;
  /** A program imports this, such as `hydroflex/coupler`. */
  readonly specifier: string;
  /** The built declarations have this path in the checkout. */
  readonly types: string;
  /** The source has this path in the checkout. */
  readonly source: string;
}

/** Returns the entries of package.json's `exports` that have types. */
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
