import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { anchorsOf, linksOf, ROOT, read } from './markdown.ts';

function filesIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !['node_modules', 'runs', 'generated'].includes(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}

const manual = filesIn('docs').filter((path) => path.endsWith('.md'));
const sources = ['packages', 'examples', 'validation', 'scripts'].flatMap(filesIn);
const pages = ['README.md', 'CHANGELOG.md', ...manual, ...sources.filter((path) => path.endsWith('.md'))];

function resolves(from: string, link: string) {
  const [path, anchor] = decodeURIComponent(link).split('#');
  const target = path ? join(dirname(from), path) : from;
  return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(read(target)).has(anchor));
}

test('a missing page and a missing anchor are noticed', () => {
  const links = linksOf('[a](docs/README.md#tutorials) ![b](docs/absent.png) [`c`](docs/README.md#absent) `[d](e)`');
  expect(links.map((link) => resolves('README.md', link))).toEqual([true, false, false]);
});

test('every link, picture and anchor resolves', () => {
  const broken = pages.flatMap((page) =>
    linksOf(read(page))
      .filter((link) => !/^https?:/.test(link) && !resolves(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every page that a message or a comment names exists', () => {
  const broken = sources
    .filter((path) => /\.(ts|js|py|yaml)$/.test(path))
    .flatMap((path) =>
      Array.from(read(path).matchAll(/\bdocs\/[\w/-]+\.md(#[\w-]+)?/g), ([link]) => link)
        .filter((link) => !resolves('README.md', link))
        .map((link) => `${path}: ${link}`),
    );
  expect(broken).toEqual([]);
});

test('the index lists every page', () => {
  const listed = linksOf(read('docs/README.md')).map((link) => join('docs', link));
  const isOwnPage = (page: string) => page !== 'docs/README.md' && !page.startsWith('docs/reference/api/');
  expect(manual.filter((page) => isOwnPage(page) && !listed.includes(page))).toEqual([]);
});
