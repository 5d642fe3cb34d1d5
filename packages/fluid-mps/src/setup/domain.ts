import { add, type Box, length, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import type { FluidOptions } from '../types.ts';
import { boxAround } from './obstacles.ts';

/** Around `all` the geometry, with room for splashes. `speed` is the fastest at the start. */
export function automaticDomain(options: FluidOptions, all: Box, gravity: Vec3, speed: number): Box {
  const { walls = [], structures = [], duration = 1, spacing } = options;
  const size = length(subtract(all.max, all.min));
  const margin = scale([1, 1, 1], 0.25 * size + 4 * spacing);
  const shifted = (shift: Vec3): Box => ({ min: add(all.min, shift), max: add(all.max, shift) });
  const g = length(gravity);
  const reaches = [all];
  if (g > 0) reaches.push(shifted(scale(gravity, -(2 * size + speed ** 2 / g) / g)));
  if (walls.length + structures.length === 0) {
    // With nothing to hold it, the water flies freely and spreads.
    const flight = speed * duration + size;
    reaches.push(
      shifted(scale(gravity, duration ** 2 / 2)),
      shifted([flight, flight, flight]),
      shifted([-flight, -flight, -flight]),
    );
  }
  const { min, max } = boxAround(reaches);
  return { min: subtract(min, margin), max: add(max, margin) };
}
