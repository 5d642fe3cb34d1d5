// Spreads water from cell to cell of a lattice, as far as the walls let it.
import { add, perAxis, scale, type Vec3 } from '@hydroflex/geometry';
import { FluidSetupError } from '../errors.ts';
import type { Lattice, Resolution } from './lattice.ts';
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

/** Returns the cells that water reaches from `start`. `visit` gets those at a wall, or at the lattice's sides or base. */
export function spread(
  lattice: Lattice,
  start: Vec3,
  obstacles: readonly Obstacle[],
  { spacing, midWidth }: Resolution,
  visit?: (point: Vec3) => void,
): CellSet {
  const flat = midWidth !== undefined;
  const placeOf = (cell: number): Vec3 => offWalls(obstacles, lattice.centre(cell), spacing, flat);
  const isInOpenWater = openWaterTest(lattice, obstacles, spacing);
  const [nx, ny, nz] = lattice.counts;
  const cells = new CellSet(lattice.cellCount);
  let front: number[] = [];
  const reach = (cell: number, from?: Vec3): void => {
    if (cell < 0 || cells.has(cell) || (from && firstWall(obstacles, from, placeOf(cell)) < Infinity)) return;
    if (cells.size >= MAX_PARTICLES) refuseFlood(spacing);
    cells.add(cell);
    front.push(cell);
  };
  for (let k = 0; k < 27; k++) {
    const step = perAxis((axis) => (Math.floor(k / 3 ** axis) % 3) - 1);
    reach(lattice.cellAt(add(start, scale(step, spacing))), start);
  }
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
