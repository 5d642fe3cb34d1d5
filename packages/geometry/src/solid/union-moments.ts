// Integrates over a union of closed parts: exactly along z, and by Gauss's rule between the corners in x and in y.
import { centralMoments, type VolumeMoments } from '../mesh/volume.ts';
import { boundsOf, type Vec3 } from '../vector.ts';
import { segmentOf } from './crossings.ts';
import { isInside, type Shell, UP } from './shells.ts';
import type { Part } from './solid.ts';

/** No interval of the rule is longer than this fraction of the whole, which bounds the error where faces cross. */
const LONGEST = 1 / 48;
/** Of more corners than this, an even selection is used. */
const MOST_CORNERS = 256;
const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

/** Returns the points and weights of a rule whose intervals end at all the `breaks`, and at the `corners`. */
function ruleOf(breaks: readonly number[], corners: readonly number[]): [at: number, weight: number][] {
  const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const all = ascending(corners);
  const stride = Math.ceil(all.length / MOST_CORNERS);
  const ends = ascending([...breaks, ...all.filter((_, k) => k % stride === 0 || k === all.length - 1)]);
  const span = ends[ends.length - 1] - ends[0];
  return ends.slice(1).flatMap((to, k) => {
    const count = Math.ceil((to - ends[k]) / (LONGEST * span) - 1e-9);
    const width = (to - ends[k]) / count;
    return Array.from({ length: 2 * count }, (_, n): [number, number] => [
      ends[k] + ((n >> 1) + GAUSS[n & 1]) * width,
      width / 2,
    ]);
  });
}

/** Returns the y of each triangle that faces along y. The section jumps there, as it does at a thin plate. */
function jumpsOf({ surface: { positions, triangles }, bounds }: Shell): number[] {
  const jumps = [bounds.min[1], bounds.max[1]];
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => positions[3 * triangles[k + corner] + 1]);
    if (a === b && b === c) jumps.push(a);
  }
  return jumps;
}

/** Returns the x of the corners of a shell's slice, and of those among them at which an upright side stands. */
function cornersAt({ surface }: Shell, y: number): { corners: number[]; sides: number[] } {
  const [corners, sides]: number[][] = [[], []];
  for (let triangle = 0; 3 * triangle < surface.triangles.length; triangle++) {
    const [ax, az, bx, bz] = segmentOf(surface, triangle, y);
    if (ax !== undefined) (Math.abs(bx - ax) < 1e-3 * Math.abs(bz - az) ? sides : corners).push(ax, bx);
  }
  return { corners, sides };
}

/** Returns the stretches of material along the vertical through a point, as distances from it. */
function stretchesOf(parts: readonly Part[], shells: readonly Shell[], foot: Vec3): [from: number, to: number][] {
  const crossings = shells
    .flatMap((shell) => shell.crossings(foot, UP).map(({ distance, sign }) => ({ distance, sign, shell })))
    .sort((a, b) => a.distance - b.distance);
  const windings = new Map<Shell, number>();
  const isIn = (shell: Shell): boolean => isInside(shell, windings.get(shell) ?? 0);
  return crossings.slice(0, -1).flatMap(({ distance, sign, shell }, k): [number, number][] => {
    windings.set(shell, (windings.get(shell) ?? 0) + sign);
    const isMaterial = parts.some((part) => isIn(part.shell) && !part.cavities.some(isIn));
    return isMaterial ? [[distance, crossings[k + 1].distance]] : [];
  });
}

/** Returns the moments of the union of closed parts, or of its slice at `plane`. */
export function unionMoments(parts: readonly Part[], plane?: number): VolumeMoments {
  const shells = [...new Set(parts.flatMap(({ shell, cavities }) => [shell, ...cavities]))];
  const { min: origin } = boundsOf(shells.flatMap(({ bounds }) => bounds.min));
  const levels = shells.flatMap(({ surface }) => Array.from(surface.positions.filter((_, k) => k % 3 === 1)));
  const [first, second] = [new Float64Array(3), new Float64Array(9)];
  let volume = 0;
  for (const [y, depth] of plane === undefined ? ruleOf(shells.flatMap(jumpsOf), levels) : [[plane, 1]]) {
    const cut = shells.filter(({ bounds }) => bounds.min[1] <= y && y < bounds.max[1]);
    const slices = cut.map((shell) => cornersAt(shell, y));
    const [sides, corners] = [slices.flatMap((it) => it.sides), slices.flatMap((it) => it.corners)];
    for (const [x, width] of ruleOf(sides, corners)) {
      for (const [from, to] of stretchesOf(parts, cut, [x, y, origin[2]])) {
        const weight = (depth * width * (to - from)) / 2;
        for (const fraction of GAUSS) {
          const arm = [x - origin[0], y - origin[1], from + fraction * (to - from)];
          volume += weight;
          for (let i = 0; i < 3; i++) {
            first[i] += weight * arm[i];
            for (let j = 0; j < 3; j++) second[3 * i + j] += weight * arm[i] * arm[j];
          }
        }
      }
    }
  }
  return centralMoments(origin, volume, first, second);
}
