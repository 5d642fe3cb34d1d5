import { ProbeCharts } from '../charts/probes.ts';
import type { RunPage, Shape } from '../data.ts';
import { button, element, fill } from '../dom.ts';
import { embeddedFrames, followServer, servedFrames } from '../frame-source.ts';
import { nearest, readable, rowsOfFrames } from '../numbers.ts';
import { Player } from '../player.ts';
import { ScenePanel } from '../scene/panel.ts';
import { card, figures, heading, notices } from './sections.ts';

/** This many frames are fetched ahead of the one that plays. */
const LOOK_AHEAD = 2;
const SERVER_GONE = 'The server has stopped. To see every frame, open report.html or use "hydroflex view".';

function frameLabel({ kind, scene }: RunPage, index: number): string {
  const times = scene?.times ?? [];
  if (kind === 'preview') return '';
  if (kind === 'modal') return `mode ${index + 1}: ${readable(times[index], 5)} Hz`;
  if (kind === 'static') return `load factor ${readable(times[index])}`;
  const decimals = Math.max(0, Math.min(9, 1 - Math.floor(Math.log10(times[1] - times[0] || 0.1))));
  return `t = ${times[index].toFixed(decimals)} s`;
}

/** Builds the page of a run or of a set-up. A `served` one keeps up with its run. */
export function showRun(root: HTMLElement, first: RunPage, shapes: readonly Shape[], served: boolean): void {
  let page = first;
  let rows: number[] = [];
  const load = served ? servedFrames() : embeddedFrames;
  const panel = first.scene && new ScenePanel(first, first.scene, shapes);
  const player: Player | undefined =
    panel &&
    new Player({
      swings: page.kind === 'modal',
      swing: (amplitude) => panel.swing(amplitude),
      label: (index) => frameLabel(page, index),
      async show(index, isPlaying): Promise<void> {
        const times = page.scene?.times ?? [];
        const frame = panel.canDraw ? load(index, times[index]) : undefined;
        for (let next = index + 1; frame && served && isPlaying && next <= index + LOOK_AHEAD; next++) {
          if (next < times.length) void load(next, times[next]);
        }
        await panel.show(frame, frameLabel(page, index));
        charts.mark(rows[index]);
        for (const [k, mode] of modes.entries()) mode.setAttribute('aria-pressed', String(k === index));
      },
    });
  const modes = page.frequencies.map((frequency, k) => {
    const mode = button(element('span', {}, `Mode ${k + 1}`), 'Show this mode', () => player?.seek(k));
    mode.append(element('b', {}, `${readable(frequency, 5)} Hz`));
    return mode;
  });
  const side = element('section', { class: 'card padded charts' });
  if (modes.length > 0)
    side.append(element('div', { class: 'modes' }, element('h2', {}, 'Natural frequencies'), ...modes));
  // The probes of a modal analysis have one row, which makes no curve.
  const table = page.kind === 'modal' ? { ...page.table, probes: [] } : page.table;
  const charts = new ProbeCharts(side, table, page.kind === 'static', (row) =>
    player?.seek(nearest(rows.length, (k) => rows[k] - row)),
  );
  if (player && page.kind !== 'preview') panel?.node.append(player.node);

  const [header, messages, numbers] = [element('header'), element('div'), element('div', { class: 'stack' })];
  const offline = element('p', { class: 'notice', hidden: '' }, SERVER_GONE);
  const caseCard = card('Case', element('pre', { tabindex: 0 }, page.caseText));
  fill(
    root,
    header,
    element('div', { class: 'notices' }, messages, offline),
    element('div', { class: 'results' }, panel?.node, side.hasChildNodes() && side),
    element('div', { class: 'details' }, numbers, caseCard),
  );
  const refresh = (follow: boolean): void => {
    fill(header, ...heading(page));
    fill(messages, ...notices(page));
    fill(numbers, ...figures(page));
    rows = rowsOfFrames(page.table.times, page.scene?.times ?? []);
    if (page.scene) player?.setCount(page.scene.times.length, follow);
    else charts.mark(page.table.times.length - 1);
  };
  refresh(page.opensAtEnd);
  if (!served) return;
  const onPage = (next: RunPage): void => {
    if (next.identity !== first.identity) return void location.reload();
    const follow = page.opensAtEnd;
    page = next;
    charts.update(page.table);
    if (page.scene) panel?.update(page.scene);
    refresh(follow);
  };
  followServer(onPage, (isOpen) => {
    offline.hidden = isOpen;
  });
}
