import { boundsOf, type Vec3 } from '@hydroflex/geometry';
import { matrixOf } from '@hydroflex/geometry/matrix';
import {
  midWidthOf,
  type Outline,
  outlineArea,
  sliceOutline,
  volumeMoments,
  wholeOutline,
} from '@hydroflex/geometry/mesh';
import { closedSolidOf } from '@hydroflex/geometry/solid';
import { Y_UP_REMEDY } from '@hydroflex/geometry/transform';
import { BodySetupError } from '../errors.ts';
import type { MassProperties, Matrix, RigidBodyOptions } from '../types.ts';

/** The body as it is simulated: whole, or its slice. */
export interface Shape {
  readonly outline: Outline;
  /** This tells whether the outline is closed, with its normals outward. */
  readonly closed: boolean;
  readonly properties: MassProperties;
  /** The y of the slice; undefined in three dimensions. */
  readonly plane?: number;
  /**
   * A slice's mass, inertia and springs are divided by this width, m, which is that of a prism with the body's volume.
   * It is 1 in 3D.
   */
  readonly width: number;
}

export const inPlane = (point: Vec3, plane?: number): Vec3 => [point[0], plane ?? point[1], point[2]];

export const tensorOf = (inertia: Vec3 | Matrix): Matrix =>
  typeof inertia[0] === 'number' ? matrixOf((i, j) => (i === j ? (inertia as Vec3)[i] : 0)) : (inertia as Matrix);

/** Orients the surface, slices it in two dimensions, and finds its mass properties. Throws `BodySetupError`. */
export function shapeOf(options: RigidBodyOptions): Shape {
  const { surface, density = 0, mass, centre, inertia, dimensions } = options;
  const solid = closedSolidOf(surface);
  const closed = typeof solid !== 'string';
  if (!closed && !(mass && centre && inertia)) {
    throw new BodySetupError('', `its surface ${solid}; close it, or give mass, centre and inertia`);
  }
  const whole = closed ? solid.outline : wholeOutline(surface);
  const { min, max } = boundsOf(surface.positions);
  const plane = dimensions === 2 ? (options.midWidth ?? midWidthOf(surface.positions)) : undefined;
  const outline = plane === undefined ? whole : sliceOutline(whole, plane);
  if (outline.cells.length === 0) {
    throw new BodySetupError(
      '',
      `reaches from y = ${min[1]} to ${max[1]} m, and misses the slice at y = ${plane} m; move it, or use three dimensions; ${Y_UP_REMEDY}`,
    );
  }
  const uniform = closed ? solid.moments(plane) : volumeMoments(outline);
  const width = plane === undefined ? 1 : closed ? solid.moments().volume / uniform.volume : max[1] - min[1];
  const own = mass === undefined ? density * uniform.volume : mass / width;
  const [tensor, factor] = inertia ? [tensorOf(inertia), 1 / width] : [uniform.inertia, own];
  const properties = {
    mass: own,
    centre: inPlane(centre ?? uniform.centroid, plane),
    inertia: matrixOf((i, j) => factor * tensor[i][j]),
    area: outlineArea(outline),
  };
  return { outline, closed, properties, plane, width };
}
