import { formatProblem } from '@hydroflex/common/errors';
import { installation } from '@hydroflex/common/installation';
import type { Summary } from '@hydroflex/results/summary';
import type { Model } from './model.ts';
import type { Outputs } from './outputs.ts';
import { bodiesOf } from './parts/body.ts';

function fluidSummary({ fluid }: Model): Partial<Summary> {
  if (!fluid) return {};
  const { particles, soundSpeed, domain } = fluid.plan;
  return { ...fluid.status(), particles, soundSpeed, domain };
}

function solidsSummary(model: Model): Partial<Summary> {
  const structures = model.structures.map(({ participant, solver }) => ({
    name: participant.name,
    ...solver?.statistics(),
  }));
  const bodies = bodiesOf(model).map(({ participant: { name, properties } }) => ({ name, ...properties }));
  return bodies.length > 0 ? { structures, bodies } : { structures };
}

/** The state of a run. It can be taken at the start, at the end, and after a failure. */
export function summarise(model: Model, outputs: Outputs, status: Summary['status'], error?: string): Summary {
  const { options, diagnostics, schedule } = model;
  const given: Partial<Summary> = { ...fluidSummary(model), ...solidsSummary(model), ...outputs.findings };
  const wallSeconds = given.wallSeconds ?? 0;
  const inFluid = Object.values(given.phaseSeconds ?? {}).reduce((sum, seconds) => sum + seconds, 0);
  const inStructures = model.structures.length > 0 ? { structures: Math.max(0, wallSeconds - inFluid) } : undefined;
  return {
    format: 1,
    version: installation.version,
    name: options.name,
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
    phaseSeconds: { ...given.phaseSeconds, ...inStructures, ...outputs.seconds },
    schedule,
    columns: outputs.probes.columns,
    parts: outputs.frames.parts,
    frameTimes: outputs.frameTimes,
    warnings: diagnostics.warnings.map(formatProblem),
    ...options.provenance,
  };
}
