import type { Wall } from '@hydroflex/fluid-mps';
import { boxSurface, cross, length, rectangleSurface, type Surface } from '@hydroflex/geometry';
import type { CaseFile } from '../case-file.ts';
import type { WallSpec } from '../schema/fluid.ts';
import { buildMotion } from './motion.ts';
import { loadSurface } from './surface-file.ts';

/** This empty surface replaces a file that could not be read, so that the other faults can still be found. */
const NOTHING: Surface = { positions: new Float64Array(), triangles: new Uint32Array() };

function surfaceOf(input: CaseFile, key: string, { box, rectangle, ...spec }: WallSpec): Surface {
  if (spec.file !== undefined) return loadSurface(input, key, spec) ?? NOTHING;
  if (box) return boxSurface(box, box.open);
  const { origin, u, v } = rectangle as NonNullable<typeof rectangle>;
  if (!(length(cross(u, v)) > 1e-9 * length(u) * length(v))) {
    input.error(`${key}.rectangle`, 'has no area; u and v must be neither zero nor parallel');
  }
  return rectangleSurface(origin, u, v);
}

/** Every wall of the case, in order. Faults are recorded in `input`. */
export const buildWalls = (input: CaseFile): Wall[] =>
  input.data.walls.map((spec, index) => ({
    name: spec.name,
    surface: surfaceOf(input, `walls.${index}`, spec),
    slip: spec.slip,
    solid: spec.solid,
    motion: spec.motion && buildMotion(input, `walls.${index}.motion`, spec.motion),
  }));
