import { boundsOf } from '@hydroflex/geometry';

/** Merges the nodes within each of `divisions`³ cubes into the first of them (Rossignac and Borrel 1993). */
function cluster(points: Float64Array, triangles: Uint32Array, divisions: number): Uint32Array {
  const { min, max } = boundsOf(points);
  const side = Math.max(...max.map((end, axis) => end - min[axis])) / divisions || 1;
  const firsts = new Map<number, number>();
  const merged = new Uint32Array(points.length / 3).map((_, node) => {
    const cube = min.reduce(
      (key, start, axis) => key * (divisions + 1) + Math.floor((points[3 * node + axis] - start) / side),
      0,
    );
    if (!firsts.has(cube)) firsts.set(cube, node);
    return firsts.get(cube) as number;
  });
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
