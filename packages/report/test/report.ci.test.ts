import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { drawn, launchChromium, savePicture, seek } from './browser.ts';
import { MARKUP, runWithReport, SPLASH, unpackPage } from './pages.ts';
import { look, readings, succeed, visit } from './visiting.ts';

const parent = mkdtempSync(join(tmpdir(), 'hydroflex é '));
const report = join(parent, 'run', 'report.html');
let browser: Browser;
let run: ReturnType<typeof readRun>;

beforeAll(async () => {
  run = readRun((await runWithReport(parent, SPLASH)).folder);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(parent, { recursive: true });
});

const STRIP = `format: 1
gravity: [0, 0, 0]
analysis: { type: static, increments: 4 }
structures:
  - name: strip
    mesh:
      rectangle: { origin: [0, 0, 0], u: [10, 0, 0], v: [0, 2, 0], divisions: [4, 1] }
    thickness: 0.1
    material: { young: 1.2e+6, poisson: 0, density: 1 }
    supports: [{ where: { x: 0 }, fix: all }]
    loads: [{ where: { x: 10 }, force: [0, 0, 2] }]
probes: [{ name: tip, type: displacement, of: strip, at: [10, 1, 0] }]
`;

const rowOf = (row) => run.summary.columns.map(({ name }) => run.column(name)[row]);
const clock = (page) => page.locator('.player output').textContent();

describe('report.html in Chromium', () => {
  it('draws the run, follows the timeline, and asks the network for nothing', async () => {
    const { page, requests } = await visit(browser, report);
    await drawn(page);
    const first = await look(page);
    expect(first.cool).toBeGreaterThan(5000);
    expect(first.warm).toBeGreaterThan(300);
    for (const frame of [1, 2, 3, 4]) {
      await seek(page, frame);
      expect(await readings(page)).toEqual(rowOf(5 * frame));
    }
    expect((await look(page)).front).toBeGreaterThan(first.front + 30);
    await page.locator('h1').click();
    await page.keyboard.press('ArrowLeft');
    expect(await clock(page)).toBe('t = 0.150 s');
    await page.keyboard.press('Home');
    await drawn(page);
    expect(await look(page)).toEqual(first);
    await page.keyboard.press('Space');
    await page.locator('.player output', { hasNotText: '0.000' }).waitFor();
    expect(requests).toEqual([page.url()]);
  });

  it('reads every row of probes.csv under the pointer, and seeks and zooms from a chart', async () => {
    const { page } = await visit(browser, report);
    const { x, y, width } = await page.locator('.u-over').first().boundingBox();
    for (const row of run.time.keys()) {
      await page.mouse.move(x + 1 + ((width - 2) * row) / 20, y + 20);
      expect((await readings(page)).slice(0, 3)).toEqual(rowOf(row).slice(0, 3));
    }
    await page.mouse.click(x + 0.52 * width, y + 20);
    expect(await clock(page)).toBe('t = 0.100 s');
    await drawn(page);
    await page.mouse.move(x + 0.75 * width, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + width - 1, y + 20, { steps: 3 });
    await page.mouse.up();
    await page.mouse.move(x + 1, y + 20);
    expect([await page.locator('.place').first().textContent(), await clock(page)]).toEqual([
      't = 0.15 s',
      't = 0.100 s',
    ]);
    await page.mouse.dblclick(x + 1, y + 20);
    await page.mouse.move(x + 2, y + 20);
    expect(await page.locator('.place').first().textContent()).toBe('t = 0 s');
  });

  it('recolours, turns, cuts, hides and saves the scene', async () => {
    const { page } = await visit(browser, report);
    await seek(page, 4);
    const pictures = [await look(page)];
    const after = async (action) => pictures[pictures.push(await action.then(() => look(page))) - 1];
    await after(page.getByLabel('Fluid colour', { exact: true }).selectOption('speed'));
    await after(page.getByLabel('Structure colour', { exact: true }).selectOption('speed'));
    await after(page.locator('.stage').dragTo(page.locator('.stage'), { targetPosition: { x: 250, y: 250 } }));
    const whole = await after(page.getByRole('button', { name: 'Front' }).click());
    await page.getByLabel('Cut', { exact: true }).selectOption('x');
    const left = await after(page.getByLabel('Position of the cut').fill('50'));
    const right = await after(page.getByText('Flip').click());
    expect(left.front).toBeLessThan(whole.front - 50);
    expect([left.warm, right.warm > 0, right.cool < 0.8 * whole.cool]).toEqual([0, true, true]);
    await page.getByText('Display').click();
    expect((await after(page.getByLabel('Show fluid').uncheck())).cool).toBe(0);
    expect(new Set(pictures.map(({ digest }) => digest)).size).toBe(pictures.length);
    const picture = await savePicture(page);
    expect([picture.toString('latin1', 1, 4), picture.readUInt32BE(16) >= 2000]).toEqual(['PNG', true]);
  });

  it('keeps its charts and its timeline without WebGL', async () => {
    const plain = await launchChromium('--disable-3d-apis');
    onTestFinished(() => plain.close());
    const { page } = await visit(plain, report);
    expect(await page.locator('.scene').textContent()).toContain('no WebGL');
    await seek(page, 3);
    expect(await readings(page)).toEqual(rowOf(15));
    expect((await look(page, '.plot canvas')).cool).toBeGreaterThan(100);
  });

  it('fits a phone in two dimensions, and shows names as text', async () => {
    const names = ['name', 'probes.0.name'].map((key) => `${key}=${JSON.stringify(MARKUP)}`);
    const { folder } = await runWithReport(scratch(), SLOSH, names);
    const { page } = await visit(browser, join(folder, 'report.html'), { width: 360, height: 640 });
    await drawn(page);
    expect((await look(page)).cool).toBeGreaterThan(3000);
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.images.length])).toEqual([360, 0]);
    expect([await page.title(), await page.locator('h1').textContent()]).toEqual([`${MARKUP} · hydroflex`, MARKUP]);
    expect(await page.locator('figcaption b').allTextContents()).toEqual([MARKUP, 'floor']);
  });
});

describe('the pages of structures alone', () => {
  it('draws a load curve, and opens at the full load', async () => {
    const { folder } = await runWithReport(scratch(), STRIP);
    const { page } = await visit(browser, join(folder, 'report.html'));
    await drawn(page);
    const bent = await look(page);
    expect([await clock(page), (await readings(page))[2]]).toEqual([
      'load factor 1',
      readRun(folder).column('tip.z').at(-1),
    ]);
    await seek(page, 0);
    expect([bent.warm > 1000, (await look(page)).digest === bent.digest]).toEqual([true, false]);
  });

  it('lists the modes in place of charts, and shows the chosen one', async () => {
    const { folder } = await runWithReport(scratch(), STRIP, ['analysis={type: modal, modes: 2}']);
    const { page } = await visit(browser, join(folder, 'report.html'));
    await drawn(page);
    const first = await look(page);
    await page.getByText('Mode 2', { exact: true }).click();
    await drawn(page);
    expect([first.warm > 1000, (await look(page)).digest === first.digest]).toEqual([true, false]);
    expect([await clock(page), await page.locator('figure').count()]).toEqual([expect.stringMatching(/^mode 2/), 0]);
  });
});

describe('the pages of other commands', () => {
  it('check --preview draws the fill, and marks supports, loads and probes', async () => {
    const load = 'structures.plate.loads=[{where: {z: 0.1}, force: [-2, 0, 0]}]';
    await succeed(parent, 'check', 'case.yaml', '--set', load, '--preview', 'set-up.html');
    const { markers, origin } = unpackPage(readFileSync(join(parent, 'set-up.html'), 'utf8')).page.scene;
    const heights = (points) => points.map(([, , z]) => Math.round(1000 * (z + origin[2])));
    expect(markers.map(({ label, points }) => [label, heights(points)])).toEqual([
      ['clamped', [0, 0, 0]],
      ['force', [100, 100, 100]],
      ['tip (displacement)', [100]],
      ['floor (pressure)', [0]],
    ]);
    expect(markers[1].direction).toEqual([-1, 0, 0]);
    const { page } = await visit(browser, join(parent, 'set-up.html'));
    await expect.poll(async () => (await look(page)).cool, { timeout: 60_000 }).toBeGreaterThan(5000);
  });

  it('compare draws the measurement over the result', async () => {
    const rows = run.time.map((time, k) => `${time},${run.column('floor')[k] + 100}`);
    writeFileSync(join(parent, 'gauge.csv'), `time,floor\n${rows.join('\n')}\n`);
    await succeed(parent, 'compare', 'run', 'gauge.csv');
    const { page, requests } = await visit(browser, join(parent, 'run', 'compare.html'));
    expect(await page.locator('td').allTextContents()).toContain('100 Pa');
    await page.locator('.u-over').hover();
    const [result, measured] = await readings(page);
    expect([result, measured]).toEqual([run.column('floor')[10], run.column('floor')[10] + 100]);
    expect((await look(page, '.plot canvas')).cool).toBeGreaterThan(500);
    expect(requests).toHaveLength(1);
  });
});
