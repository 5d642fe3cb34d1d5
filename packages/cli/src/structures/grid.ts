import type { CellShape, StructureFrame } from '@hydroflex/shell-fem';
import type { Grid } from '../output/grid.ts';

/** VTK's number for each shape. The solver's nodes are in VTK's order already. */
const CELL_TYPES: Record<CellShape, number> = {
  line2: 3,
  line3: 21,
  triangle3: 5,
  triangle6: 22,
  quad4: 9,
  quad9: 28,
  tetra4: 10,
  tetra10: 24,
  hexahedron8: 12,
  hexahedron27: 29,
};

/** The structure in its deformed shape. */
export function structureGrid({ mesh, displacement, velocity, stresses }: StructureFrame): Grid {
  const fields = stresses.flatMap(({ layer, tensor, vonMises }) => [
    [layer ? `von_mises_${layer}` : 'von_mises', Float32Array.from(vonMises)],
    [layer ? `stress_${layer}` : 'stress', Float32Array.from(tensor)],
  ]);
  return {
    cellType: CELL_TYPES[mesh.shape],
    // A shape's name ends in its number of nodes.
    nodesPerCell: Number(/\d+$/.exec(mesh.shape)),
    points: mesh.positions.map((position, k) => position + displacement[k]),
    cells: mesh.cells,
    pointData: { displacement, velocity, ...Object.fromEntries(fields) },
  };
}
