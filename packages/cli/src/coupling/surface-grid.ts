import type { StructureParticipant } from '@hydroflex/coupler';
import { CELL_TYPES, type Grid } from '../output/grid.ts';

/** A participant's wet surface as it now stands, for a frame. */
export function surfaceGrid(structure: StructureParticipant): Grid {
  const { positions, triangles } = structure.mesh;
  const { displacement, velocity } = structuredClone(structure.motion());
  return {
    points: positions.map((position, k) => position + displacement[k]),
    cellType: CELL_TYPES.triangle,
    nodesPerCell: 3,
    cells: triangles,
    pointData: { displacement, velocity },
  };
}
