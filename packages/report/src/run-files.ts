import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { readInput } from '@hydroflex/common/read';
import { frameFile } from '@hydroflex/results/frame-log';
import { readSummary } from '@hydroflex/results/stored-run';
import { SUMMARY_FILE, type Summary } from '@hydroflex/results/summary';
import { decodeGrid } from '@hydroflex/results/vtk-reader';
import { z } from 'zod';
import type { FrameSource } from './scene/frame-source.ts';

/** Node reads no larger file in one piece. */
const MOST_BYTES = 2 ** 31 - 1;

const named = z.array(z.looseObject({ name: z.string() }));
const numbers = (...keys: string[]): z.ZodRawShape => Object.fromEntries(keys.map((key) => [key, z.number()]));

/** The keys of summary.json that a page cannot do without. */
const summarySchema = z.looseObject({
  name: z.string(),
  version: z.string(),
  status: z.enum(['running', 'completed', 'stopped', 'failed']),
  ...numbers('time', 'particles', 'escapedParticles', 'steps', 'threads'),
  ...numbers('wallSeconds', 'particleStepsPerSecond', 'peakMemoryBytes'),
  phaseSeconds: z.record(z.string(), z.number()),
  parts: named.min(1),
  frameTimes: z.array(z.number()),
  warnings: z.array(z.string()),
  case: z.looseObject({
    analysis: z.looseObject({ type: z.string() }),
    walls: named,
    structures: named,
    probes: named,
  }),
});

/** The real path of a file of the run. A folder may come from anyone, so no name or link in it may lead out of it. */
export function within(folder: string, file: string): string {
  if (!existsSync(join(folder, file))) throw new InputError(`${join(folder, file)} does not exist`);
  const path = realpathSync(join(folder, file));
  const way = relative(realpathSync(folder), path);
  if (way.split(sep)[0] === '..' || isAbsolute(way))
    throw new InputError(`${file} leads out of ${folder}, so it is not read`);
  if (!statSync(path).isFile()) throw new InputError(`${join(folder, file)} is not an ordinary file`);
  return path;
}

export function summaryOf(folder: string): Summary {
  const summary = readSummary(folder);
  within(folder, SUMMARY_FILE);
  if (summarySchema.safeParse(summary).success) return summary;
  throw new InputError(`${join(folder, SUMMARY_FILE)} is damaged; run the case again`);
}

/** While a run goes on, only the .pvd files list its frames. The last part's file is written last. */
function frameTimesOf(folder: string, { status, parts, frameTimes }: Summary): readonly number[] {
  const collection = `${parts.at(-1)?.stem}.pvd`;
  if (status !== 'running' || !existsSync(join(folder, collection))) return frameTimes;
  const entries = readFileSync(within(folder, collection), 'utf8').matchAll(/timestep="([^"]*)"/g);
  return Array.from(entries, ([, time]) => Number(time));
}

/** The frames that a run has written so far; none if they were removed to save space. */
export function frameSourceOf(folder: string, summary: Summary): FrameSource {
  const { analysis, dimensions, fluid, walls } = summary.case;
  const times = existsSync(join(folder, 'frames')) ? frameTimesOf(folder, summary) : [];
  return {
    kind: analysis.type,
    dimensions,
    spacing: (fluid?.spacing ?? 0) / Number(summary.sampledShare ?? 1) ** (1 / dimensions),
    domain: summary.domain as FrameSource['domain'],
    parts: summary.parts,
    solids: walls.filter(({ solid }) => solid).map(({ name }) => name),
    times: analysis.type === 'modal' ? (summary.frequencies ?? []).slice(0, times.length) : times,
    grid(part, index) {
      const file = frameFile(part, index);
      return decodeGrid(readInput(within(folder, file), MOST_BYTES, file), join(folder, file));
    },
  };
}

/** Returns how many frames may set the range of the colours. The last frame of a failed run is left out. */
export const soundFrames = ({ status }: Summary, { times }: FrameSource): number =>
  status === 'failed' ? Math.max(1, times.length - 1) : times.length;
