import {
  catchError,
  combineLatest,
  delay,
  EMPTY,
  finalize,
  lastValueFrom,
  map,
  merge,
  Observable,
  share,
  take,
  tap,
  toArray,
} from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { createRun } from '../src/index.ts';
import { freeTriangle, twoMasses } from './oscillator.ts';

const full = new Error('the disk is full');

function fail() {
  throw full;
}

const failAtThirdRow = ({ time }) => time === 0.2 && fail();

function prepare() {
  const pair = twoMasses();
  const sampler = { interval: 0.1, sample: () => pair.structures[0].state.x };
  const run = createRun({
    ...pair,
    step: 0.01,
    end: 1,
    probes: sampler,
    frames: sampler,
    checkpoints: { interval: 0.1 },
  });
  return run;
}

/** Subscribes to all four streams, after the consumer under test. */
function watch(run) {
  const seen = { rows: [], checkpoints: [], completed: 0 };
  const complete = () => seen.completed++;
  run.probes$.subscribe({ next: ({ time }) => seen.rows.push(time), complete });
  run.checkpoints$.subscribe({ next: ({ time }) => seen.checkpoints.push(time), complete });
  run.frames$.subscribe({ complete });
  run.progress$.subscribe({ complete });
  return seen;
}

// Vitest fails the file on an uncaught exception or an unhandled rejection, which would end a user's process.
describe('a consumer that throws', () => {
  it.each(
    Object.entries({
      'in a function': (run) => run.probes$.subscribe(failAtThirdRow),
      'in an observer': (run) => run.frames$.subscribe({ next: failAtThirdRow, error() {} }),
      'in an async function': (run) => run.probes$.subscribe(async (row) => failAtThirdRow(row)),
      'behind a pipe': (run) => run.probes$.pipe(map((row) => row)).subscribe(failAtThirdRow),
      'behind share': (run) => run.probes$.pipe(share()).subscribe(failAtThirdRow),
      'inside an operator': (run) => run.probes$.pipe(tap(failAtThirdRow), toArray()).subscribe(),
      'in its error handler': (run) => run.probes$.pipe(tap(failAtThirdRow)).subscribe({ error: fail }),
      'in a teardown': (run) => run.probes$.pipe(take(3), finalize(fail)).subscribe(),
      'behind merge': (run) => merge(run.probes$, run.frames$).subscribe(failAtThirdRow),
      'behind combineLatest': (run) =>
        combineLatest([run.probes$, run.frames$]).subscribe(([row]) => failAtThirdRow(row)),
      'behind an operator of its own': (run) =>
        run.probes$.pipe((source) => new Observable((sink) => source.subscribe(sink))).subscribe(failAtThirdRow),
    }),
  )('%s ends the run in that window, before its checkpoint', async (_, consume) => {
    const run = prepare();
    consume(run);
    const seen = watch(run);
    await expect(run.execute()).rejects.toBe(full);
    expect(seen).toEqual({ rows: [0, 0.1, 0.2], checkpoints: [0.1], completed: 4 });
    expect(run.progress().time).toBe(0.2);
  });

  it.each(
    Object.entries({
      'in complete': (run) => run.progress$.subscribe({ complete: fail }),
      'in an async complete': (run) => run.checkpoints$.subscribe({ complete: async () => fail() }),
      'on the collected rows': (run) => run.probes$.pipe(toArray()).subscribe(fail),
      'in finalize': (run) => run.probes$.pipe(finalize(fail)).subscribe(),
    }),
  )('%s makes a finished run reject', async (_, consume) => {
    const run = prepare();
    consume(run);
    const seen = watch(run);
    await expect(run.execute()).rejects.toBe(full);
    expect([seen.rows.length, seen.completed]).toEqual([11, 4]);
  });

  it('fails the run whatever it throws', async () => {
    const run = prepare();
    run.checkpoints$.subscribe(() => {
      throw undefined;
    });
    await expect(run.execute()).rejects.toBeUndefined();
    expect(run.progress().time).toBe(0.1);
  });

  it('leaves the run alone when it handles the error itself', async () => {
    const run = prepare();
    const handled = [];
    const failing = run.probes$.pipe(tap(failAtThirdRow));
    failing.subscribe({ error: (error) => handled.push(error) });
    failing.pipe(catchError(() => EMPTY)).subscribe();
    expect((await run.execute()).status).toBe('completed');
    expect(handled).toEqual([full]);
  });

  it('causes a warning when the run has already ended', async () => {
    const warning = new Promise((resolve) => vi.spyOn(process, 'emitWarning').mockImplementationOnce(resolve));
    const run = prepare();
    await run.execute();
    run.probes$.pipe(toArray(), delay(1)).subscribe(fail);
    expect(await warning).toContain('the disk is full');
  });
});

describe('the streams', () => {
  it('are Observables of rxjs', async () => {
    const run = prepare();
    expect(run.probes$).toBeInstanceOf(Observable);
    const [rows] = await Promise.all([lastValueFrom(run.probes$.pipe(toArray())), run.execute()]);
    expect(rows).toHaveLength(11);
  });

  it("keep a consumer's changes from the participants and from other consumers", async () => {
    const triangle = freeTriangle();
    triangle.state.velocity.fill(1);
    // Both the sample and the snapshot hold the participant's own arrays.
    const structure = { ...triangle, snapshot: () => triangle.state };
    const probes = { interval: 0.25, sample: () => ({ motions: [structure.motion()], structure }) };
    const run = createRun({ structures: [structure], step: 0.25, end: 1, probes, checkpoints: { interval: 0.5 } });
    run.probes$.subscribe(({ value }) => value.motions[0].velocity.fill(Number.NaN));
    run.checkpoints$.subscribe((snapshot) => snapshot.structures[0].displacement.fill(-1));
    const [rows, snapshots] = [[], []];
    run.probes$.subscribe(({ value }) => rows.push(value));
    run.checkpoints$.subscribe((snapshot) => snapshots.push(snapshot));
    await run.execute();
    expect(rows.map(({ motions }) => motions[0].displacement[0])).toEqual([0, 0.25, 0.5, 0.75, 1]);
    expect(snapshots.map(({ structures }) => structures[0].displacement[0])).toEqual([0.5, 1]);
    expect(rows[0].structure).toBe(structure);
  });
});
