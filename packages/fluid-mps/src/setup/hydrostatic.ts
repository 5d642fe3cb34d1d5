import { perAxis, type Vec3 } from '@hydroflex/geometry';
import type { Region } from './lattice.ts';
import { firstWall, type Obstacle } from './obstacles.ts';

export interface Layer extends Region {
  readonly density: number;
}

/** The hydrostatic pressure at a point of a fill, along gravity's main axis. Fills that lie on each other add up. */
export function hydrostaticPressure(
  layers: readonly Layer[],
  obstacles: readonly Obstacle[],
  gravity: Vec3,
  spacing: number,
): (point: Vec3, own: Layer) => number {
  const axis = [2, 0, 1].reduce((best, k) => (Math.abs(gravity[k]) > Math.abs(gravity[best]) ? k : best));
  const up = gravity[axis] > 0 ? -1 : 1;
  const topOf = ({ bounds }: Region): number => (up > 0 ? bounds.max : bounds.min)[axis];
  const isMixed = layers.some(({ density }) => density !== layers[0].density);
  return (point, own) => {
    const at = (height: number): Vec3 => perAxis((k) => (k === axis ? height : point[k]));
    let top = topOf(own);
    for (let layer = 1; layer < layers.length; layer++) {
      const [below, above] = [at(top - (up * spacing) / 2), at(top + (up * spacing) / 2)];
      const cover = layers.find((region) => region.contains(above));
      if (!cover || firstWall(obstacles, below, above) <= 1) break;
      top = topOf(cover);
    }
    const depth = Math.max(0, up * (top - point[axis]));
    if (!isMixed) return own.density * Math.abs(gravity[axis]) * depth;
    const slices = Math.max(1, Math.round((2 * depth) / spacing));
    let densities = 0;
    for (let slice = 0, above = own; slice < slices; slice++) {
      const middle = at(point[axis] + (up * depth * (slice + 0.5)) / slices);
      above = layers.find((region) => region.contains(middle)) ?? above;
      densities += above.density;
    }
    return (densities / slices) * Math.abs(gravity[axis]) * depth;
  };
}
