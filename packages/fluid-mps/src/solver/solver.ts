// The parts of a running fluid, and the step that moves them all.
import { usableCores } from '@hydroflex/common/system';
import { Correction, Job, Setting, Shared } from '../../kernels/layout.ts';
import { Extra } from '../../kernels/terms/layout.ts';
import { applyInflowAndOutflow } from '../borders/inflow-outflow.ts';
import { inwardPeriods, periodicExchange } from '../borders/periodic.ts';
import type { Ranks } from '../distribution/ranks.ts';
import { sharedExchange } from '../distribution/shared-exchange.ts';
import { FIXED_BYTES } from '../setup/limits.ts';
import type { Setup } from '../setup/plan.ts';
import { crowdingOf } from '../setup/radius.ts';
import { chooseTerms } from '../terms/terms.ts';
import { createWalls, type Walls, wallBytes, wallMeshesOf } from '../walls/walls.ts';
import { ALONE, type Exchange } from './exchange.ts';
import { runJob } from './faults.ts';
import { createMachine, type Machine } from './machine.ts';
import { chooseMethod } from './method.ts';
import { areStale, createNeighbours, listBytes, type Neighbours, rowsOf } from './neighbours.ts';
import { placeParticles } from './particles.ts';
import { createPoisson, poissonBytes } from './poisson.ts';
import type { Progress } from './progress.ts';
import { startThreads, threadBytes } from './threads.ts';
import { type Units, unitsOf } from './units.ts';

export interface Solver {
  readonly setup: Setup;
  readonly machine: Machine;
  readonly units: Units;
  readonly walls: Walls;
  readonly neighbours: Neighbours;
  readonly exchange: Exchange;
  /** Only the incompressible scheme has it. It solves for the pressure, and returns the number of iterations. */
  readonly solvePressure?: (time: number) => number;
  readonly threads: number;
  /** The value of `Setting.OwnDensity` at the plan's sound speed. */
  readonly ownDensity: number;
  readonly seconds: { neighbours: number; walls: number; particles: number; pressure?: number };
  progress: Progress;
  /** This is false in a run that release 0.1.0 began, which goes on without the buoyancy and the load filter of sheets. */
  buoyantSheets: boolean;
  stopThreads(): void;
}

export function rebuildLists({ setup, machine, units, walls, neighbours, exchange, progress }: Solver): void {
  for (const wall of walls.flexible) wall.refit();
  const held = machine.word(Setting.Count);
  applyInflowAndOutflow({ machine, setup, units, exchange, progress });
  exchange.beforeSort(held);
  neighbours.sort(progress.time);
  const counts = Float64Array.of(machine.word(Setting.Count) - exchange.afterSort());
  exchange.sum(counts);
  progress.particles = counts[0];
  exchange.together(() => neighbours.list(progress.time));
  if (machine.word(Setting.Corrections) !== 0) {
    runJob(machine, units, Job.Renormalise, progress.time);
    exchange.refreshReals(Setting.Corrections, Correction.Size / 4);
  }
  progress.listAge = { elapsed: 0, travel: 0, wallTravel: 0 };
  progress.listed = { time: progress.time, vertices: walls.flexible.map((wall) => wall.vertices().slice()) };
}

function exchangeOf(machine: Machine, { options }: Setup, units: Units, ranks?: Ranks): Exchange {
  const periods = inwardPeriods(options, units);
  if (ranks && ranks.size > 1) return sharedExchange(machine, ranks, periods);
  return periods.length > 0 ? periodicExchange(machine, periods) : ALONE;
}

export function createSolver(setup: Setup, ranks?: Ranks): Solver {
  const { capacity, seed, options } = setup;
  const threads = setup.options.threads ?? usableCores();
  const units = unitsOf(setup);
  const wallMeshes = wallMeshesOf(setup, units);
  const [alongY, alongZ] = rowsOf(setup);
  const crowding = crowdingOf(setup.options);
  const matrixBytes = options.scheme === 'incompressible' ? poissonBytes(capacity, crowding) : 0;
  const bytes =
    (FIXED_BYTES + 2 * Extra.Size + Correction.Size) * capacity +
    listBytes(capacity * crowding) +
    matrixBytes +
    8 * alongY * alongZ;
  const machine = createMachine(bytes + wallBytes(wallMeshes) + threadBytes(threads, wallMeshes.length));
  chooseMethod(machine, setup, units);
  chooseTerms(machine, setup, units);
  const exchange = exchangeOf(machine, setup, units, ranks);
  placeParticles(machine, setup, units, exchange);
  const stopThreads = startThreads(machine, threads, wallMeshes.length, seed.count / exchange.size);
  try {
    const walls = createWalls(machine, setup, units, wallMeshes);
    const solver: Solver = {
      setup,
      machine,
      units,
      walls,
      exchange,
      solvePressure: matrixBytes > 0 ? createPoisson(machine, units, exchange, crowding) : undefined,
      neighbours: createNeighbours(machine, setup, units),
      threads,
      ownDensity: machine.real(Setting.OwnDensity),
      seconds: { neighbours: 0, walls: 0, particles: 0 },
      progress: {
        time: 0,
        steps: 0,
        particleSteps: 0,
        particles: 0,
        admitted: 0,
        discharged: 0,
        pressureIterations: 0,
        listAge: { elapsed: 0, travel: 0, wallTravel: 0 },
        listed: { time: 0, vertices: [] },
      },
      buoyantSheets: true,
      stopThreads,
    };
    rebuildLists(solver);
    return solver;
  } catch (error) {
    stopThreads();
    throw error;
  }
}

export function refreshLists(solver: Solver): void {
  if (!areStale(solver.progress.listAge, solver.machine.real(Setting.Radius))) return;
  const start = performance.now();
  rebuildLists(solver);
  solver.seconds.neighbours += (performance.now() - start) / 1000;
}

/** The top speed and the longest travel. Every process takes the same, so that all step and sort together. */
const extremes = new Float64Array(2);

/** One step, from `time` to `end` in seconds, in which the flexible walls go `fraction` of the rest of their way. */
export function takeStep(solver: Solver, time: number, end: number, fraction: number): void {
  const { machine, units, walls, exchange, progress, seconds } = solver;
  refreshLists(solver);
  const begun = performance.now();
  const age = progress.listAge;
  let stride = 0;
  for (const wall of walls.moving) stride = Math.max(stride, wall.beginStep(time, end - time));
  for (const wall of walls.flexible) stride = Math.max(stride, wall.beginStep(fraction));
  machine.setReal(Setting.WallTravel, age.wallTravel + stride);

  const prepared = performance.now();
  progress.pressureIterations += solver.solvePressure?.(time) ?? 0;
  const solved = solver.solvePressure ? performance.now() : prepared;
  exchange.together(() => runJob(machine, units, Job.Step, time));
  const stepped = performance.now();

  machine.kernels.collectTallies();
  machine.swap(Setting.Records, Setting.NextRecords);
  machine.swap(Setting.Extras, Setting.NextExtras);
  exchange.refresh();
  extremes[0] = machine.real(Setting.TopSpeed);
  extremes[1] = machine.real(Shared.Travel);
  exchange.max(extremes);
  machine.setReal(Setting.TopSpeed, extremes[0]);
  for (const wall of walls.moving) wall.standAt(end);
  for (const wall of walls.flexible) wall.endStep();
  age.elapsed += machine.real(Setting.Step);
  age.travel = extremes[1];
  age.wallTravel += stride;
  progress.time = end;
  progress.steps++;
  progress.particleSteps += progress.particles;
  if (solver.solvePressure) seconds.pressure = (seconds.pressure ?? 0) + (solved - prepared) / 1000;
  seconds.particles += (stepped - solved) / 1000;
  seconds.walls += (prepared - begun + performance.now() - stepped) / 1000;
}
