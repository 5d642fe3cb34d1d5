import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { distinctNames } from '@hydroflex/common/escape';
import { writeText } from '@hydroflex/common/write';
import { renderSvg } from '@hydroflex/report/plot/svg';
import { digestOf } from './digest.ts';
import { escaped, linkTo, table } from './markdown-text.ts';
import { referenceInWords } from './references.ts';
import { folderOf, headOf, readStoredResults, type StoredResult, storeResult } from './stored-result.ts';
import type { Validation } from './validation.ts';
import { isTarget, notesOf, type Verdict } from './verdict.ts';

export const TABLE_HEADINGS = ['figure', 'run', 'result', 'target', 'verdict', 'reference'];

function referenceCell({ isGuard, reference, target }: Verdict): string {
  if (isGuard) return 'none: a guard';
  return reference && target ? referenceInWords(reference) : '';
}

export const tableOf = ({ verdicts }: Pick<Validation, 'verdicts'>): string[][] =>
  verdicts.map((it) => [it.figure, it.run, it.result, it.target, it.status, referenceCell(it)]);

const [BEGIN, END] = ['<!-- begin results -->', '<!-- end results -->'];

/** A README asks for a digest with the path of the page, and the names of the cases whose results it quotes. */
const DIGEST = /(<!-- begin digest of (\S+?)(?:: ([^>]*?))? -->).*?(<!-- end digest -->)/gs;

function overviewRow({ title, reference, verdicts }: StoredResult): string[] {
  const having = (status: string): Verdict[] => verdicts.filter((it) => it.status === status);
  const misses = having('MISS').map(({ figure, run, result }) => `${figure}, ${run}: ${result}`);
  const met = verdicts.some(isTarget) ? String(having('pass').length) : 'no target';
  return [linkTo(title), referenceInWords(reference), met, misses.join('; ') || 'none'];
}

const sectionOf = (result: StoredResult, folder: string): string[] => [
  `## ${result.title}`,
  result.description,
  `Reference: ${referenceInWords(result.reference)}. Source: ${result.source}`,
  `\`${result.command}\``,
  table(TABLE_HEADINGS, tableOf(result)),
  ...notesOf(result.verdicts).map(escaped),
  ...result.pictures.map(({ title, file }) => `![${title}](${encodeURI(`${folder}/${file}`)})`),
];

/** The page with its results made anew. What stands before and after them is kept. */
function pageText(page: string, results: readonly StoredResult[]): string {
  const overview = table(['case', 'reference', 'targets met', 'missed'], results.map(overviewRow));
  const sections = results.flatMap((it) => sectionOf(it, basename(folderOf(page))));
  const block = [BEGIN, ...digestOf(results), overview, ...sections, END].join('\n\n');
  const old = existsSync(page) ? readFileSync(page, 'utf8') : '# Validation\n';
  const [from, to] = [old.indexOf(BEGIN), old.lastIndexOf(END)];
  return from >= 0 && to > from ? old.slice(0, from) + block + old.slice(to + END.length) : `${old}\n${block}\n`;
}

function readmeText(readme: string, page: string, results: ReadonlyMap<string, StoredResult>): string {
  const path = relative(dirname(readme), page).replaceAll(sep, '/');
  return readFileSync(readme, 'utf8').replace(DIGEST, (old, begin, wanted, names: string = '', end) => {
    if (wanted !== path) return old;
    const headlines = names.split(/,\s*/).flatMap((name) => results.get(name) ?? []);
    return [begin, ...digestOf([...results.values()], path, headlines), end].join('\n\n');
  });
}

/** The texts that the stored results give to a page, and to a README.md beside it or one folder up, by their paths. */
export function textsOf(page: string): Map<string, string> {
  const results = readStoredResults(page);
  const readmes = ['.', '..'].map((folder) => resolve(dirname(page), folder, 'README.md')).filter(existsSync);
  return new Map([
    ...readmes.map((readme) => [readme, readmeText(readme, page, results)] as const),
    [resolve(page), pageText(page, [...results.values()])],
  ]);
}

/** Makes a page and its digest anew from the stored results. A README that asks for no digest is left alone. */
export function writePage(page: string): void {
  for (const [path, text] of textsOf(page)) {
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeText(path, text);
  }
}

/**
 * Stores a case's result and plots in a folder named after a Markdown page, and brings the page up to date.
 * A page that is published leaves out the curves of `--reference`, which are not ours to pass on.
 */
export function addToPage(page: string, validation: Validation, flags: string, published: boolean): void {
  const { name } = validation.definition;
  const stems = distinctNames(
    validation.plots.map((plot) => `${name}-${plot.title}`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')),
  );
  const pictures = validation.plots.map((plot, index) => {
    const curves = plot.curves.filter(({ kind }) => !published || kind !== 'measured');
    const file = `${stems[index]}.svg`;
    writeText(join(folderOf(page), file), renderSvg({ ...plot, curves }));
    return { title: plot.title, file };
  });
  const command = `hydroflex validate ${name}${flags}`;
  storeResult(page, name, { ...headOf(validation.definition), command, verdicts: [...validation.verdicts], pictures });
  writePage(page);
}
