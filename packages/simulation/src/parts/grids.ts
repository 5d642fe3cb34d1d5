import type { StructureParticipant } from '@hydroflex/coupler';
import type { Fluid, Wall } from '@hydroflex/fluid-mps';
import { place, pointAt } from '@hydroflex/geometry';
import { CELL_TYPES, type Grid } from '@hydroflex/results/grid';
import type { CellShape, StructureFrame } from '@hydroflex/shell-fem';

export function particleGrid(fluid: Fluid): Grid {
  const { position, ...pointData } = fluid.particles();
  return {
    points: position,
    cellType: CELL_TYPES.vertex,
    nodesPerCell: 1,
    cells: pointData.id.map((_, index) => index),
    pointData,
  };
}

export function wallGrid({ surface, motion }: Wall, time: number): Grid {
  const points = surface.positions.slice();
  const pose = motion?.(time);
  for (let index = 0; pose && 3 * index < points.length; index++)
    points.set(place(pose, pointAt(points, index)), 3 * index);
  return { points, cellType: CELL_TYPES.triangle, nodesPerCell: 3, cells: surface.triangles, pointData: {} };
}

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

/** VTK's number for each shape. The solver's nodes are in VTK's order already. */
const VTK_CELL_TYPES: Record<CellShape, number> = {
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
    cellType: VTK_CELL_TYPES[mesh.shape],
    // A shape's name ends in its number of nodes.
    nodesPerCell: Number(/\d+$/.exec(mesh.shape)),
    points: mesh.positions.map((position, k) => position + displacement[k]),
    cells: mesh.cells,
    pointData: { displacement, velocity, ...Object.fromEntries(fields) },
  };
}
