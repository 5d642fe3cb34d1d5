import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, RunError } from './errors.ts';

/** Node's own recursive mkdir spins for ever where a parent exists but admits no children. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  }
}

/** Writes a plot or a page that is no part of a run, and makes its folder. */
export function writeText(path: string, text: string): void {
  try {
    makeFolder(dirname(path));
    writeFileSync(path, text);
  } catch (error) {
    throw new RunError(`cannot write ${path} (${messageOf(error)}); choose another folder with --out`);
  }
}
