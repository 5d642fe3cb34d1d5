import { Chart } from '../charts/chart.ts';
import type { Comparison, ComparisonPage } from '../data.ts';
import { element, fill } from '../dom.ts';
import { badge, heading } from './sections.ts';

function table({ headings, rows }: Comparison): HTMLElement {
  const head = element('tr', {}, ...headings.map((text) => element('th', {}, text)));
  const body = rows.map((row) =>
    element(
      'tr',
      {},
      ...row.map((cell, k) =>
        element('td', { 'data-heading': headings[k] }, typeof cell === 'string' ? cell : badge(cell)),
      ),
    ),
  );
  return element('div', { class: 'table' }, element('table', {}, head, ...body));
}

function section(comparison: Comparison, index: number): HTMLElement {
  const charts = comparison.figures.map(
    (figure) => new Chart(figure, { along: 'x', describe: (at) => `at ${at}` }).node,
  );
  return element(
    'section',
    { class: 'card padded comparison', id: `comparison-${index}` },
    element(
      'div',
      { class: 'title' },
      element('h2', {}, comparison.title),
      comparison.badge && badge(comparison.badge),
    ),
    ...comparison.paragraphs.map((text) => element('p', {}, text)),
    comparison.rows.length > 0 && table(comparison),
    charts.length > 0 && element('div', { class: 'charts' }, ...charts),
  );
}

export function showComparisons(root: HTMLElement, page: ComparisonPage): void {
  const links = page.comparisons.map(({ title, badge }, index) =>
    element('a', { href: `#comparison-${index}`, class: `badge ${badge?.tone ?? 'plain'}` }, title),
  );
  root.className = 'narrow';
  fill(
    root,
    element('header', {}, ...heading(page)),
    links.length > 2 && element('nav', {}, ...links),
    ...page.comparisons.map(section),
  );
}
