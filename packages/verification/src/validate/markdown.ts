import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { distinctNames, safeName } from '@hydroflex/common/escape';
import { writeText } from '@hydroflex/common/write';
import { renderSvg } from '@hydroflex/report/plot/svg';
import { z } from 'zod';
import type { Validation } from './validation.ts';
import { causesOf, STATUSES } from './verdict.ts';

export const TABLE_HEADINGS = ['figure', 'run', 'result', 'target', 'verdict'];

export const tableOf = ({ verdicts }: Pick<Validation, 'verdicts'>): string[][] =>
  verdicts.map(({ figure, run, result, target, status }) => [figure, run, result, target, status]);

const RESULT_SUFFIX = '.result.json';
const [BEGIN, END] = ['<!-- begin results -->', '<!-- end results -->'];

const text = z.string();

/** All that a page shows of one case, kept beside its plots so that the page can be made again without running it. */
const storedResult = z.object({
  format: z.literal(1),
  title: text,
  description: text,
  source: text,
  command: text,
  verdicts: z.array(
    z.object({ figure: text, run: text, result: text, target: text, status: z.enum(STATUSES), cause: text.optional() }),
  ),
  pictures: z.array(z.object({ title: text, file: text })),
});
type StoredResult = z.output<typeof storedResult>;

const folderOf = (page: string): string => join(dirname(page), basename(page, extname(page)));

const escaped = (words: string): string => words.replace(/\s+/g, ' ').replace(/[|<]/g, '\\$&');

const table = (headings: readonly string[], rows: readonly (readonly string[])[]): string =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.map(escaped).join(' | ')} |`).join('\n');

function readResult(path: string): StoredResult {
  try {
    return storedResult.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    throw new InputError(`${path} is not a stored result of this version; remove it, and publish its case again`);
  }
}

function overviewRow({ title, verdicts }: StoredResult): string[] {
  const having = (status: string): StoredResult['verdicts'] => verdicts.filter((it) => it.status === status);
  const anchor = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
  const misses = having('MISS').map(({ figure, run, result }) => `${figure}, ${run}: ${result}`);
  return [`[${title}](#${anchor})`, String(having('pass').length), misses.join('; ') || 'none'];
}

const sectionOf = (result: StoredResult, folder: string): string[] => [
  `## ${result.title}`,
  result.description,
  `Source: ${result.source}`,
  `\`${result.command}\``,
  table(TABLE_HEADINGS, tableOf(result)),
  ...causesOf(result.verdicts).map(escaped),
  ...result.pictures.map(({ title, file }) => `![${title}](${encodeURI(`${folder}/${file}`)})`),
];

/** Makes the page's results anew from every stored one. What stands before and after them is kept. */
function writeResults(page: string): void {
  const folder = folderOf(page);
  const results = readdirSync(folder)
    .filter((file) => file.endsWith(RESULT_SUFFIX))
    .sort()
    .map((file) => readResult(join(folder, file)));
  const overview = table(['case', 'targets met', 'missed'], results.map(overviewRow));
  const block = [BEGIN, overview, ...results.flatMap((it) => sectionOf(it, basename(folder))), END].join('\n\n');
  const old = existsSync(page) ? readFileSync(page, 'utf8') : '# Validation\n';
  const [from, to] = [old.indexOf(BEGIN), old.lastIndexOf(END)];
  writeText(
    page,
    from >= 0 && to > from ? old.slice(0, from) + block + old.slice(to + END.length) : `${old}\n${block}\n`,
  );
}

/**
 * Stores a case's result and plots in a folder named after a Markdown page, and brings the page up to date.
 * A page that is published leaves out the curves of `--reference`, which are not ours to pass on.
 */
export function addToPage(page: string, validation: Validation, flags: string, published: boolean): void {
  const { name, title, description, source } = validation.definition;
  const stems = distinctNames(
    validation.plots.map((plot) => `${name}-${plot.title}`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')),
  );
  const pictures = validation.plots.map((plot, index) => {
    const curves = plot.curves.filter(({ kind }) => !published || kind !== 'measured');
    const file = `${stems[index]}.svg`;
    writeText(join(folderOf(page), file), renderSvg({ ...plot, curves }));
    return { title: plot.title, file };
  });
  const result: StoredResult = {
    format: 1,
    title,
    description: description.trim(),
    source: source.trim(),
    command: `hydroflex validate ${name}${flags}`,
    verdicts: [...validation.verdicts],
    pictures,
  };
  writeText(join(folderOf(page), `${safeName(name)}${RESULT_SUFFIX}`), `${JSON.stringify(result, null, 2)}\n`);
  writeResults(page);
}
