import type { FluidParticipant, Progress, RunSnapshot, Sample } from '@hydroflex/coupler';
import type { Checkpoint, Overlap } from '@hydroflex/results/checkpoint/store';
import type { Frame } from '@hydroflex/results/grid';
import { Subject } from 'rxjs';
import { type FrameSampler, frameSampler } from './frames.ts';
import type { Model } from './model.ts';
import { attachProbes, type ProbeSet } from './probes/probe-set.ts';

/** Stores a run's results. A throw from it fails the run. */
export interface ResultStore {
  /** The fluid as the coupler should see it, with snapshots that the store can keep. */
  readonly fluid?: FluidParticipant;
  row(row: Sample<readonly number[]>): void;
  frame(frame: Sample<Frame>): void;
  checkpoint(run: RunSnapshot, wallSeconds: number, soundSpeedWatch?: object): void;
}

/** Reads a model's probes and frames, stores them if there is a store, and then passes them on as streams. */
export class Outputs {
  readonly probes: ProbeSet;
  readonly frames: FrameSampler;
  readonly frameTimes: number[];
  /** The parts that have entered each other so far. */
  readonly overlaps: Overlap[];
  readonly progress$ = new Subject<Progress>();
  readonly rows$ = new Subject<Sample<readonly number[]>>();
  readonly frames$ = new Subject<Sample<Frame>>();
  /** Keys for the summary: `time`, `wallSeconds`, and whatever else the analysis finds, such as `frequencies`. */
  readonly findings: Record<string, unknown> = {};
  /** The wall-clock seconds spent on reading the probes, and on making and storing rows, frames and checkpoints. */
  readonly seconds = { probes: 0, output: 0 };
  /** Without a store the run takes no checkpoints. */
  store?: ResultStore;
  readonly #wantsFrames: boolean;

  /** Throws `CaseError` if a probe has nothing to read. */
  constructor(model: Model, resumed?: Checkpoint) {
    this.probes = attachProbes(model, resumed?.probes.memories);
    this.frames = frameSampler(model);
    this.frameTimes = [...(resumed?.frameTimes ?? [])];
    this.overlaps = [...(resumed?.overlaps ?? [])];
    this.#wantsFrames = model.options.output.frameInterval !== 0;
  }

  #timed(write: () => void): void {
    const start = performance.now();
    write();
    this.seconds.output += (performance.now() - start) / 1000;
  }

  async #awaited<T>(phase: 'probes' | 'output', read: () => T | Promise<T>): Promise<T> {
    const start = performance.now();
    const value = await read();
    this.seconds[phase] += (performance.now() - start) / 1000;
    return value;
  }

  sampleRow(time: number): Promise<readonly number[]> {
    return this.#awaited('probes', () => this.probes.read(time));
  }

  sampleFrame(time: number): Promise<Frame> {
    return this.#awaited('output', () => this.frames.sample(time, this.frameTimes.length === 0));
  }

  emitRow(row: Sample<readonly number[]>): void {
    this.#timed(() => this.store?.row(row));
    this.rows$.next(row);
  }

  emitFrame(frame: Sample<Frame>): void {
    this.#timed(() => this.store?.frame(frame));
    this.frameTimes.push(frame.time);
    this.frames$.next(frame);
  }

  storeCheckpoint(run: RunSnapshot, wallSeconds: number, soundSpeedWatch?: object): void {
    this.#timed(() => this.store?.checkpoint(run, wallSeconds, soundSpeedWatch));
  }

  /** Reads the probes, and emits their row. */
  async recordRow(time: number): Promise<void> {
    this.emitRow({ time, value: await this.sampleRow(time) });
  }

  /** Emits the model as it now stands, unless the options ask for no frames. */
  async recordFrame(time: number): Promise<void> {
    if (this.#wantsFrames) this.emitFrame({ time, value: await this.sampleFrame(time) });
  }

  complete(): void {
    for (const stream of [this.progress$, this.rows$, this.frames$]) stream.complete();
  }
}
