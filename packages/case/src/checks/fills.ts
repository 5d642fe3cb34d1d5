import { formatPoint } from '@hydroflex/common/format';
import type { Fill, FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import {
  add,
  type Box,
  boundsOf,
  cross,
  dot,
  length,
  normalise,
  perAxis,
  pointAt,
  type Surface,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import type { CaseSetup } from '../case-setup.ts';

/** Whether the ray from `from` along `direction` meets a triangle, edges included (Möller and Trumbore 1997). */
function meets({ positions, triangles }: Surface, from: Vec3, direction: Vec3): boolean {
  for (let at = 0; at < triangles.length; at += 3) {
    const corner = pointAt(positions, triangles[at]);
    const [u, v] = [1, 2].map((k) => subtract(pointAt(positions, triangles[at + k]), corner));
    const [offset, across] = [subtract(from, corner), cross(direction, v)];
    const [volume, turned] = [dot(u, across), cross(offset, u)];
    const [a, b] = [dot(offset, across) / volume, dot(direction, turned) / volume];
    if (a > -1e-9 && b > -1e-9 && a + b < 1 + 1e-9 && dot(v, turned) / volume > 0) return true;
  }
  return false;
}

export const isInside = ({ min, max }: Box, point: Vec3, margin: number, axes: readonly number[]): boolean =>
  axes.every((axis) => point[axis] >= min[axis] - margin && point[axis] <= max[axis] + margin);

export const axesOf = ({ dimensions }: FluidOptions): number[] => (dimensions === 2 ? [0, 2] : [0, 1, 2]);

/** The particles at the corners of a box. */
const cornersOf = ({ min, max }: Box, options: FluidOptions, { midWidth }: FluidPlan): Vec3[] =>
  Array.from({ length: 8 }, (_, corner) =>
    perAxis((axis) => {
      if (!axesOf(options).includes(axis)) return midWidth;
      return (corner >> axis) & 1 ? max[axis] - options.spacing / 2 : min[axis] + options.spacing / 2;
    }),
  );

/** The vertices that reach farthest each way along each axis, moved a spacing toward the middle. */
function outpostsOf({ positions }: Surface, spacing: number): Vec3[] {
  const { min, max } = boundsOf(positions);
  const middle = scale(add(min, max), 0.5);
  return [...min, ...max].map((bound, k) => {
    const vertex = pointAt(
      positions,
      Math.floor(positions.findIndex((it, at) => at % 3 === k % 3 && it === bound) / 3),
    );
    return add(vertex, scale(normalise(subtract(middle, vertex)), spacing));
  });
}

/** Points of a fill near its outside. A flood has none, since the walls themselves bound it. */
function samplesOf(fill: Fill, options: FluidOptions, plan: FluidPlan): Vec3[] {
  const { spacing, dimensions } = options;
  const inSlice = ([x, y, z]: Vec3): Vec3 => [x, dimensions === 2 ? plan.midWidth : y, z];
  if ('box' in fill) return cornersOf(fill.box, options, plan);
  if ('surface' in fill) return outpostsOf(fill.surface, spacing).map(inSlice);
  if (!('cylinder' in fill)) return [];
  const { from, to, radius } = fill.cylinder;
  const along = normalise(subtract(to, from));
  const first = normalise(cross(along, Math.abs(along[1]) < 0.9 ? [0, 1, 0] : [1, 0, 0]));
  const ends = [add(from, scale(along, spacing / 2)), add(to, scale(along, -spacing / 2))];
  const reach = Math.max(0, radius - spacing / 2);
  const spokes = [first, cross(along, first)].flatMap((it) => [scale(it, reach), scale(it, -reach)]);
  return ends.flatMap((end) => spokes.map((spoke) => inSlice(add(end, spoke))));
}

/** Warns of fluid that starts outside its tank. */
export function checkFills(
  { input, walls, fills, structures }: CaseSetup,
  options: FluidOptions,
  plan: FluidPlan,
): void {
  const { gravity } = input.data;
  const floors = [...walls.map(({ surface }) => surface), ...structures.map(({ participant }) => participant.mesh)];
  const closedTanks = input.data.walls.flatMap(({ name, box, solid }, index) =>
    box && !solid && !box.open?.length ? { name, box, surface: walls[index].surface } : [],
  );
  // A partner that `check` did not meet may be the floor.
  const canFall = length(gravity) > 0 && floors.length > 0 && structures.length >= input.data.structures.length;

  function faultOf(samples: readonly Vec3[]): string | undefined {
    const countIn = (box: Box): number => samples.filter((it) => isInside(box, it, 0, axesOf(options))).length;
    const pierced = closedTanks.find(({ box }) => countIn(box) > 0 && countIn(box) < samples.length);
    if (pierced) return `part of the fluid starts outside the wall "${pierced.name}"`;
    for (const sample of canFall ? samples : []) {
      const below = floors.filter((floor) => meets(floor, sample, gravity));
      const place = `the fluid at ${formatPoint(sample)}`;
      if (below.length === 0) return `${place} is outside any tank, with nothing below it`;
      const lid =
        below.length === 1 && closedTanks.find(({ box, surface }) => surface === below[0] && countIn(box) === 0);
      if (lid) return `${place} is above the wall "${lid.name}", which is closed unless it has "open: [zmax]"`;
    }
    return undefined;
  }

  fills.forEach((fill, index) => {
    const fault = faultOf(samplesOf(fill, options, plan));
    if (fault) input.warn(`fluid.fill.${index}`, `${fault}; compare the fill with the walls, and their units`);
  });
}
