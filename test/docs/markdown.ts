import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

const FENCE = /^```(\w*)(.*)\n([\s\S]*?)^```$/gm;

/** The fenced blocks of a page. `file` is the block's title, and `append` says that it continues that file. */
export const blocksOf = (page: string) =>
  Array.from(page.matchAll(FENCE), ([, language, info, text]) => ({
    language,
    text,
    file: /title="(.+?)"/.exec(info)?.[1],
    append: info.endsWith(' append'),
  }));

/** The targets of a page's links and pictures. */
export function linksOf(page: string) {
  const prose = page.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
  return Array.from(prose.matchAll(/\]\(([^)\s]+)\)/g), ([, target]) => target);
}

/** The anchors that GitHub gives a page's headings, and those that the page sets itself. */
export function anchorsOf(page: string) {
  const anchors = new Set(Array.from(page.matchAll(/<a (?:id|name)="(.+?)"/g), ([, id]) => id));
  for (const [, heading] of page.replace(FENCE, '').matchAll(/^#+ +(.+)$/gm)) {
    const slug = heading
      .replace(/\[(.*?)\]\(.*?\)/g, '$1')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}
