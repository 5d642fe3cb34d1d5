import { add, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import type { Setup } from '../setup/plan.ts';

/** The kernels' units, in SI. Their origin is the middle of the water, which keeps single precision sharp. */
export interface Units {
  readonly length: number;
  readonly speed: number;
  readonly time: number;
  /** The density of the lightest fluid. */
  readonly density: number;
  /** The mass of a particle of that fluid, per metre in two dimensions. */
  readonly mass: number;
  readonly pressure: number;
  readonly origin: Vec3;
  /** Converts a point from the world to the kernels' units. In two dimensions y becomes 0. */
  inward(point: Vec3): Vec3;
  /** A direction or a velocity, without its y in two dimensions. */
  inPlane(vector: Vec3): Vec3;
}

export function unitsOf({ seed, plan, dimensions, materials }: Setup): Units {
  const middle = scale(add(seed.bounds.min, seed.bounds.max), 0.5);
  const origin: Vec3 = [middle[0], dimensions === 2 ? plan.midWidth : middle[1], middle[2]];
  const inPlane = (vector: Vec3): Vec3 => (dimensions === 2 ? [vector[0], 0, vector[2]] : vector);
  return {
    length: seed.spacing,
    speed: plan.soundSpeed,
    time: seed.spacing / plan.soundSpeed,
    density: materials.lightest,
    mass: materials.lightest * seed.spacing ** dimensions,
    pressure: materials.lightest * plan.soundSpeed ** 2,
    origin,
    inward: (point) => inPlane(scale(subtract(point, origin), 1 / seed.spacing)),
    inPlane,
  };
}
