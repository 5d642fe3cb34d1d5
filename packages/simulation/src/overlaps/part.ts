import type { StructureParticipant } from '@hydroflex/coupler';
import type { Wall } from '@hydroflex/fluid-mps';
import {
  type Box,
  boundsOf,
  IDENTITY_POSE,
  type Pose,
  place,
  pointAt,
  type RigidMotion,
  unplace,
  type Vec3,
} from '@hydroflex/geometry';
import { type CellPoint, CellTree } from '@hydroflex/geometry/contact';
import { type Corners, diagonalOf } from '@hydroflex/geometry/mesh';
import { boxCornersOf, type Shape, shapeOf } from './shape.ts';

/** A part is remembered as it stood at time 0, at the last look but one, and at the last look. */
export type Moment = 'start' | 'before' | 'now';

/** The positions of a shape's vertices are those of the array, placed by the pose. */
interface Placement {
  positions: Float64Array;
  pose: Pose;
  /** These points move at least as far as any of the part, and their box holds it. */
  hull: Float64Array;
}

/** Writes a part's placement at a time. */
type Mover = (time: number, placement: Placement) => void;

function longestMove(from: Float64Array, to: Float64Array): number {
  let squared = 0;
  for (let k = 0; k < to.length; k += 3) {
    squared = Math.max(
      squared,
      (to[k] - from[k]) ** 2 + (to[k + 1] - from[k + 1]) ** 2 + (to[k + 2] - from[k + 2]) ** 2,
    );
  }
  return Math.sqrt(squared);
}

/** A wall, a structure or a body, which the watch follows through a run. */
export class Part {
  readonly shape: Shape;
  readonly isSolid: boolean;
  /** A wall keeps its shape, so only its pose changes. */
  readonly isWall: boolean;
  /** The diagonal of its box, m. */
  readonly size: number;
  /** No point of the part has gone a longer way than this since the watch began, m. */
  travel = 0;
  /** This much of the travel lies between the last two looks, m. */
  stride = 0;
  readonly #mover?: Mover;
  readonly #at: Record<Moment, Placement>;
  readonly #corners: Float64Array;
  readonly #trees: { start?: CellTree; now?: CellTree } = {};
  /** This tells whether the present tree has followed the last look. */
  #isFitted = false;
  #bounds?: Box;

  constructor(shape: Shape, kind: { isWall: boolean; isSolid: boolean }, mover?: Mover) {
    this.shape = shape;
    this.isWall = kind.isWall;
    this.isSolid = kind.isSolid;
    this.size = diagonalOf(shape.rest);
    this.#mover = mover;
    this.#corners = boxCornersOf(shape.rest);
    const placed = (): Placement => {
      const positions = kind.isWall ? shape.rest : shape.rest.slice();
      return this.#move(0, { positions, pose: IDENTITY_POSE, hull: kind.isWall ? new Float64Array(24) : positions });
    };
    this.#at = { start: placed(), before: placed(), now: placed() };
  }

  #move(time: number, placement: Placement): Placement {
    this.#mover?.(time, placement);
    for (let k = 0; k < 8 && this.isWall; k++)
      placement.hull.set(place(placement.pose, pointAt(this.#corners, k)), 3 * k);
    return placement;
  }

  /** Takes the part's place at a new look. */
  follow(time: number): void {
    if (!this.#mover) return;
    const at = this.#at;
    [at.before, at.now] = [at.now, at.before];
    this.#move(time, at.now);
    this.stride = longestMove(this.#at.before.hull, this.#at.now.hull);
    this.travel += this.stride;
    this.#bounds = undefined;
    this.#isFitted = false;
  }

  get bounds(): Box {
    this.#bounds ??= boundsOf(this.#at.now.hull);
    return this.#bounds;
  }

  /** Returns the largest distance of a point from where it started, m. */
  excursion(): number {
    return longestMove(this.#at.start.hull, this.#at.now.hull);
  }

  vertex(index: number, moment: Moment): Vec3 {
    const { positions, pose } = this.#at[moment];
    return pose === IDENTITY_POSE ? pointAt(positions, index) : place(pose, pointAt(positions, index));
  }

  /** Returns a point's coordinates in the axes that move with a wall. */
  localOf(point: Vec3): Vec3 {
    const { pose } = this.#at.now;
    return pose === IDENTITY_POSE ? point : unplace(pose, point);
  }

  corners(cell: number, moment: Moment): Corners {
    return this.shape.cells[cell].map((index) => this.vertex(index, moment));
  }

  #tree(moment: 'start' | 'now'): CellTree {
    const { positions } = this.#at[moment];
    const key = this.isWall ? 'start' : moment;
    this.#trees[key] ??= new CellTree(positions, this.shape.cells);
    if (key === 'now' && !this.#isFitted) this.#trees[key].refit(positions);
    if (key === 'now') this.#isFitted = true;
    return this.#trees[key];
  }

  closest(to: Vec3, moment: 'start' | 'now'): CellPoint & { readonly distance: number } {
    const { pose } = this.#at[moment];
    const found = this.#tree(moment).closest(unplace(pose, to));
    return { ...found, point: place(pose, found.point) };
  }

  crossings(from: Vec3, to: Vec3, moment: 'start' | 'now'): CellPoint[] {
    const { pose } = this.#at[moment];
    const found = this.#tree(moment).crossings(unplace(pose, from), unplace(pose, to));
    return found.map(({ cell, point }) => ({ cell, point: place(pose, point) }));
  }

  encloses(point: Vec3, moment: 'start' | 'now'): boolean {
    return this.isSolid && this.#tree(moment).encloses(unplace(this.#at[moment].pose, point));
  }
}

/** Follows a structure or a body, or its slice at `y`. */
export function movingPart(participant: StructureParticipant, y?: number): Part {
  const shape = shapeOf(participant.mesh, y);
  return new Part(shape, { isWall: false, isSolid: !!participant.mesh.solid }, (_, { positions }) =>
    shape.displace(participant.motion().displacement, positions),
  );
}

/** Keeps a motion in the plane of the slice. */
const inSlice =
  (motion: RigidMotion): RigidMotion =>
  (time) => {
    const { rotation, translation } = motion(time);
    return { rotation, translation: [translation[0], 0, translation[2]] };
  };

/** Follows a wall, or its slice at `y`. */
export function wallPart({ surface, solid, motion }: Wall, y?: number): Part {
  const poseAt = motion && y !== undefined ? inSlice(motion) : motion;
  const mover: Mover | undefined =
    poseAt && ((time, placement) => void Object.assign(placement, { pose: poseAt(time) }));
  return new Part(shapeOf(surface, y), { isWall: true, isSolid: !!solid }, mover);
}
