// The parts of a running fluid, and the step that moves them all.
import { availableParallelism } from 'node:os';
import { Job, Setting, Shared } from '../../kernels/layout.ts';
import { FIXED_BYTES } from '../setup/limits.ts';
import type { Setup } from '../setup/plan.ts';
import { createWalls, skinsOf, type Walls, wallBytes } from '../walls/walls.ts';
import { runJob } from './faults.ts';
import { createMachine, type Machine } from './machine.ts';
import { chooseMethod } from './method.ts';
import { areStale, createNeighbours, type ListAge, listBytes, type Neighbours, rowsOf } from './neighbours.ts';
import { placeParticles } from './particles.ts';
import { startThreads, threadBytes } from './threads.ts';
import { type Units, unitsOf } from './units.ts';

/** The state that is not in the kernels' memory. */
export interface Progress {
  /** s. */
  time: number;
  steps: number;
  particleSteps: number;
  listAge: ListAge;
  /** When the lists were built, and where the flexible walls then stood. It is replaced, never changed. */
  listed: { readonly time: number; readonly vertices: readonly Float32Array[] };
}

export interface Solver {
  readonly machine: Machine;
  readonly units: Units;
  readonly walls: Walls;
  readonly neighbours: Neighbours;
  readonly threads: number;
  readonly seconds: { neighbours: number; walls: number; particles: number };
  progress: Progress;
  stopThreads(): void;
}

function rebuildLists({ walls, neighbours, progress }: Solver): void {
  for (const wall of walls.flexible) wall.refit();
  neighbours.sort(progress.time);
  neighbours.list(progress.time);
  progress.listAge = { elapsed: 0, travel: 0, wallTravel: 0 };
  progress.listed = { time: progress.time, vertices: walls.flexible.map((wall) => wall.vertices().slice()) };
}

export function createSolver(setup: Setup): Solver {
  const { count } = setup.seed;
  const threads = setup.options.threads ?? availableParallelism();
  const units = unitsOf(setup);
  const skins = skinsOf(setup, units);
  const [alongY, alongZ] = rowsOf(setup);
  const bytes = FIXED_BYTES * count + listBytes(count) + 8 * alongY * alongZ;
  const machine = createMachine(bytes + wallBytes(skins) + threadBytes(threads, skins.length));
  chooseMethod(machine, setup, units);
  placeParticles(machine, setup, units);
  const stopThreads = startThreads(machine, threads, skins.length, count);
  try {
    const walls = createWalls(machine, setup, units, skins);
    const solver: Solver = {
      machine,
      units,
      walls,
      neighbours: createNeighbours(machine, setup, units),
      threads,
      seconds: { neighbours: 0, walls: 0, particles: 0 },
      progress: {
        time: 0,
        steps: 0,
        particleSteps: 0,
        listAge: { elapsed: 0, travel: 0, wallTravel: 0 },
        listed: { time: 0, vertices: [] },
      },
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

/** One step, from `time` to `end` in seconds, in which the flexible walls go `share` of the rest of their way. */
export function takeStep(solver: Solver, time: number, end: number, share: number): void {
  const { machine, units, walls, progress, seconds } = solver;
  refreshLists(solver);
  const begun = performance.now();
  const age = progress.listAge;
  let stride = 0;
  for (const wall of walls.moving) stride = Math.max(stride, wall.beginStep(time, end - time));
  for (const wall of walls.flexible) stride = Math.max(stride, wall.beginStep(share));
  machine.setReal(Setting.WallTravel, age.wallTravel + stride);

  const prepared = performance.now();
  runJob(machine, units, Job.Step, time);
  const stepped = performance.now();

  machine.kernels.collectTallies();
  machine.swap(Setting.Records, Setting.NextRecords);
  for (const wall of walls.moving) wall.standAt(end);
  for (const wall of walls.flexible) wall.endStep();
  age.elapsed += machine.real(Setting.Step);
  age.travel = machine.real(Shared.Travel);
  age.wallTravel += stride;
  progress.time = end;
  progress.steps++;
  progress.particleSteps += machine.word(Setting.Count);
  seconds.particles += (stepped - prepared) / 1000;
  seconds.walls += (prepared - begun + performance.now() - stepped) / 1000;
}
