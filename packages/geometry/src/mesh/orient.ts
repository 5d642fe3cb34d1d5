// Winds the triangles of a closed surface so that their normals point out of the material.

import { type Box, boundsOf, cross, dot, length, subtract, type Vec3 } from '../vector.ts';
import { cornersOf, diagonalOf, type Outline } from './outline.ts';
import { volumeMoments } from './volume.ts';
import { FREE, NON_MANIFOLD, oppositeEdges, sheetsOf, twinEdges } from './winding.ts';

type Cell = readonly number[];

/** A shell is a cavity if this many sampled corners of it all lie within another. */
const SAMPLES = 8;

const flipped = ([a, b, c]: Cell): Cell => [a, c, b];

/** Two solids that touch both list the facet between them, which bounds nothing. */
function withoutSharedFacets(cells: readonly Cell[]): Cell[] {
  const single = new Map<string, Cell>();
  for (const cell of cells) {
    const key = `${cell.toSorted((a, b) => a - b)}`;
    if (!single.delete(key)) single.set(key, cell);
  }
  return [...single.values()];
}

/** Returns the connected parts, each wound one way, or the reason why the surface encloses no volume. */
function shellsOf({ points, cells }: Outline): Outline[] | string {
  const corners = Uint32Array.from(cells.flat());
  const opposite = oppositeEdges(corners);
  const { sheets, signs, order } = sheetsOf(corners, opposite);
  function faultOf(edge: number, sign: number): string | undefined {
    const other = opposite[edge];
    if (other === FREE) return 'is open';
    if (other === NON_MANIFOLD) {
      const twins = twinEdges(corners);
      return `has an edge of ${twins.filter((twin) => twin === twins[edge]).length} triangles`;
    }
    const runAlike = corners[edge] === corners[other];
    return runAlike === (sign === signs[Math.floor(other / 3)]) ? 'has only one side' : undefined;
  }
  const shells: Cell[][] = [];
  for (const index of order) {
    const sign = signs[index];
    const cell = sign > 0 ? cells[index] : flipped(cells[index]);
    for (let k = 0; k < 3; k++) {
      const fault = faultOf(3 * index + (sign > 0 ? k : 2 - k), sign);
      if (fault) return `${fault} at [${points[cell[k]].map((x) => Number(x.toPrecision(4))).join(', ')}]`;
    }
    if (sheets[index] === index) shells.push([]);
    shells[shells.length - 1].push(cell);
  }
  return shells.map((wound) => ({ points, cells: wound }));
}

/**
 * Tells whether a point is inside a shell, by the solid angle that the shell spans from it: 4π inside and 0 outside.
 */
function encloses(shell: Outline, point: Vec3): boolean {
  let halfAngle = 0;
  for (const corners of cornersOf(shell)) {
    const [a, b, c] = corners.map((corner) => subtract(corner, point));
    const [la, lb, lc] = [a, b, c].map(length);
    halfAngle += Math.atan2(dot(a, cross(b, c)), la * lb * lc + dot(a, b) * lc + dot(b, c) * la + dot(c, a) * lb);
  }
  return Math.abs(halfAngle) > Math.PI;
}

const isWithin = (inner: Box, outer: Box): boolean =>
  [0, 1, 2].every((axis) => inner.min[axis] > outer.min[axis] && inner.max[axis] < outer.max[axis]);

/** Returns the outline with outward normals, or the reason why it has no inside. A shell inside another is a cavity. */
export function orientOutwards({ points, cells }: Outline): Outline | string {
  const shells = shellsOf({ points, cells: withoutSharedFacets(cells) });
  if (typeof shells === 'string') return shells;
  const bounds = shells.map((shell) => boundsOf(cornersOf(shell).flat(2)));
  const wound = shells.flatMap((shell, index) => {
    const stride = Math.ceil(shell.cells.length / SAMPLES);
    const samples = shell.cells.filter((_, k) => k % stride === 0).map(([node]) => points[node]);
    const around = shells.filter(
      (other, k) => isWithin(bounds[index], bounds[k]) && samples.every((point) => encloses(other, point)),
    );
    const isCavity = around.length % 2 === 1;
    return volumeMoments(shell).volume < 0 === isCavity ? shell.cells : shell.cells.map(flipped);
  });
  const outline = { points, cells: wound };
  const isFlat = wound.length === 0 || !(volumeMoments(outline).volume > 1e-12 * diagonalOf(points.flat()) ** 3);
  return isFlat ? 'encloses no volume' : outline;
}
