import type { Badge, Heading, RunPage } from '../data.ts';
import { type Child, element } from '../dom.ts';
import { readable } from '../numbers.ts';

export const badge = ({ text, tone }: Badge): HTMLElement => element('span', { class: `badge ${tone}` }, text);

export const heading = (page: Heading): Child[] => [
  element('div', { class: 'title' }, element('h1', {}, page.title), page.badge && badge(page.badge)),
  element('span', { class: 'brand' }, element('b', {}, 'hydroflex'), ` ${page.version}`),
  element('p', {}, page.subtitle),
];

export const card = (title: string, ...children: Child[]): HTMLElement =>
  element('section', { class: 'card padded' }, element('h2', {}, title), ...children);

export const notices = ({ error, warnings, notes }: RunPage): Child[] => [
  error !== undefined && element('p', { class: 'notice bad' }, element('b', {}, 'The run failed: '), error),
  ...warnings.map((text) => element('p', { class: 'notice warning' }, element('b', {}, 'Warning: '), text)),
  ...notes.map((text) => element('p', { class: 'notice' }, text)),
];

function timings(phases: RunPage['phaseSeconds']): HTMLElement {
  const total = phases.reduce((sum, [, seconds]) => sum + seconds, 0);
  const rows = phases.flatMap(([phase, seconds]) => [
    element('span', {}, phase),
    element('span', { class: 'bar' }, element('i', { style: `width: ${(100 * seconds) / total}%` })),
    element('span', {}, `${readable(seconds, 3)} s`),
  ]);
  return element('div', { class: 'timings' }, ...rows);
}

export function figures({ kind, facts, phaseSeconds }: RunPage): Child[] {
  const rows = facts.flatMap(([label, text]) => [element('dt', {}, label), element('dd', {}, text)]);
  return [
    card(kind === 'preview' ? 'Set-up' : 'Run', element('dl', {}, ...rows)),
    phaseSeconds.length > 0 && card('Where the time went', timings(phaseSeconds)),
  ];
}
