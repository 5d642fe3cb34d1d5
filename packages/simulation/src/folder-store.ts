import { installation } from '@hydroflex/common/installation';
import type { FluidParticipant, RunSnapshot, Sample } from '@hydroflex/coupler';
import { isInPieces, openPieces, removePiecesExcept } from '@hydroflex/results/checkpoint/pieces';
import { type Checkpoint, saveCheckpoint } from '@hydroflex/results/checkpoint/store';
import { FrameLog } from '@hydroflex/results/frame-log';
import type { Frame } from '@hydroflex/results/grid';
import { ProbeLog } from '@hydroflex/results/probe-log';
import type { RunFolder } from '@hydroflex/results/run-folder';
import { type Schedule, SUMMARY_FILE, type Summary } from '@hydroflex/results/summary';
import type { Model } from './model.ts';
import type { Outputs, ResultStore } from './outputs.ts';

/** The fluid, with snapshots that may lie in pieces in the run's folder. */
function withPieces(fluid: NonNullable<Model['fluid']>, folder: RunFolder): FluidParticipant {
  let latest: number | undefined;
  return {
    ...fluid,
    snapshot() {
      // The latest checkpoint is about to become the previous one.
      removePiecesExcept(folder, latest);
      const stored = fluid.storeSnapshot?.(folder);
      latest = stored?.steps;
      return stored ?? fluid.snapshot();
    },
    resume(snapshot) {
      if (!isInPieces(snapshot)) return fluid.resume(snapshot);
      latest = snapshot.steps;
      if (fluid.resumeStored) fluid.resumeStored(folder, snapshot);
      else fluid.resumePieces(openPieces(folder.path, snapshot));
    },
  };
}

/** Writes a run's probes, frames, checkpoints and summary to its folder. */
export class FolderStore implements ResultStore {
  readonly fluid?: FluidParticipant;
  readonly #folder: RunFolder;
  readonly #model: Model;
  readonly #outputs: Outputs;
  readonly #frames: FrameLog;
  readonly #log: ProbeLog;

  /** A resumed run drops the rows and frames that came after its checkpoint. */
  constructor(folder: RunFolder, model: Model, outputs: Outputs, resumed?: Checkpoint) {
    const { fluid } = model;
    this.fluid = fluid && withPieces(fluid, folder);
    this.#folder = folder;
    this.#model = model;
    this.#outputs = outputs;
    this.#frames = new FrameLog(folder, outputs.frames.parts, outputs.frameTimes, (file, sample) =>
      fluid?.storeFrame?.(folder, file, sample),
    );
    const headings = outputs.probes.columns.map(({ name }) => name);
    this.#log = new ProbeLog(folder, headings, resumed?.probes.log);
  }

  row({ time, value }: Sample<readonly number[]>): void {
    this.#log.append(time, value);
  }

  frame({ time, value }: Sample<Frame>): void {
    this.#frames.append(time, value);
  }

  checkpoint(run: RunSnapshot, wallSeconds: number, soundSpeedWatch?: object): void {
    const { options, schedule, fluid, fluidSetup } = this.#model;
    saveCheckpoint(this.#folder, {
      version: installation.version,
      ...options.provenance,
      schedule: schedule as Schedule,
      soundSpeed: fluid?.plan.soundSpeed,
      trimmedFills: fluidSetup && !fluidSetup.options.wholeCells,
      soundSpeedWatch,
      wallSeconds,
      probes: { log: this.#log.mark(), memories: this.#outputs.probes.memories },
      frameTimes: this.#frames.times,
      overlaps: this.#outputs.overlaps,
      run,
    });
  }

  summary(summary: Summary): void {
    this.#folder.write(SUMMARY_FILE, `${JSON.stringify(summary, null, 2)}\n`);
    this.#frames.list();
  }

  close(): void {
    this.#log.close();
  }
}
