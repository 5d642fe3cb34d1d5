import { LIMITS } from '@hydroflex/common/limits';
import { MeshFileError, readSurface, type Surface } from '@hydroflex/geometry';
import { transformSurface } from '@hydroflex/geometry/transform';
import type { CaseFile } from '../case-file.ts';
import type { FileSpec } from '../schema/mesh-file.ts';
import { unitFactor } from '../units.ts';

/** The triangles of an STL, OBJ or Gmsh file, in metres and in place. Undefined once its fault has been recorded at `key`. */
export function loadSurface(
  input: CaseFile,
  key: string,
  { file = '', unit = 'm', transform }: FileSpec,
  read: (bytes: Uint8Array) => Surface = readSurface,
): Surface | undefined {
  try {
    return transformSurface(read(input.read(file, LIMITS.meshBytes)), unitFactor(unit, 'length'), transform);
  } catch (error) {
    if (error instanceof MeshFileError) input.error(`${key}.file`, `${file}: ${error.message}`);
    else input.blame(`${key}.file`, error);
    return undefined;
  }
}
