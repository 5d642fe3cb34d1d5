import { add, type Box, perAxis, subtract, type Vec3 } from '@hydroflex/geometry';
import { FluidSetupError } from '../errors.ts';
import { BYTES_PER_PARTICLE, MAX_PARTICLES } from './limits.ts';

/** What all fills share. `midWidth` is given in two dimensions only. */
export interface Resolution {
  readonly spacing: number;
  readonly midWidth?: number;
}

/** The space that a fill takes. */
export interface Region {
  readonly bounds: Box;
  contains(point: Vec3): boolean;
  /** Where `contains` is meant for the centres of cells only, this tells whether the water reaches any point. */
  readonly reaches?: (point: Vec3) => boolean;
  /** A flood stopped at this place, at a gap that is too narrow for it. */
  readonly missedGap?: Vec3;
}

/** A box cut into equal cells, x first, with a particle's place at the centre of each. */
export interface Lattice {
  readonly bounds: Box;
  readonly counts: Vec3;
  readonly cellCount: number;
  readonly sides: Vec3;
  /** In two dimensions this is an area. */
  readonly cellVolume: number;
  centre(cell: number): Vec3;
  /** Returns the cell that holds a point, or -1 outside the box. */
  cellAt(point: Vec3): number;
}

export function refuseCount(count: number, spacing: number, limit = MAX_PARTICLES): never {
  const gigabytes = Number(((count * BYTES_PER_PARTICLE) / 1e9).toPrecision(3));
  throw new FluidSetupError(
    'spacing',
    `${spacing} m gives ${count.toPrecision(3)} particles, which would need ${gigabytes} GB; ` +
      `the limit is ${limit}. Use a larger spacing, dimensions: 2, or more MPI ranks`,
  );
}

function divided({ min, max }: Box, counts: Vec3, midWidth?: number): Lattice {
  const isCut = (axis: number): boolean => axis === 1 && midWidth !== undefined;
  const sides = perAxis((axis) => (isCut(axis) ? 1 : (max[axis] - min[axis]) / counts[axis]));
  const [nx, ny, nz] = counts;
  return {
    bounds: { min, max },
    counts,
    cellCount: nx * ny * nz,
    sides,
    cellVolume: sides[0] * sides[1] * sides[2],
    centre: (cell) => [
      min[0] + ((cell % nx) + 0.5) * sides[0],
      midWidth ?? min[1] + ((Math.floor(cell / nx) % ny) + 0.5) * sides[1],
      min[2] + (Math.floor(cell / (nx * ny)) + 0.5) * sides[2],
    ],
    cellAt(point) {
      const at = perAxis((axis) => (isCut(axis) ? 0 : Math.floor((point[axis] - min[axis]) / sides[axis])));
      return at.every((index, axis) => index >= 0 && index < counts[axis]) ? at[0] + nx * (at[1] + ny * at[2]) : -1;
    },
  };
}

export function latticeOf(box: Box, { spacing, midWidth }: Resolution): Lattice {
  const countOf = (axis: number): number => Math.max(0, Math.round((box.max[axis] - box.min[axis]) / spacing));
  return divided(
    box,
    perAxis((axis) => (axis === 1 && midWidth !== undefined ? 1 : countOf(axis))),
    midWidth,
  );
}

/** Returns a lattice with one more cell all round. */
export function padded({ bounds, counts, sides }: Lattice, { midWidth }: Resolution): Lattice {
  const more = perAxis((axis) => (axis === 1 && midWidth !== undefined ? 0 : 1));
  const margin = perAxis((axis) => more[axis] * sides[axis]);
  const box = { min: subtract(bounds.min, margin), max: add(bounds.max, margin) };
  return divided(
    box,
    perAxis((axis) => counts[axis] + 2 * more[axis]),
    midWidth,
  );
}
