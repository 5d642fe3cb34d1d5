import type { Progress, Sample } from '@hydroflex/coupler';
import { Subject } from 'rxjs';
import type { Checkpoint } from '../checkpoint/store.ts';
import type { RunFolder } from '../folder/run-folder.ts';
import type { Model } from '../model.ts';
import { type Frame, FrameLog } from '../output/frame-log.ts';
import { ProbeLog } from '../output/probe-log.ts';
import type { ProbeSet } from '../probes/probe-set.ts';

/** Writes what an analysis finds to the run's folder, and then passes it on to whoever watches. */
export class Recorder {
  readonly folder: RunFolder;
  readonly probes: ProbeSet;
  readonly log: ProbeLog;
  readonly frames: FrameLog;
  readonly progress$ = new Subject<Progress>();
  readonly rows$ = new Subject<Sample<readonly number[]>>();
  readonly frames$ = new Subject<Sample<Frame>>();
  /** Keys for summary.json: `time`, `wallSeconds`, and whatever else the analysis finds, such as `frequencies`. */
  readonly findings: Record<string, unknown> = {};
  /** Wall-clock seconds in reading the probes, and in making and writing rows, frames and checkpoints. */
  readonly seconds = { probes: 0, output: 0 };
  readonly #wantsFrames: boolean;

  constructor(folder: RunFolder, model: Model, probes: ProbeSet, resumed?: Checkpoint) {
    const headings = probes.columns.map(({ name }) => name);
    this.folder = folder;
    this.probes = probes;
    this.frames = new FrameLog(folder, model, resumed?.frameTimes);
    this.log = new ProbeLog(folder, headings, resumed?.probes.log);
    this.#wantsFrames = model.input.data.output.frameInterval !== 0;
  }

  /** Counts the time that `write` takes as output. */
  timed(write: () => void): void {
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
    return this.#awaited('output', () => this.frames.sample(time));
  }

  writeRow(row: Sample<readonly number[]>): void {
    this.timed(() => this.log.append(row.time, row.value));
    this.rows$.next(row);
  }

  writeFrame(frame: Sample<Frame>): void {
    this.timed(() => this.frames.append(frame.time, frame.value));
    this.frames$.next(frame);
  }

  /** Reads the probes, and writes their row. */
  async recordRow(time: number): Promise<void> {
    this.writeRow({ time, value: await this.sampleRow(time) });
  }

  /** Writes the model as it now stands, unless the case asks for no frames. */
  async recordFrame(time: number): Promise<void> {
    if (this.#wantsFrames) this.writeFrame({ time, value: await this.sampleFrame(time) });
  }

  close(): void {
    for (const stream of [this.progress$, this.rows$, this.frames$]) stream.complete();
    this.log.close();
  }
}
