import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { writeText } from '../files/write.ts';
import { distinctNames, safeName } from '../output/escape.ts';
import { renderSvg } from '../plot/svg.ts';
import type { Validation } from './validation.ts';

export const TABLE_HEADINGS = ['figure', 'run', 'result', 'target', 'verdict'];

export const tableOf = ({ verdicts }: Validation): string[][] =>
  verdicts.map(({ figure, run, result, target, status }) => [figure, run, result, target, status]);

const row = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replace(/[|<]/g, '\\$&')).join(' | ')} |`;

/**
 * Writes a case's section of a Markdown page, in place of the one before, and its plots in a folder named after the
 * page. A page that is published leaves out the curves of `--reference`, which are not ours to pass on.
 */
export function writeSection(page: string, validation: Validation, flags: string, published: boolean): void {
  const { name, title, description, source } = validation.definition;
  const folder = basename(page, extname(page));
  const stems = distinctNames(
    validation.plots.map((plot) => `${name}-${plot.title}`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')),
  );
  const pictures = validation.plots.map((plot, index) => {
    const curves = plot.curves.filter(({ kind }) => !published || kind !== 'measured');
    writeText(join(dirname(page), folder, `${stems[index]}.svg`), renderSvg({ ...plot, curves }));
    return `![${plot.title}](${encodeURI(`${folder}/${stems[index]}.svg`)})`;
  });
  const [start, end] = ['begin', 'end'].map((word) => `<!-- ${word} ${safeName(name)} -->`);
  const table = [TABLE_HEADINGS, TABLE_HEADINGS.map(() => '---'), ...tableOf(validation)].map(row).join('\n');
  const method = `Source: ${source.trim()}\n\n\`hydroflex validate ${name}${flags}\``;
  const section = [`${start}\n## ${title}`, description.trim(), method, table, ...pictures, end].join('\n\n');
  const text = existsSync(page) ? readFileSync(page, 'utf8') : '# Validation\n';
  const [from, to] = [text.indexOf(start), text.indexOf(end)];
  writeText(
    page,
    from >= 0 && to > from ? text.slice(0, from) + section + text.slice(to + end.length) : `${text}\n${section}\n`,
  );
}
