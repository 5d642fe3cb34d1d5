// A copy of the state. Lists are not copied: they are built again from the positions that they were built from.

import { Correction, Fault, Particle, Remainder, Setting, Shared } from '../../kernels/layout.ts';
import { Extra } from '../../kernels/terms/layout.ts';
import { FluidSetupError } from '../errors.ts';
import { writeThrottles } from '../terms/forcing.ts';
import type { Machine } from './machine.ts';
import { clearOverflows } from './overflows.ts';
import { CARRIED } from './particles.ts';
import type { Progress } from './progress.ts';
import type { Solver } from './solver.ts';

const FORMAT = 1;

/** Each array's name in a snapshot, its address, and its bytes per particle. */
const ARRAYS = [
  ['records', Setting.Records, Particle.Size],
  ['remainders', Setting.Remainders, Remainder.Size],
  ['listedX', Setting.ListedX, 4],
  ['listedY', Setting.ListedY, 4],
  ['listedZ', Setting.ListedZ, 4],
  ['extras', Setting.Extras, Extra.Size],
  ['corrections', Setting.Corrections, Correction.Size],
] as const;

const arraysOf = (machine: Machine): (typeof ARRAYS)[number][] =>
  ARRAYS.filter(([, array]) => machine.word(array) !== 0);

export interface FluidSnapshot {
  readonly format: number;
  readonly count: number;
  readonly topSpeed: number;
  readonly progress: Progress;
  readonly arrays: Readonly<Record<string, Uint32Array>>;
  readonly rowStarts: Uint32Array;
  readonly vertices: readonly Float32Array[];
  readonly impulses: Float64Array;
  /** Release 0.1.0 does not store this. */
  readonly buoyantSheets?: boolean;
  /** In one of several processes: its borders and ghosts. */
  readonly links?: object;
}

const copyOf = (progress: Progress): Progress => ({ ...progress, listAge: { ...progress.listAge } });

/** With `recycled`, it takes over that snapshot's large arrays. */
export function takeSnapshot(
  { machine, walls, neighbours, exchange, progress, buoyantSheets }: Solver,
  recycled?: FluidSnapshot,
): FluidSnapshot {
  const count = machine.word(Setting.Count);
  const arrays = arraysOf(machine).map(([name, setting, size]) => {
    const start = machine.word(setting) / 4;
    const copy = recycled?.count === count ? recycled.arrays[name] : new Uint32Array((count * size) / 4);
    copy.set(machine.words.subarray(start, start + copy.length));
    return [name, copy];
  });
  return {
    format: FORMAT,
    count,
    topSpeed: machine.real(Setting.TopSpeed),
    progress: copyOf(progress),
    arrays: Object.fromEntries(arrays),
    rowStarts: neighbours.rowStarts.slice(),
    vertices: walls.flexible.map((wall) => wall.vertices().slice()),
    impulses: walls.impulses.slice(),
    buoyantSheets,
    links: exchange.links(),
  };
}

/** What a snapshot's particles carry, and the word of the kernels' memory at which each such array starts. */
export const carriedIn = (
  machine: Machine,
  { arrays }: FluidSnapshot,
): { words: Uint32Array; start: number; width: number }[] =>
  arraysOf(machine)
    .filter(([, setting]) => CARRIED.some(([array]) => array === setting))
    .map(([name, setting, size]) => ({ words: arrays[name], start: machine.word(setting) / 4, width: size / 4 }));

/** `taken` is how many particles this process is to hold. */
export function checkSnapshot(
  { machine, walls, neighbours }: Solver,
  snapshot: FluidSnapshot,
  taken = snapshot.count,
): void {
  const fits =
    snapshot.format === FORMAT &&
    taken <= machine.word(Setting.Capacity) &&
    arraysOf(machine).every(([name, , size]) => snapshot.arrays[name]?.byteLength === snapshot.count * size) &&
    snapshot.rowStarts.length === neighbours.rowStarts.length &&
    snapshot.impulses.length === walls.impulses.length &&
    walls.flexible.every((wall, k) => snapshot.vertices[k]?.length === wall.vertices().length);
  if (!fits) throw new FluidSetupError('snapshot', 'was taken from another fluid, or by a later version');
}

function standAt({ walls }: Solver, time: number, vertices: readonly Float32Array[]): void {
  for (const wall of walls.moving) wall.standAt(time);
  for (const [k, wall] of walls.flexible.entries()) wall.standAt(vertices[k]);
}

/** Applies all but the particles and their lists. */
export function applySurroundings(solver: Solver, snapshot: FluidSnapshot): void {
  const { machine, walls } = solver;
  const { raised } = snapshot.progress;
  solver.units.setSpeed(raised?.soundSpeed ?? solver.setup.plan.soundSpeed);
  machine.setReal(Setting.OwnDensity, raised?.ownDensity ?? solver.ownDensity);
  standAt(solver, snapshot.progress.time, snapshot.vertices);
  // A step that failed has left sums behind.
  machine.kernels.collectTallies();
  clearOverflows(machine);
  for (const wall of walls.flexible) wall.takeLoads(1);
  solver.buoyantSheets = snapshot.buoyantSheets ?? false;
  for (const wall of walls.flexible) wall.useSheetTerms(solver.buoyantSheets);
  machine.setReal(Setting.TopSpeed, snapshot.topSpeed);
  walls.impulses.set(snapshot.impulses);
  solver.progress = copyOf(snapshot.progress);
  writeThrottles(machine, solver.setup, solver.progress);
}

export function applySnapshot(solver: Solver, snapshot: FluidSnapshot): void {
  const { machine, neighbours } = solver;
  machine.setWord(Shared.Fault, Fault.None);
  machine.setWord(Setting.Count, snapshot.count);
  for (const [name, setting] of arraysOf(machine)) machine.words.set(snapshot.arrays[name], machine.word(setting) / 4);
  const { listed } = snapshot.progress;
  if (listed !== solver.progress.listed) {
    neighbours.rowStarts.set(snapshot.rowStarts);
    solver.exchange.afterSort(snapshot.links);
    standAt(solver, listed.time, listed.vertices);
    neighbours.list(listed.time);
  }
  applySurroundings(solver, snapshot);
}
