import { describe, expect, it } from 'vitest';
import { createRun, fitStep, type RunOptions, type RunSnapshot } from '../src/index.ts';
import { linkedMass, springMass, twoMasses } from './oscillator.ts';

async function record(options: Partial<RunOptions<number, never>> & { interval?: number }, stopAt = Infinity) {
  const pair = twoMasses();
  const probes = { interval: options.interval ?? 0.1, sample: () => pair.structures[0].state.x };
  const run = createRun({ ...pair, step: 0.01, end: 1, probes, checkpoints: {}, ...options });
  const rows: { time: number; value: number }[] = [];
  const snapshots: RunSnapshot[] = [];
  run.probes$.subscribe((row) => rows.push(row) && row.time >= stopAt && run.stop());
  run.checkpoints$.subscribe((snapshot) => snapshots.push(snapshot));
  const result = await run.execute();
  return { ...pair, result, rows, snapshots, times: rows.map((row) => row.time), statistics: run.statistics() };
}

describe('the run loop', () => {
  it('samples at the start, at each multiple of the interval, and once at the end', async () => {
    expect((await record({})).times).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
    expect((await record({ interval: 0.333 })).times).toEqual([0, 0.33, 0.67, 1]);
    expect((await record({ end: 0.255 })).times).toEqual([0, 0.1, 0.2, 0.255]);
    expect((await record({ end: 0.03, interval: 1e-4 })).times).toEqual([0, 0.01, 0.02, 0.03]);
    expect((await record({ end: 0.004 })).times).toEqual([0, 0.004]);
    expect((await record({ interval: 0 })).times).toEqual([]);
  });

  it('counts steps in integers', async () => {
    const { fluid, statistics } = await record({ step: 1e-4, end: 0.6, coupling: { fluidSteps: 3 } });
    expect([fluid.state.steps, statistics.windows]).toEqual([6000, 2000]);
    expect(fitStep(3e-4, 2e-3)).toBe(2e-3 / 7);
    expect(fitStep(0.1, 0.3)).toBeCloseTo(0.1, 15);
  });

  it('runs a fluid alone and structures alone, and then ignores the coupling options', async () => {
    const [fluid, mass] = [linkedMass(), springMass({ x: 1 })];
    await createRun({ fluid, step: 0.1, end: 1, coupling: { fluidSteps: 4 } }).execute();
    await createRun({ structures: [mass], step: 1e-3, end: 1 }).execute();
    expect(fluid.state.steps).toBe(10);
    expect(mass.state.x).toBeCloseTo(Math.cos(1), 6);
  });

  it('lets a timer stop a run whose participants never wait', async () => {
    const run = createRun({ ...twoMasses(), step: 1e-3, end: 1e9 });
    setTimeout(() => run.stop(), 20);
    expect((await run.execute()).status).toBe('stopped');
  });

  it('continues from a stop as if unbroken', async () => {
    const [whole, first] = [await record({}), await record({}, 0.4)];
    const second = await record({ resume: first.snapshots[0] });
    expect(first.result).toEqual({ status: 'stopped', time: 0.4 });
    expect([...first.rows, ...second.rows]).toEqual(whole.rows);
    expect(second.statistics).toEqual(whole.statistics);
  });

  it('continues to a later end as if unbroken, also from an end between two windows', async () => {
    const [whole, first] = [await record({}), await record({ end: 0.255, checkpoints: { interval: 0.1 } })];
    expect(first.snapshots.map((snapshot) => snapshot.time)).toEqual([0.1, 0.2, 0.25]);
    expect((await record({ resume: first.snapshots[2] })).rows).toEqual(whole.rows.slice(3));
  });

  it('rejects with the error given to stop, takes no checkpoint, and completes its streams', async () => {
    const run = createRun({ ...twoMasses(), step: 0.1, end: 1, checkpoints: {} });
    const events: string[] = [];
    run.checkpoints$.subscribe({ next: () => events.push('checkpoint'), complete: () => events.push('complete') });
    run.stop(new Error('disk full'));
    await expect(run.execute()).rejects.toThrow('disk full');
    expect(events).toEqual(['complete']);
  });

  it('refuses times that would never end', () => {
    expect(() => createRun({ step: 0, end: 1 })).toThrow('step must be a positive time');
    expect(() => createRun({ step: 1, end: Number.NaN })).toThrow('end must be a positive time');
  });
});
