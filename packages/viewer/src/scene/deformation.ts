import type { Bounds, Frame, RunPage, Scene, Shape, Triple } from '../data.ts';
import { roundDown } from '../numbers.ts';

/** A magnified displacement is drawn as this fraction of the scene's size. */
const VISIBLE = 0.12;
/** A displacement below this fraction of it would not be seen. */
const INVISIBLE = 0.01;

const sizeOf = ({ min, max }: Bounds): number => Math.hypot(...max.map((end, axis) => end - min[axis]));

/** Modes are always magnified. Small motions are magnified only if no water has to fit them. */
export function automaticFactor(kind: RunPage['kind'], scene: Scene): number {
  const fraction =
    (scene.structureFields.find(({ name }) => name === 'displacement')?.peak ?? 0) / sizeOf(scene.bounds);
  if (kind === 'modal') return VISIBLE * sizeOf(scene.bounds);
  const isMagnified = scene.spacing === 0 && fraction > 1e-12 && fraction < INVISIBLE;
  return isMagnified ? roundDown(VISIBLE / fraction) : 1;
}

/** The bounds leave room for every mode, each of which has an amplitude of 1 in some direction. */
export function boundsOfModes({ bounds }: Scene, factor: number): Bounds {
  const shifted = ([x, y, z]: Triple, by: number): Triple => [x + by, y + by, z + by];
  // No mode moves a corner outwards along all three axes at once.
  const room = Math.abs(factor) / Math.sqrt(3);
  return { min: shifted(bounds.min, -room), max: shifted(bounds.max, room) };
}

/** Returns the bounds of the scene, with room for the structures of `frame` when they are magnified by `factor`. */
export function boundsWith({ bounds }: Scene, shapes: readonly Shape[], frame: Frame, factor: number): Bounds {
  const [min, max]: [number, number, number][] = [[...bounds.min], [...bounds.max]];
  shapes.forEach(({ kind, points }, index) => {
    const displacement = kind === 'structure' ? frame.shapes[index]?.displacement : undefined;
    displacement?.forEach((shift, k) => {
      min[k % 3] = Math.min(min[k % 3], points[k] + factor * shift);
      max[k % 3] = Math.max(max[k % 3], points[k] + factor * shift);
    });
  });
  return { min, max };
}
