import type { CellShape, StructureFrame } from '@hydroflex/shell-fem';
import { CELL_TYPES, type Grid } from '../output/grid.ts';

const CELLS: Partial<Record<CellShape, Pick<Grid, 'cellType' | 'nodesPerCell'>>> = {
  triangle6: { cellType: CELL_TYPES.quadraticTriangle, nodesPerCell: 6 },
};

/** The structure in its deformed shape. */
export function structureGrid({ mesh, displacement, velocity }: StructureFrame): Grid {
  const cell = CELLS[mesh.shape];
  if (!cell) throw new Error(`cells of shape ${mesh.shape} have no VTK type`);
  return {
    ...cell,
    points: mesh.positions.map((position, k) => position + displacement[k]),
    cells: mesh.cells,
    pointData: { displacement, velocity },
  };
}
