import { execFile } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Fact } from '@hydroflex/common/format';
import { formatBytes, formatCount, formatNumber } from '@hydroflex/common/format';
import { installation } from '@hydroflex/common/installation';
import { readRun } from '@hydroflex/results/stored-run';
import { type Rectangle, rectangleMesh, type StructureStatistics } from '@hydroflex/shell-fem';
import { runCalculix } from './calculix.ts';
import type { BenchPart } from './part.ts';
import { seconds, times } from './wording.ts';

/** A clamped steel square of 1 m, which this pressure, Pa, bends by a third of its thickness. */
const PLATE = { thickness: 0.01, material: { young: 2e11, poisson: 0.3, density: 7800 } };
const PRESSURE = 5e4;

/** One nonlinear static solution, on one thread. */
interface SolverTiming {
  /** This times the whole process, which reads, sets up, solves and writes. */
  readonly runSeconds: number;
  /** This counts the iterations that assemble and factorise the tangent. */
  readonly newtonSteps: number;
  /** This is the deflection at the centre, m. It shows that both programs solved the same problem. */
  readonly deflection: number;
}

interface ShellBenchmark extends SolverTiming {
  readonly unknowns: number;
  /** The time of the analysis alone, over `newtonSteps`. */
  readonly newtonSeconds: number;
  readonly peakMemoryBytes: number;
  /** CalculiX solves the same mesh. Its timing is absent where `ccx` is not installed. */
  readonly calculix?: SolverTiming;
}

const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** The run has a process of its own, so that nothing else raises its peak memory. */
async function timeHydroflex(rectangle: Rectangle, folder: string, signal?: AbortSignal): Promise<ShellBenchmark> {
  const [file, out] = [join(folder, 'plate.json'), join(folder, 'run')];
  const held = { supports: [{ where: 'boundary', fix: 'all' }], loads: [{ pressure: PRESSURE }] };
  const plate = {
    gravity: [0, 0, 0],
    analysis: { type: 'static', increments: 1 },
    structures: [{ name: 'plate', mesh: { rectangle }, ...PLATE, ...held }],
    probes: [{ name: 'centre', type: 'displacement', of: 'plate', at: [0.5, 0.5, 0] }],
    output: { frameInterval: 0 },
  };
  writeFileSync(file, JSON.stringify(plate));
  const start = performance.now();
  const command = [join(installation.root, 'dist/hydroflex.js'), 'run', file, '--out', out];
  await promisify(execFile)(process.execPath, command, { signal });
  const runSeconds = secondsSince(start);
  const { summary, column } = readRun(out);
  const [{ unknowns, factorisations }] = summary.structures as StructureStatistics[];
  return {
    unknowns,
    runSeconds,
    newtonSteps: factorisations,
    newtonSeconds: summary.wallSeconds / factorisations,
    peakMemoryBytes: summary.peakMemoryBytes,
    deflection: column('centre.z').at(-1) as number,
  };
}

async function timeCalculix(
  rectangle: Rectangle,
  folder: string,
  signal?: AbortSignal,
): Promise<SolverTiming | undefined> {
  const mesh = rectangleMesh(rectangle);
  const nodes = Array.from({ length: mesh.positions.length / 3 }, (_, node) => node);
  /** 0 at the centre, and 1 on the edges. */
  const reach = (node: number): number =>
    2 * Math.max(Math.abs(mesh.positions[3 * node] - 0.5), Math.abs(mesh.positions[3 * node + 1] - 0.5));
  const cards = [
    ['*NSET, NSET=CENTRE', `${nodes.findIndex((node) => reach(node) < 1e-9) + 1}`],
    ['*STEP, NLGEOM', '*STATIC', '1., 1.', '*DLOAD', `SHELL, P, ${PRESSURE}`],
    ['*NODE PRINT, NSET=CENTRE', 'U', '*END STEP'],
  ].flat();
  const start = performance.now();
  const clamped = nodes.filter((node) => reach(node) > 1 - 1e-9);
  const output = await runCalculix({ mesh, ...PLATE, clamped }, cards, folder, signal);
  if (!output) return undefined;
  const deflection = Math.abs(Number(output.results.trim().split(/\s+/).at(-1)));
  const newtonSteps = output.log.match(/^ iteration \d+/gm)?.length ?? Number.NaN;
  return { runSeconds: secondsSince(start), newtonSteps, deflection };
}

/** Solves the plate on a mesh of about `unknowns`, with both programs. */
export async function benchShell(unknowns: number, scratch: string, signal?: AbortSignal): Promise<ShellBenchmark> {
  // Each division brings four nodes and three rotations.
  const divisions = Math.ceil(Math.sqrt(unknowns / 21) + 1 / 4);
  const rectangle: Rectangle = { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0], divisions: [divisions, divisions] };
  const folder = mkdtempSync(join(scratch, 'shell-'));
  const own = await timeHydroflex(rectangle, folder, signal);
  return { ...own, calculix: await timeCalculix(rectangle, folder, signal) };
}

const describe = ({ newtonSteps, runSeconds, deflection }: SolverTiming): string =>
  `${seconds(runSeconds)} in all for ${newtonSteps} Newton steps, deflection ${formatNumber(1000 * deflection)} mm`;

export const shell: BenchPart = {
  name: 'shell',
  title: 'a clamped plate under pressure, in a nonlinear static analysis on one thread',
  async measure({ scratch, signal }) {
    const [small, large] = [await benchShell(5000, scratch, signal), await benchShell(50_000, scratch, signal)];
    const growth = (of: (found: ShellBenchmark) => number): string => times(of(large) / of(small));
    return [
      ...[small, large].flatMap((found): Fact[] => [
        [
          formatCount(found.unknowns, 'unknown'),
          `${seconds(found.newtonSeconds)} a Newton step, ${formatBytes(found.peakMemoryBytes)} at most`,
        ],
        ['  hydroflex', describe(found)],
        ['  CalculiX', found.calculix ? describe(found.calculix) : 'ccx is not installed'],
      ]),
      [
        'growth',
        `${growth((it) => it.unknowns)} the unknowns take ${growth((it) => it.newtonSeconds)} the time a step ` +
          `and ${growth((it) => it.peakMemoryBytes)} the memory`,
      ],
    ];
  },
};
