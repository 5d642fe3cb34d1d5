// Winds the triangles of a closed surface so that their normals point out of the material.
import { type Box, boundsOf, cross, dot, length, subtract, type Vec3 } from '@hydroflex/geometry';
import { cornersOf, type Outline } from './outline.ts';
import { volumeMoments } from './volume.ts';

type Cell = readonly number[];

/** How many of a shell's corners must lie within another for it to be a cavity. */
const SAMPLES = 8;

const flipped = ([a, b, c]: Cell): Cell => [a, c, b];
const sidesOf = (cell: Cell): [number, number][] => cell.map((node, k) => [node, cell[(k + 1) % 3]]);

/** Two solids that touch both list the facet between them, which bounds nothing. */
function withoutTwins(cells: readonly Cell[]): Cell[] {
  const single = new Map<string, Cell>();
  for (const cell of cells) {
    const key = `${cell.toSorted((a, b) => a - b)}`;
    if (!single.delete(key)) single.set(key, cell);
  }
  return [...single.values()];
}

/** The connected parts, each wound one way; or what keeps the surface from enclosing a volume. */
function shellsOf({ points, cells }: Outline): Outline[] | string {
  const keyOf = (from: number, to: number): number => Math.min(from, to) * points.length + Math.max(from, to);
  const sharing = new Map<number, number[]>();
  for (const [index, cell] of cells.entries()) {
    for (const side of sidesOf(cell)) sharing.set(keyOf(...side), [...(sharing.get(keyOf(...side)) ?? []), index]);
  }
  const wound: Cell[] = new Array(cells.length);
  const shells: Outline[] = [];
  for (const [seed, first] of cells.entries()) {
    if (wound[seed]) continue;
    wound[seed] = first;
    const members = [seed];
    for (const index of members) {
      for (const [from, to] of sidesOf(wound[index])) {
        const users = sharing.get(keyOf(from, to)) as number[];
        const fault = (what: string): string =>
          `${what} at [${points[from].map((x) => Number(x.toPrecision(4))).join(', ')}]`;
        if (users.length !== 2)
          return fault(users.length === 1 ? 'is open' : `has an edge of ${users.length} triangles`);
        const other = users[0] === index ? users[1] : users[0];
        const cell = wound[other] ?? cells[other];
        const disagrees = cell[(cell.indexOf(from) + 1) % 3] === to;
        if (wound[other] && disagrees) return fault('has only one side');
        if (wound[other]) continue;
        wound[other] = disagrees ? flipped(cell) : cell;
        members.push(other);
      }
    }
    shells.push({ points, cells: members.map((index) => wound[index]) });
  }
  return shells;
}

/** By the solid angle that the shell spans from the point, which is 4π inside and 0 outside. */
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

/** The outline with outward normals, in which a shell inside another is a cavity; or why it has no inside. */
export function orient({ points, cells }: Outline): Outline | string {
  const shells = shellsOf({ points, cells: withoutTwins(cells) });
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
  const { min, max } = boundsOf(points.flat());
  const isFlat = wound.length === 0 || !(volumeMoments(outline).volume > 1e-12 * length(subtract(max, min)) ** 3);
  return isFlat ? 'encloses no volume' : outline;
}
