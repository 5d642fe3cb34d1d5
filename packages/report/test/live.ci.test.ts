import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { drawn, launchChromium, seek } from './browser.ts';
import { unpackPage } from './pages.ts';
import { look, readings, start, succeed, visit } from './visiting.ts';

const RUN = ['run', 'case.yaml', '--out', 'run', '--threads', '1'];
/** It goes on until it is stopped. */
const ENDLESS = [
  ...RUN,
  '--serve',
  '--set',
  'time.end=2000',
  '--set',
  'output={probeInterval: 0.02, frameInterval: 0.1}',
];

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const soon = (check) => vi.waitFor(check, { timeout: 60_000, interval: 200 });

it('run --serve shows a run as it goes, and how it ends', async () => {
  const folder = scratch({ 'case.yaml': SLOSH });
  const { child, address, ended } = start(folder, ...ENDLESS);
  const { page } = await visit(browser, await address());
  await drawn(page);
  const frame = async () => Number(await page.getByLabel('Frame', { exact: true }).inputValue());
  const before = await frame();
  await soon(async () => expect(await frame()).toBeGreaterThan(before));
  expect(await page.locator('.badge').textContent()).toContain('running');
  expect((await look(page)).cool).toBeGreaterThan(3000);

  await seek(page, 1);
  child.kill('SIGINT');
  expect((await ended).status).toBe(130);
  await page.getByText('The server has stopped').waitFor();
  expect([await page.locator('.badge').textContent(), await frame()]).toEqual([expect.stringContaining('stopped'), 1]);
  const run = readRun(join(folder, 'run'));
  expect(await readings(page)).toEqual(run.summary.columns.map(({ name }) => run.column(name)[5]));
  expect(existsSync(join(folder, 'run', 'report.html'))).toBe(true);
});

it('a run goes on past a page that reads nothing, and its server ends when it is killed', async () => {
  const folder = scratch({ 'case.yaml': SLOSH });
  const { child, address, ended } = start(folder, ...ENDLESS);
  const url = await address();
  const socket = new WebSocket(`${url.replace('http', 'ws')}live`);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  socket.pause();
  const rows = () => readRun(join(folder, 'run')).time.length;
  const before = rows();
  await soon(() => expect(rows()).toBeGreaterThan(before + 20));
  child.kill('SIGKILL');
  await ended;
  await expect(fetch(url)).rejects.toThrow();
});

it('run --serve gives the same results, ends by itself, and refuses a taken port before it starts', async () => {
  const [plain, served] = [1, 2].map(() => scratch({ 'case.yaml': SLOSH }));
  const taken = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void taken.close());
  await once(taken, 'listening');
  const refused = await start(served, ...RUN, '--serve', '--port', String(taken.address().port)).ended;
  expect([refused.status, existsSync(join(served, 'run'))]).toEqual([2, false]);
  await succeed(plain, ...RUN);
  await succeed(served, ...RUN, '--serve');
  const [expected, found] = [plain, served].map((folder) => readFileSync(join(folder, 'run', 'probes.csv'), 'utf8'));
  expect(found).toBe(expected);
});

it('view shows all of 200,000 particles, a frame at a time, where the report must thin', async () => {
  const folder = scratch({ 'case.yaml': SLOSH });
  const fine = [
    'dimensions=3',
    'fluid.spacing=1.7 mm',
    'time={end: 0.48 ms, step: 0.04 ms}',
    'output={probeInterval: 0.04 ms, frameInterval: 0.04 ms}',
  ];
  await succeed(folder, ...RUN, ...fine.flatMap((setting) => ['--set', setting]));
  const report = readFileSync(join(folder, 'run', 'report.html'), 'utf8');
  expect(Buffer.byteLength(report)).toBeLessThan(25e6);
  expect(unpackPage(report).page.notes[0]).toMatch(/of the 13 frames/);

  const { child, address, ended } = start(folder, 'view', 'run');
  const { page, requests } = await visit(browser, await address());
  await drawn(page);
  await seek(page, 11);
  await seek(page, 0);
  expect(await page.locator('header p').textContent()).toContain('205,379 particles');
  expect((await look(page)).cool).toBeGreaterThan(5000);
  expect(requests.flatMap((url) => /frames\/(\d+)/.exec(url)?.[1] ?? [])).toEqual(['0', '11']);
  child.kill('SIGINT');
  expect((await ended).status).toBe(0);
});
