// Places the mesh of a file in a model.
import type { CellShape, MeshFile } from './files/mesh-file.ts';
import { byShape } from './files/shapes.ts';
import { masked, matrixOf, ZERO } from './matrix.ts';
import { place, poseOf } from './pose.ts';
import type { Surface } from './surface.ts';
import { pointAt, scale, type Vec3 } from './vector.ts';

/** A mesh is scaled about the origin, then rotated, and then translated. */
export interface Transform {
  /** One factor, or one for each axis. A negative factor mirrors. */
  readonly scale?: number | Vec3;
  /** A right-handed rotation in radians, about a line through the origin unless `about` gives another point. */
  readonly rotate?: { readonly axis: Vec3; readonly angle: number; readonly about?: Vec3 };
  readonly translate?: Vec3;
}

/** A message that may have met a part which was drawn in other axes ends with this. */
export const Y_UP_REMEDY =
  'if a mesh file has y up, or is drawn in x–y, add "transform: { rotate: { axis: [1, 0, 0], angle: 90 deg } }" beside it';

/** The order of the nodes that turns a face over. A volume cell needs none, since its solver orients it. */
const TURNED_OVER: Partial<Record<CellShape, readonly number[]>> = {
  triangle3: [0, 2, 1],
  triangle6: [0, 2, 1, 5, 4, 3],
  quad4: [0, 3, 2, 1],
  quad9: [0, 3, 2, 1, 7, 6, 5, 4, 8],
};

const factorsOf = ({ scale: factor = 1 }: Transform): Vec3 =>
  typeof factor === 'number' ? [factor, factor, factor] : factor;

/** Removes the rounding of sines and cosines, so that a quarter turn leaves a flat face exactly flat. */
const snapped = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-15 ? Math.round(value) : value);

function positionsOf(positions: Float64Array, unit: number, transform: Transform): Float64Array {
  const { rotate, translate } = transform;
  const { rotation, translation } = poseOf(
    rotate?.about ?? ZERO,
    rotate?.axis ?? [0, 0, 1],
    rotate?.angle ?? 0,
    translate,
  );
  const pose = { rotation: matrixOf((i, j) => snapped(rotation[i][j])), translation };
  const factors = scale(factorsOf(transform), unit);
  const placed = new Float64Array(positions.length);
  for (let node = 0; 3 * node < positions.length; node++) {
    placed.set(place(pose, masked(pointAt(positions, node), factors)), 3 * node);
  }
  return placed;
}

/** A mirror would turn the normals of faces inward, so it reverses their winding. */
function cellsOf(shape: CellShape, cells: Uint32Array, transform: Transform): Uint32Array {
  const [order, [x, y, z]] = [TURNED_OVER[shape], factorsOf(transform)];
  if (!order || x * y * z > 0) return cells;
  return cells.map((_, k) => cells[k - (k % order.length) + order[k % order.length]]);
}

/** Multiplies a surface's coordinates by `unit`, and then transforms it. */
export const transformSurface = (
  { positions, triangles }: Surface,
  unit: number,
  transform: Transform = {},
): Surface => ({
  positions: positionsOf(positions, unit, transform),
  triangles: cellsOf('triangle3', triangles, transform),
});

/** Multiplies a mesh's coordinates by `unit`, and then transforms it. */
export const transformMesh = (mesh: MeshFile, unit: number, transform: Transform = {}): MeshFile => ({
  ...mesh,
  positions: positionsOf(mesh.positions, unit, transform),
  cells: Object.fromEntries(byShape(mesh.cells).map(([shape, cells]) => [shape, cellsOf(shape, cells, transform)])),
});
