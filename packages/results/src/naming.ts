import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, FolderError, messageOf } from '@hydroflex/common/errors';
import { safeName } from '@hydroflex/common/escape';
import { makeFolder } from '@hydroflex/common/write';

const RUNS = 'runs';

/** Makes `runs/<name>-<number>`, with a number above any before it. */
export function newFolder(name: string): string {
  for (let number = latestNumber(name) + 1; ; number++) {
    try {
      makeFolder(RUNS);
      mkdirSync(numbered(name, number));
      return numbered(name, number);
    } catch (error) {
      if (codeOf(error) === 'EEXIST' && existsSync(numbered(name, number))) continue;
      throw new FolderError(`cannot make ${numbered(name, number)} (${messageOf(error)}); choose a folder with --out`);
    }
  }
}

/** The folder that `newFolder` made last. */
export function latestFolder(name: string): string {
  if (latestNumber(name) > 0) return numbered(name, latestNumber(name));
  throw new FolderError(`there is no run of "${name}" under ${RUNS}/ to resume; name its folder with --out`);
}

const numbered = (name: string, number: number): string =>
  join(RUNS, `${safeName(name)}-${String(number).padStart(3, '0')}`);

function latestNumber(name: string): number {
  try {
    const matches = readdirSync(RUNS).map((entry) => /^(.*)-(\d{3,9})$/.exec(entry));
    return matches.reduce(
      (latest, match) => (match?.[1] === safeName(name) ? Math.max(latest, Number(match[2])) : latest),
      0,
    );
  } catch {
    return 0;
  }
}
