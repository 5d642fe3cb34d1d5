import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { reporter } from '../../hydroflex/src/reporter.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { readRows } from '../src/probe-table.ts';
import { reportHtml } from '../src/report.ts';
import { MARKUP, runWithReport, unpackPage } from './pages.ts';

const reportIn = (folder) => unpackPage(readFileSync(join(folder, 'report.html'), 'utf8'));
const valueAt = ({ steps, low, high }, k) =>
  low[k % low.length] + (steps[k] / 65535) * (high[k % low.length] - low[k % low.length]);
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

describe('report.html', () => {
  it.each([0, 1000])('holds the rows and the frames of a run %d m from the origin', async (x) => {
    const moved = [
      `fluid.fill.0.box={min: [${x}, 0, 0], max: [${x + 0.1}, 0.1, 0.1]}`,
      `walls.tank.box={min: [${x}, 0, 0], max: [${x + 0.2}, 0.1, 0.2]}`,
      `probes.floor.at=[${x + 0.02}, 0.05, 0]`,
    ];
    const { folder, summary } = await runWithReport(scratch(), SLOSH, moved);
    const [{ page, shapes, frames }, run] = [reportIn(folder), readRun(folder)];
    expect([...page.table.times]).toEqual(run.time);
    const columns = page.table.probes.flatMap(({ columns, unit }) =>
      columns.map(({ name, values }) => [name, unit, [...values]]),
    );
    expect(columns).toEqual(summary.columns.map(({ name, unit }) => [name, unit, run.column(name)]));
    expect(page.scene.times).toEqual(summary.frameTimes);
    expect(page.notes).toEqual([]);

    const [
      { points, pointData },
      {
        particles,
        shapes: [tank],
      },
    ] = [run.frame('fluid', 5), frames[5]];
    const { origin } = page.scene;
    expect(largest(points.map((at, k) => origin[k % 3] + valueAt(particles.points, k) - at))).toBeLessThan(2e-6);
    expect(largest(pointData.pressure.map((p, k) => valueAt(particles.fields.pressure, k) - p))).toBeLessThan(0.1);
    expect(tank.displacement[0]).toBeCloseTo(0.01 * (1 - Math.cos(1)), 7);
    expect(Math.min(...shapes[0].points.filter((_, k) => k % 3 === 0)) + origin[0]).toBeCloseTo(x, 7);
  });

  it('thins frames, and then particles, to stay within its size, and says so', async () => {
    const { folder, summary } = await runWithReport(scratch(), SLOSH, [
      'fluid.spacing=4 mm',
      'time.end=0.02',
      'output.frameInterval=0.5 ms',
    ]);
    const whole = reportHtml(folder, summary);
    const frameBytes = whole.indexOf('id="frame-2"') - whole.indexOf('id="frame-1"');
    const [fewer, sparser] = [26, 37].map((dropped) => {
      const limit = whole.length - dropped * frameBytes;
      const html = reportHtml(folder, summary, limit);
      expect(html.length).toBeLessThan(1.003 * limit);
      return unpackPage(html);
    });
    expect(fewer.page.notes[0]).toContain(`${fewer.frames.length} of the 41 frames.`);
    expect(fewer.frames.length).toBeGreaterThan(10);
    expect([fewer.page.scene.times[0], fewer.page.scene.times.at(-1)]).toEqual([0, 0.02]);
    expect(sparser.page.notes[0]).toMatch(/8 of the 41 frames and \d+% of the particles/);
    const counts = new Set(sparser.frames.map(({ particles }) => particles.points.steps.length / 3));
    expect(counts.size).toBe(1);
    // The particles that are left cover the same area.
    expect(([...counts][0] * sparser.page.scene.spacing ** 2) / 0.01).toBeCloseTo(1, 0.5);
  });

  it('keeps names out of its markup', async () => {
    const names = ['name', 'probes.0.name'].map((key) => `${key}=${JSON.stringify(MARKUP)}`);
    const { folder } = await runWithReport(scratch(), SLOSH, names);
    expect(readFileSync(join(folder, 'report.html'), 'utf8')).not.toContain('<img');
    expect(reportIn(folder).page).toMatchObject({
      title: MARKUP,
      table: { probes: [{ name: MARKUP }, { name: 'floor' }] },
    });
  });

  it('shows why and where a run failed', async () => {
    const parent = scratch();
    const fail = {
      start({ outputs }) {
        const { read } = outputs.probes;
        outputs.probes.read = (time) => (time > 0.05 ? Promise.reject(new Error('the gauge broke')) : read(time));
      },
    };
    await expect(runWithReport(parent, SLOSH, [], { observers: [fail, reporter()] })).rejects.toThrow(
      'the gauge broke',
    );
    const { page, frames } = reportIn(join(parent, 'run'));
    expect(page).toMatchObject({ error: 'the gauge broke', badge: { tone: 'bad' }, opensAtEnd: true });
    expect(frames).toHaveLength(4);
  });

  it('covers the whole of a resumed run', async () => {
    const parent = scratch();
    await runWithReport(parent, SLOSH, ['time.end=0.04']);
    const { folder } = await runWithReport(parent, SLOSH, [], { resume: true });
    const { page } = reportIn(folder);
    expect(page.scene.times).toEqual([0, 0.02, 0.04, 0.06, 0.08, 0.1]);
    expect(page.table.times).toHaveLength(21);
  });

  it('keeps its charts where there are no frames, or damaged ones', async () => {
    const noFrames = reportIn((await runWithReport(scratch(), SLOSH, ['output.frameInterval=0'])).folder);
    const { folder, summary } = await runWithReport(scratch(), SLOSH);
    truncateSync(join(folder, 'frames/fluid_00002.vtu'), 2000);
    const damaged = unpackPage(reportHtml(folder, summary));
    rmSync(join(folder, 'frames'), { recursive: true });
    const cleared = unpackPage(reportHtml(folder, summary));
    for (const { page } of [noFrames, damaged, cleared])
      expect([page.scene, page.table.times.length]).toEqual([undefined, 21]);
    expect(noFrames.page.notes[0]).toContain('frameInterval');
    expect(damaged.page.notes[0]).toContain('fluid_00002.vtu is damaged');
  });
});

it('thins a long probes.csv without losing a peak, and leaves a row that is being written', () => {
  const path = join(scratch(), 'probes.csv');
  const rows = Array.from({ length: 100_000 }, (_, k) => [
    k,
    k === 31_337 ? 99 : Math.sin(k / 500),
    k === 77_777 ? -5 : 0,
  ]);
  writeFileSync(path, `time,a,b\n${rows.join('\n')}\n100000,0.5,1`);
  const {
    columns: [time, a, b],
    total,
  } = readRows(path, 3, 6000);
  expect(total).toBe(100_000);
  expect(3 * time.length).toBeLessThan(6000);
  expect([time[0], time.at(-1), time[a.indexOf(99)], time[b.indexOf(-5)]]).toEqual([0, 99_999, 31_337, 77_777]);
  expect(time).toEqual(time.toSorted());
});
