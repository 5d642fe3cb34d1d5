import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** This maps the name of each file in a folder to its text. */
export type Files = ReadonlyMap<string, string>;

export const readFiles = (folder: string): Files =>
  new Map(
    (existsSync(folder) ? readdirSync(folder) : []).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

/** Leaves these files in the folder, and no others. */
export function replaceFiles(folder: string, files: Files): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
}

const linesOnlyIn = (text: string, other: string): string[] => {
  const known = new Set(other.split('\n'));
  return text.split('\n').filter((line) => !known.has(line));
};

/** Names each file that differs, with the lines that it has lost and gained. It is empty when none does. */
export function differences(committed: Files, current: Files): string[] {
  return [...new Set([...committed.keys(), ...current.keys()])].flatMap((name) => {
    const [before, after] = [committed.get(name), current.get(name)];
    if (before === undefined) return `${name} is missing`;
    if (after === undefined) return `${name} belongs to no entry`;
    if (before === after) return [];
    const lost = linesOnlyIn(before, after).map((line) => `  - ${line}`);
    const gained = linesOnlyIn(after, before).map((line) => `  + ${line}`);
    return [`${name} differs`, ...lost, ...gained];
  });
}
