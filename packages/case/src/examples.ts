import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { installation } from '@hydroflex/common/installation';
import { suggest } from '@hydroflex/common/suggest';

/** `examples/<name>.yaml`, or a folder `examples/<name>/` with a case and the files that it needs. */
export interface Example {
  readonly name: string;
  readonly file: string;
  readonly folder?: string;
  /** The first sentence of the case's opening comment. */
  readonly description: string;
}

function describe(file: string): string {
  const comment = /^(#.*\r?\n)*/.exec(readFileSync(file, 'utf8'))?.[0] ?? '';
  const text = comment.replace(/\s*^#\s*/gm, ' ').trim();
  return /^.*?\.(?= [A-Z]|$)/.exec(text)?.[0] ?? text;
}

export function listExamples(): Example[] {
  const root = join(installation.root, 'examples');
  const examples = readdirSync(root, { withFileTypes: true }).flatMap((entry): Example[] => {
    const path = join(root, entry.name);
    if (entry.name.endsWith('.yaml'))
      return [{ name: entry.name.slice(0, -5), file: path, description: describe(path) }];
    const cases = entry.isDirectory() ? readdirSync(path).filter((name) => name.endsWith('.yaml')) : [];
    if (cases.length === 0) return [];
    const file = join(path, cases.includes('case.yaml') ? 'case.yaml' : cases[0]);
    return [{ name: entry.name, file, folder: path, description: describe(file) }];
  });
  return examples.sort((a, b) => a.name.localeCompare(b.name));
}

/** The case file that a command's argument names: a file, an example, or a folder with a `case.yaml`. */
export function findCase(source: string): string {
  if (existsSync(source) && !statSync(source).isDirectory()) return source;
  if (existsSync(join(source, 'case.yaml'))) return join(source, 'case.yaml');
  const examples = listExamples();
  const example = examples.find(({ name }) => name === source);
  if (example) return example.file;
  const names = examples.map(({ name }) => name);
  throw new InputError(`"${source}" is neither a case file nor an example; ${suggest(source, names, 'the examples')}`);
}
