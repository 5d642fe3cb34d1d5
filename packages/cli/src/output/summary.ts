import { areas } from '../areas.ts';
import type { Case } from '../case/schema.ts';
import { formatProblem } from '../errors.ts';
import { installation } from '../installation.ts';
import type { Model, Schedule } from '../model.ts';
import type { ProbeColumn } from '../probes/probe-set.ts';
import type { Recorder } from '../run/recorder.ts';
import type { Part } from './frame-log.ts';

export const SUMMARY_FILE = 'summary.json';

/** summary.json. docs/reference/results.md describes each key. */
export interface Summary {
  readonly format: 1;
  readonly version: string;
  readonly name: string;
  readonly status: 'running' | 'completed' | 'stopped' | 'failed';
  readonly error?: string;
  readonly time: number;
  readonly particles: number;
  readonly escapedParticles: number;
  readonly steps: number;
  readonly threads: number;
  readonly wallSeconds: number;
  readonly particleStepsPerSecond: number;
  readonly peakMemoryBytes: number;
  readonly phaseSeconds: Readonly<Record<string, number>>;
  readonly frequencies?: readonly number[];
  readonly schedule?: Schedule;
  readonly columns: readonly ProbeColumn[];
  readonly parts: readonly Part[];
  readonly frameTimes: readonly number[];
  readonly warnings: readonly string[];
  readonly case: Case;
  /** The SHA-256 of each file that the case names. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly [key: string]: unknown;
}

export function summarise(model: Model, recorder: Recorder, status: Summary['status'], error?: string): Summary {
  const { input, schedule } = model;
  const given: Partial<Summary> = Object.assign({}, ...areas.map((area) => area.summarise(model)), recorder.findings);
  const wallSeconds = given.wallSeconds ?? 0;
  const inFluid = Object.values(given.phaseSeconds ?? {}).reduce((sum, seconds) => sum + seconds, 0);
  const inStructures = model.structures.length > 0 ? { structures: Math.max(0, wallSeconds - inFluid) } : undefined;
  return {
    format: 1,
    version: installation.version,
    name: input.data.name,
    status,
    error,
    time: 0,
    particles: 0,
    escapedParticles: 0,
    steps: 0,
    threads: 1,
    wallSeconds,
    particleStepsPerSecond: wallSeconds > 0 ? Number(given.particleSteps ?? 0) / wallSeconds : 0,
    peakMemoryBytes: 1024 * process.resourceUsage().maxRSS,
    ...given,
    phaseSeconds: { ...given.phaseSeconds, ...inStructures, ...recorder.seconds },
    schedule,
    columns: recorder.probes.columns,
    parts: recorder.frames.parts,
    frameTimes: recorder.frames.times,
    warnings: input.warnings.map(formatProblem),
    case: input.data,
    inputs: input.digests,
  };
}
