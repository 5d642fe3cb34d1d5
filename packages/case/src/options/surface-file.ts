import { LIMITS } from '@hydroflex/common/limits';
import { MeshFileError, readSurface, type Surface } from '@hydroflex/geometry';
import type { CaseFile } from '../case-file.ts';
import { unitFactor } from '../units.ts';

/** The triangles of an STL, OBJ or Gmsh file, in metres. Undefined once its fault has been recorded at `key`. */
export function loadSurface(input: CaseFile, key: string, file: string, unit = 'm'): Surface | undefined {
  try {
    const { positions, triangles } = readSurface(input.read(file, LIMITS.meshBytes));
    const factor = unitFactor(unit, 'length');
    return { positions: positions.map((coordinate) => coordinate * factor), triangles };
  } catch (error) {
    if (error instanceof MeshFileError) input.error(`${key}.file`, `${file}: ${error.message}`);
    else input.blame(`${key}.file`, error);
    return undefined;
  }
}
