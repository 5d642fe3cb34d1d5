// What makes an interface mesh unfit for a fluid. Each fault would otherwise give a run without loads.
import type { InterfaceMesh } from './contracts.ts';

/** A length below this fraction of a mesh's size is rounding. Built-in structures use the same for a plane mesh. */
const FLATNESS = 1e-6;
/** A triangle that is narrower than this fraction of its mesh's size has no area. */
const SLIVER = 1e-12;

const AXES = [0, 1, 2];

const rounded = (value: number): number => Number(value.toPrecision(4));

export function triangleAreas({ positions, triangles }: InterfaceMesh): number[] {
  return Array.from({ length: triangles.length / 3 }, (_, triangle) => {
    const side = (corner: number): number[] =>
      AXES.map(
        (axis) =>
          positions[3 * triangles[3 * triangle + corner] + axis] - positions[3 * triangles[3 * triangle] + axis],
      );
    const [u, v] = [side(1), side(2)];
    return Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2;
  });
}

/** The least and the greatest coordinate of the triangles' corners along an axis. */
export function rangeOf({ positions, triangles }: InterfaceMesh, axis: number): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (const node of triangles) {
    min = Math.min(min, positions[3 * node + axis]);
    max = Math.max(max, positions[3 * node + axis]);
  }
  return [min, max];
}

const extentsOf = (mesh: InterfaceMesh): number[] =>
  AXES.map((axis) => rangeOf(mesh, axis)).map(([min, max]) => max - min);

/** Whether the mesh lies in a plane of constant y, as the mesh of a plane-strain solver does. */
export function isCrossSection(mesh: InterfaceMesh): boolean {
  const extents = extentsOf(mesh);
  return extents[1] <= FLATNESS * Math.hypot(...extents);
}

/** The indices of the triangles that have an area. */
export function properTriangles(mesh: InterfaceMesh): number[] {
  const least = SLIVER * Math.hypot(...extentsOf(mesh)) ** 2;
  return triangleAreas(mesh).flatMap((area, triangle) => (area > least ? triangle : []));
}

/** Continues "the mesh …", if it has triangles and none of them has an area. */
export function areaFault(mesh: InterfaceMesh): string | undefined {
  if (mesh.triangles.length === 0 || properTriangles(mesh).length > 0) return undefined;
  return 'has no area: the corners of each triangle lie on a line or at a point. Check its positions and indices';
}

/** Continues "the structure …", if it has triangles and the plane at `midWidth` cuts none of them. */
export function sliceFault(mesh: InterfaceMesh, midWidth: number): string | undefined {
  const { positions, triangles } = mesh;
  // As in the fluid, a corner in the plane counts as lying below it.
  const isAbove = (corner: number): boolean => positions[3 * triangles[corner] + 1] > midWidth;
  const isCut = (k: number): boolean => isAbove(3 * k) !== isAbove(3 * k + 1) || isAbove(3 * k) !== isAbove(3 * k + 2);
  if (triangles.length === 0 || properTriangles(mesh).some(isCut)) return undefined;
  const [min, max] = rangeOf(mesh, 1).map(rounded);
  return (
    `reaches from y = ${min} to ${max} m, and misses the fluid's slice at y = ${rounded(midWidth)} m. ` +
    'Move it so that the slice passes through it, or use three dimensions'
  );
}
