import { boundsOf } from '@hydroflex/geometry';

/**
 * Merges the nodes within each of `divisions`³ cubes (Rossignac and Borrel 1993) into the outermost of them, so that
 * the shape does not shrink.
 */
function cluster(points: Float64Array, triangles: Uint32Array, divisions: number): Uint32Array {
  const { min, max } = boundsOf(points);
  const side = Math.max(...max.map((end, axis) => end - min[axis])) / divisions || 1;
  const cubes = new Float64Array(points.length / 3).map((_, node) =>
    min.reduce((key, start, axis) => key * (divisions + 1) + Math.floor((points[3 * node + axis] - start) / side), 0),
  );
  const reach = cubes.map((_, node) =>
    min.reduce((sum, start, axis) => sum + (2 * points[3 * node + axis] - start - max[axis]) ** 2, 0),
  );
  const outermost = new Map<number, number>();
  cubes.forEach((cube, node) => {
    if (reach[node] >= reach[outermost.get(cube) ?? node]) outermost.set(cube, node);
  });
  const merged = new Uint32Array(cubes.length).map((_, node) => outermost.get(cubes[node]) ?? node);
  const kept: number[] = [];
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [merged[triangles[k]], merged[triangles[k + 1]], merged[triangles[k + 2]]];
    if (a !== b && b !== c && c !== a) kept.push(a, b, c);
  }
  return Uint32Array.from(kept);
}

/** At most `most` triangles that look like the given ones; nothing if those are few enough. */
export function coarsen(points: Float64Array, triangles: Uint32Array, most: number): Uint32Array | undefined {
  let coarse = triangles;
  for (let divisions = Math.ceil(Math.sqrt(most)); coarse.length > 3 * most; divisions = Math.floor(divisions / 1.4)) {
    coarse = divisions > 0 ? cluster(points, triangles, divisions) : new Uint32Array();
  }
  return coarse === triangles ? undefined : coarse;
}
