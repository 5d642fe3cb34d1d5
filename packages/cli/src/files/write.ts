import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, RunError } from '../errors.ts';
import { makeFolder } from '../folder/run-folder.ts';

/** Writes a plot or a page that is no part of a run, and makes its folder. */
export function writeText(path: string, text: string): void {
  try {
    makeFolder(dirname(path));
    writeFileSync(path, text);
  } catch (error) {
    throw new RunError(`cannot write ${path} (${messageOf(error)}); choose another folder with --out`);
  }
}
