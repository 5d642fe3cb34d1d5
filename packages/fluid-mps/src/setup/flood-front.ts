// Spreads water from cell to cell of a lattice, as far as the walls let it.
import { add, length, perAxis, scale, type Vec3 } from '@hydroflex/geometry';
import { FluidSetupError } from '../errors.ts';
import { type Lattice, padded, type Resolution } from './lattice.ts';
import { MAX_PARTICLES } from './limits.ts';
import { firstWall, type Obstacle, offWalls } from './obstacles.ts';

/** A set of a lattice's cells, with one bit for each. */
export class CellSet {
  readonly #bits: Uint8Array;
  /** This counts the cells, each of which must be added only once. */
  size = 0;

  constructor(cellCount: number) {
    this.#bits = new Uint8Array(Math.ceil(cellCount / 8));
  }

  copy(): CellSet {
    const copy = new CellSet(8 * this.#bits.length);
    copy.#bits.set(this.#bits);
    copy.size = this.size;
    return copy;
  }

  has(cell: number): boolean {
    return cell >= 0 && (this.#bits[cell >> 3] & (1 << (cell & 7))) !== 0;
  }

  add(cell: number): void {
    this.size++;
    this.#bits[cell >> 3] |= 1 << (cell & 7);
  }
}

/** A cell is in open water if no wall is within this many spacings. Its neighbours are at most 1.5 spacings away. */
const CLEARANCE = 1.6;
/** One search for walls serves a block of this many cells a side. */
const BLOCK = 4;

/** The steps from a cell to itself and to each of its neighbours. */
const AROUND = Array.from({ length: 27 }, (_, k) => perAxis((axis) => (Math.floor(k / 3 ** axis) % 3) - 1));

/** Returns a test for open water, which costs next to nothing far from the walls. */
function openWaterTest(lattice: Lattice, obstacles: readonly Obstacle[], spacing: number): (cell: number) => boolean {
  const [nx, ny] = lattice.counts;
  const [tried, open] = [new CellSet(lattice.cellCount), new CellSet(lattice.cellCount)];
  const isClear = (point: Vec3, radius: number): boolean =>
    !obstacles.some(({ index }) => index.closestPoint(point, radius));
  const toMiddle = perAxis((axis) => (lattice.counts[axis] > 1 ? ((BLOCK - 1) / 2) * lattice.sides[axis] : 0));
  return (cell) => {
    const row = Math.floor(cell / nx);
    const first = cell - ((cell % nx) % BLOCK) - nx * (((row % ny) % BLOCK) + ny * (Math.floor(row / ny) % BLOCK));
    if (!tried.has(first)) {
      tried.add(first);
      if (isClear(add(lattice.centre(first), toMiddle), Math.hypot(...toMiddle) + CLEARANCE * spacing)) open.add(first);
    }
    return open.has(first) || isClear(lattice.centre(cell), CLEARANCE * spacing);
  };
}

export function refuseFlood(spacing: number): never {
  throw new FluidSetupError(
    'spacing',
    `${spacing} m gives a flood of more than ${MAX_PARTICLES} particles, which is its limit, under MPI too. ` +
      'Use a larger spacing, dimensions: 2, or another shape of fill on more MPI ranks',
  );
}

/**
 * Adds to `cells` those that water reaches from `start`, and returns them. `visit` gets the places of those at a wall,
 * or at the lattice's sides or base.
 */
export function spread(
  lattice: Lattice,
  start: Vec3,
  obstacles: readonly Obstacle[],
  { spacing, midWidth }: Resolution,
  { visit, cells = new CellSet(lattice.cellCount) }: { visit?: (point: Vec3) => void; cells?: CellSet },
): CellSet {
  const flat = midWidth !== undefined;
  const placeOf = (cell: number): Vec3 => offWalls(obstacles, lattice.centre(cell), spacing, flat);
  const isInOpenWater = openWaterTest(lattice, obstacles, spacing);
  const [nx, ny, nz] = lattice.counts;
  let front: number[] = [];
  const reach = (cell: number, from?: Vec3): void => {
    if (cell < 0 || cells.has(cell) || (from && firstWall(obstacles, from, placeOf(cell)) < Infinity)) return;
    if (cells.size >= MAX_PARTICLES) refuseFlood(spacing);
    cells.add(cell);
    front.push(cell);
  };
  for (const step of AROUND) reach(lattice.cellAt(add(start, scale(step, spacing))), start);
  while (front.length > 0) {
    const reached = front;
    front = [];
    for (const cell of reached) {
      const x = cell % nx;
      const y = Math.floor(cell / nx) % ny;
      const z = Math.floor(cell / (nx * ny));
      const from = isInOpenWater(cell) ? undefined : placeOf(cell);
      const isOnBorder = x === 0 || x === nx - 1 || z === 0 || (!flat && (y === 0 || y === ny - 1));
      if (from || isOnBorder) visit?.(from ?? lattice.centre(cell));
      if (x > 0) reach(cell - 1, from);
      if (x + 1 < nx) reach(cell + 1, from);
      if (y > 0) reach(cell - nx, from);
      if (y + 1 < ny) reach(cell + nx, from);
      if (z > 0) reach(cell - nx * ny, from);
      if (z + 1 < nz) reach(cell + nx * ny, from);
    }
  }
  return cells;
}

/** Returns a test of whether a flood reaches a point: one of the flooded cells around it must have a clear line to it. */
export function reachOf(
  lattice: Lattice,
  cells: CellSet,
  obstacles: readonly Obstacle[],
  resolution: Resolution,
): (point: Vec3) => boolean {
  const { spacing, midWidth } = resolution;
  // The corners of a tank may lie beyond the flood's bounds, which end where its outermost cells see a wall.
  const wider = padded(lattice, resolution);
  const flat = midWidth !== undefined;
  const steps = AROUND.filter(([, y]) => !flat || y === 0).sort((a, b) => length(a) - length(b));
  // Points come cell by cell, so the places around the last cell are kept.
  let [last, places]: [number, Vec3[]] = [-1, []];
  return (point) => {
    const cell = wider.cellAt(point);
    if (cell < 0 || point[2] > lattice.bounds.max[2]) return false;
    const isNearWall = (): boolean => obstacles.some(({ index }) => index.closestPoint(point, CLEARANCE * spacing));
    if (cells.has(lattice.cellAt(point)) && !isNearWall()) return true;
    if (cell !== last) {
      const centre = wider.centre(cell);
      const around = steps.map((step) => lattice.cellAt(perAxis((k) => centre[k] + step[k] * lattice.sides[k])));
      last = cell;
      places = around.filter((it) => cells.has(it)).map((it) => offWalls(obstacles, lattice.centre(it), spacing, flat));
    }
    return places.some((place) => firstWall(obstacles, place, point) === Infinity);
  };
}
