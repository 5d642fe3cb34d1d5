import { add, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import type { Setup } from '../setup/plan.ts';

/** The kernels' units, in SI. Their origin is the middle of the water, which keeps single precision sharp. */
export interface Units {
  readonly length: number;
  /** The present sound speed. The units of time and pressure follow it. */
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
  /** Calls `write` at once, and after each `setSpeed`. Every setting whose unit holds a time is written through this. */
  track(write: () => void): void;
  setSpeed(speed: number): void;
}

export function unitsOf({ seed, plan, dimensions, materials }: Setup): Units {
  const middle = scale(add(seed.bounds.min, seed.bounds.max), 0.5);
  const origin: Vec3 = [middle[0], dimensions === 2 ? plan.midWidth : middle[1], middle[2]];
  const inPlane = (vector: Vec3): Vec3 => (dimensions === 2 ? [vector[0], 0, vector[2]] : vector);
  const unitsAt = (speed: number): Pick<Units, 'speed' | 'time' | 'pressure'> => ({
    speed,
    time: seed.spacing / speed,
    pressure: materials.lightest * speed ** 2,
  });
  const writers: (() => void)[] = [];
  const units: Units = {
    length: seed.spacing,
    ...unitsAt(plan.soundSpeed),
    density: materials.lightest,
    mass: materials.lightest * seed.spacing ** dimensions,
    origin,
    inward: (point) => inPlane(scale(subtract(point, origin), 1 / seed.spacing)),
    inPlane,
    track(write) {
      writers.push(write);
      write();
    },
    setSpeed(speed) {
      if (speed === units.speed) return;
      Object.assign(units, unitsAt(speed));
      for (const write of writers) write();
    },
  };
  return units;
}
