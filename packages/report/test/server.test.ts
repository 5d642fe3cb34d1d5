import { once } from 'node:events';
import { appendFileSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { unpack } from 'msgpackr';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { InputError } from '../../common/src/errors.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { servePage } from '../src/server/server.ts';
import { runWithReport, unpackPage } from './pages.ts';

async function serve(folder) {
  const server = await servePage(folder);
  onTestFinished(() => server.close());
  const { hostname, port } = new URL(server.url);
  const get = async (path, options = {}) => {
    const [response] = await once(request({ hostname, port, path, ...options }).end(), 'response');
    return { status: response.statusCode, body: Buffer.concat(await response.toArray()) };
  };
  return { get, hostname, port: Number(port), live: `ws://${hostname}:${port}/live` };
}

function watch(address) {
  const [socket, pages] = [new WebSocket(address), []];
  socket.on('message', (data) => pages.push(unpack(data)));
  onTestFinished(() => socket.terminate());
  return { socket, pages };
}

const run = async (parent = scratch()) => (await runWithReport(parent, SLOSH)).folder;
const soon = (check) => vi.waitFor(check, { timeout: 30_000 });

describe('the server of a run', () => {
  it('listens on loopback, and gives each frame on demand in single precision', async () => {
    const folder = await run();
    const { get, hostname } = await serve(folder);
    expect(hostname).toBe('127.0.0.1');
    const { page, frames } = unpackPage(String((await get('/')).body));
    expect([page.scene.times.length, frames.length]).toEqual([6, 0]);
    const { particles } = unpack((await get('/frames/4')).body);
    const { points, pointData } = readRun(folder).frame('fluid', 4);
    expect(particles.fields.pressure).toEqual(pointData.pressure);
    expect(particles.points).toEqual(Float32Array.from(points, (at, k) => at - page.scene.origin[k % 3]));
  });

  it('serves no file by its name, and no other site', async () => {
    const { get, live } = await serve(await run());
    for (const path of [
      '/../case.yaml',
      '/%2e%2e/case.yaml',
      '/frames/../../case.yaml',
      '/summary.json',
      '/frames/6',
      '/frames/-1',
      '/%',
    ]) {
      expect([path, (await get(path)).status]).toEqual([path, 404]);
    }
    expect((await get('/', { headers: { host: 'site.example' } })).status).toBe(403);
    expect((await get('/', { method: 'POST' })).status).toBe(405);
    const [error] = await once(new WebSocket(live, { origin: 'http://site.example' }), 'error');
    expect(error.message).toContain('403');
  });

  it('follows no link and no name out of the folder', async () => {
    const parent = scratch();
    const folder = await run(parent);
    const { get } = await serve(folder);
    renameSync(join(folder, 'frames/fluid_00000.vtu'), join(parent, 'fluid_00000.vtu'));
    symlinkSync(join(parent, 'fluid_00000.vtu'), join(folder, 'frames/fluid_00000.vtu'));
    expect(String((await get('/frames/0')).body)).toContain('leads out of');

    const summary = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
    summary.parts[0].stem = '../../fluid';
    writeFileSync(join(folder, 'summary.json'), JSON.stringify(summary));
    expect(unpackPage(String((await get('/')).body)).page.notes[0]).toContain('leads out of');
    expect((await get('/frames/0')).status).toBe(404);
  });

  it('refuses a folder without a run, a damaged summary and a taken port', async () => {
    const folder = await run();
    await expect(servePage(folder, (await serve(folder)).port)).rejects.toThrow(/in use; give another --port/);
    await expect(servePage(scratch())).rejects.toThrow(/holds no run/);
    const summary = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
    for (const key of ['case', 'parts', 'frameTimes', 'phaseSeconds', 'warnings', 'time']) {
      writeFileSync(join(folder, 'summary.json'), JSON.stringify({ ...summary, [key]: null }));
      await expect(servePage(folder)).rejects.toThrow(InputError);
    }
  });

  it('queues nothing for a page that has stalled, and then sends it the newest state', async () => {
    const folder = await run();
    const { live } = await serve(folder);
    const [stalled, lively] = [watch(live), watch(live)];
    lively.socket.on('message', () => lively.socket.send('next'));
    await soon(() => expect([stalled.pages.length, lively.pages.length]).toEqual([1, 1]));
    for (const time of [1, 2, 3]) {
      appendFileSync(join(folder, 'probes.csv'), `${time},0,0,0,0\n`);
      await soon(() => expect(lively.pages.at(-1).table.times.at(-1)).toBe(time));
    }
    await sleep(50);
    expect(stalled.pages).toHaveLength(1);
    stalled.socket.send('next');
    await soon(() => expect(stalled.pages.map(({ table }) => table.times.at(-1))).toEqual([0.1, 3]));
  });

  it('shows the frames of a killed run, and does not call it running', async () => {
    const folder = await run();
    const summary = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
    writeFileSync(
      join(folder, 'summary.json'),
      JSON.stringify({ ...summary, status: 'running', time: 0, frameTimes: [] }),
    );
    const { page } = unpackPage(String((await (await serve(folder)).get('/')).body));
    expect([page.badge.text, page.scene.times]).toEqual(['cut off at 100%', summary.frameTimes]);
  });
});
