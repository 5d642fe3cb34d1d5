import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { schemaComment } from '@hydroflex/case/editor-schema';
import { listExamples } from '@hydroflex/case/examples';
import { InputError, messageOf } from '@hydroflex/common/errors';
import { formatColumns } from '@hydroflex/common/format';
import { suggest } from '@hydroflex/common/suggest';
import { makeFolder } from '@hydroflex/common/write';
import { quoted, say } from '../terminal.ts';

export function examples(): void {
  say(formatColumns(listExamples().map(({ name, description }) => [name, description])));
  say('\nRun one with "hydroflex run <name>", or copy it with "hydroflex init <name>".');
}

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (file) => statSync(join(folder, file)).isFile() && !/^runs\b|__pycache__/.test(file),
  );

export function init(name: string, directory: string): void {
  const all = listExamples();
  const names = all.map((it) => it.name);
  const example = all[names.indexOf(name)];
  if (!example) throw new InputError(`there is no example "${name}"; ${suggest(name, names, 'the examples')}`);
  const files = example.folder ? filesIn(example.folder) : [basename(example.file)];
  const taken = files.find((file) => existsSync(join(directory, file)));
  if (taken) throw new InputError(`${join(directory, taken)} exists already; give another folder`);
  const caseFile = join(directory, basename(example.file));
  try {
    for (const file of files) {
      makeFolder(dirname(join(directory, file)));
      copyFileSync(join(dirname(example.file), file), join(directory, file));
    }
    writeFileSync(caseFile, `${schemaComment(directory)}\n${readFileSync(example.file, 'utf8')}`);
  } catch (error) {
    throw new InputError(`cannot write to ${directory} (${messageOf(error)}); give another folder`);
  }
  say(`Wrote ${files.map((file) => join(directory, file)).join(', ')}.`);
  say(`Edit it, then: hydroflex run ${quoted(caseFile)}`);
}
