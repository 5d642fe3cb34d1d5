import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Rectangle, rectangleMesh, type StructureStatistics } from '@hydroflex/shell-fem';
import { installation } from '../installation.ts';
import { formatBytes, formatCount, formatNumber } from '../output/format.ts';
import { readRun } from '../output/stored-run.ts';
import { runCalculix } from './calculix.ts';

/** A clamped steel square of 1 m, which this pressure, Pa, bends by a third of its thickness. */
const PLATE = { thickness: 0.01, material: { young: 2e11, poisson: 0.3, density: 7800 } };
const PRESSURE = 5e4;

/** One nonlinear static solution, on one thread. */
export interface SolverTiming {
  /** Of the whole process: reading, setting up, solving and writing. */
  readonly runSeconds: number;
  /** Those that assemble and factorise the tangent. */
  readonly newtonSteps: number;
  /** `runSeconds` over `newtonSteps`. */
  readonly newtonSeconds: number;
  /** At the centre, m. It shows that both programs solved the same problem. */
  readonly deflection: number;
}

export interface StructureBenchmark extends SolverTiming {
  readonly unknowns: number;
  readonly peakMemoryBytes: number;
  /** On the same mesh. Absent where `ccx` is not installed. */
  readonly calculix?: SolverTiming;
}

function timing(start: number, newtonSteps: number, deflection: number): SolverTiming {
  const runSeconds = (performance.now() - start) / 1000;
  return { runSeconds, newtonSteps, newtonSeconds: runSeconds / newtonSteps, deflection };
}

/** A process of its own has a peak of memory that nothing else has raised. */
async function timeHydroflex(rectangle: Rectangle, folder: string): Promise<StructureBenchmark> {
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
  await promisify(execFile)(process.execPath, [
    join(installation.root, 'dist/hydroflex.js'),
    'run',
    file,
    '--out',
    out,
  ]);
  const { summary, column } = readRun(out);
  const [{ unknowns, factorisations }] = summary.structures as StructureStatistics[];
  const deflection = column('centre.z').at(-1) as number;
  return { unknowns, peakMemoryBytes: summary.peakMemoryBytes, ...timing(start, factorisations, deflection) };
}

async function timeCalculix(rectangle: Rectangle, folder: string): Promise<SolverTiming | undefined> {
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
  const output = await runCalculix({ mesh, ...PLATE, clamped }, cards, folder);
  if (!output) return undefined;
  const deflection = Math.abs(Number(output.results.trim().split(/\s+/).at(-1)));
  return timing(start, output.log.match(/^ iteration \d+/gm)?.length ?? Number.NaN, deflection);
}

/** Solves the plate on meshes of about `sizes` unknowns. */
export async function* benchStructures(sizes: readonly number[] = [5000, 50_000]): AsyncGenerator<StructureBenchmark> {
  for (const size of sizes) {
    // Each division brings four nodes and three rotations.
    const divisions = Math.ceil(Math.sqrt(size / 21) + 1 / 3);
    const rectangle: Rectangle = { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0], divisions: [divisions, divisions] };
    const folder = mkdtempSync(join(tmpdir(), 'hydroflex-bench-'));
    try {
      yield { ...(await timeHydroflex(rectangle, folder)), calculix: await timeCalculix(rectangle, folder) };
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

const describeTiming = ({ newtonSeconds, newtonSteps, runSeconds, deflection }: SolverTiming): string =>
  `${formatNumber(newtonSeconds, 2)} s a Newton step (${newtonSteps} in ${formatNumber(runSeconds, 2)} s, ` +
  `deflection ${formatNumber(1000 * deflection)} mm)`;

export function describeBenchmark({ unknowns, peakMemoryBytes, calculix, ...own }: StructureBenchmark): string {
  const peer = calculix ? `CalculiX: ${describeTiming(calculix)}` : 'install CalculiX (ccx) to compare';
  return `shell of ${formatCount(unknowns, 'unknown')}: ${describeTiming(own)}, ${formatBytes(peakMemoryBytes)}; ${peer}`;
}
