import earcut, { deviation } from 'earcut';
import { normalOf } from '../mesh/outline.ts';
import { add, dot, pointAt, type Vec3 } from '../vector.ts';

/** Cuts from corner 0 to 2, unless the other diagonal folds the halves less: a concave corner must lie on the cut. */
function splitQuadrangle([a, b, c, d]: readonly Vec3[]): number[] {
  const first = dot(normalOf([a, b, c]), normalOf([a, c, d]));
  return first > 0 || first >= dot(normalOf([b, c, d]), normalOf([b, d, a])) ? [0, 1, 2, 0, 2, 3] : [1, 2, 3, 1, 3, 0];
}

function splitPolygon(points: readonly Vec3[]): number[] | undefined {
  let normal: Vec3 = [0, 0, 0];
  for (let k = 2; k < points.length; k++) normal = add(normal, normalOf([points[0], points[k - 1], points[k]]));
  const sizes = normal.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  if (sizes[axis] === 0) return points.slice(2).flatMap((_, k) => [0, k + 1, k + 2]);
  // The polygon is projected from the side on which its outline runs anticlockwise, as earcut's triangles do.
  const [u, v] = (normal[axis] > 0 ? [1, 2] : [2, 1]).map((step) => (axis + step) % 3);
  const outline = points.flatMap((point) => [point[u] - points[0][u], point[v] - points[0][v]]);
  const triangles = earcut(outline);
  return deviation(outline, null, 2, triangles) < 1e-6 ? triangles : undefined;
}

/** Returns the triangles, wound like it, of a polygon that may be concave; nothing if its outline crosses itself. */
export function triangulate(nodes: readonly number[], positions: Float64Array): readonly number[] | undefined {
  if (nodes.length === 3) return nodes;
  const points = nodes.map((node) => pointAt(positions, node));
  return (nodes.length === 4 ? splitQuadrangle(points) : splitPolygon(points))?.map((corner) => nodes[corner]);
}
