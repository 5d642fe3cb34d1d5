import { formatPoint } from '@hydroflex/common/format';
import type { FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import {
  add,
  type Box,
  boundsOf,
  indexSurface,
  length,
  type Surface,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import { Y_UP_REMEDY } from '@hydroflex/geometry/transform';
import type { CaseSetup } from '../case-setup.ts';

/** Returns, for each point, whether a particle that falls from it meets a surface. */
function fallsOnto(surface: Surface, points: readonly Vec3[], gravity: Vec3): boolean[] {
  const index = indexSurface(surface);
  const { min, max } = boundsOf(surface.positions);
  return points.map((point) => {
    const reach = 2 * (length(subtract(point, min)) + length(subtract(max, min)));
    // A particle may start on the surface itself, so the path starts a little above it.
    const [from, to] = [-1e-6, 1].map((part) => add(point, scale(gravity, (part * reach) / length(gravity))));
    return index.firstHit(from, to) !== undefined;
  });
}

export const isInside = ({ min, max }: Box, point: Vec3, margin: number, axes: readonly number[]): boolean =>
  axes.every((axis) => point[axis] >= min[axis] - margin && point[axis] <= max[axis] + margin);

export const axesOf = ({ dimensions }: FluidOptions): number[] => (dimensions === 2 ? [0, 2] : [0, 1, 2]);

/** Warns of fluid that starts outside its tank. */
export function checkFills(
  { input, walls, fills, structures }: CaseSetup,
  options: FluidOptions,
  plan: FluidPlan,
): void {
  // Along a periodic direction, gravity drives a flow and needs no floor.
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis, k) => (options.periodic?.[axis] ? 0 : input.data.gravity[k]));
  const gravity: Vec3 = [x, options.dimensions === 2 ? 0 : y, z];
  const floors = [...walls.map(({ surface }) => surface), ...structures.map(({ participant }) => participant.mesh)];
  const closedTanks = input.data.walls.flatMap(({ name, box, solid }, index) =>
    box && !solid && !box.open?.length ? { name, box, surface: walls[index].surface } : [],
  );
  // `check` does not contact external solvers, and a structure that is missing here may be the floor.
  const canFall = length(gravity) > 0 && floors.length > 0 && structures.length >= input.data.structures.length;

  function faultOf(samples: readonly Vec3[]): string | undefined {
    const countIn = (box: Box): number => samples.filter((it) => isInside(box, it, 0, axesOf(options))).length;
    const pierced = closedTanks.find(({ box }) => countIn(box) > 0 && countIn(box) < samples.length);
    if (pierced) return `part of the fluid starts outside the wall "${pierced.name}"`;
    if (!canFall) return undefined;
    const hits = floors.map((floor) => fallsOnto(floor, samples, gravity));
    for (const [k, sample] of samples.entries()) {
      const below = floors.filter((_, floor) => hits[floor][k]);
      const place = `the fluid at ${formatPoint(sample)}`;
      if (below.length === 0) return `${place} is outside any tank, with nothing below it`;
      const lid =
        below.length === 1 && closedTanks.find(({ box, surface }) => surface === below[0] && countIn(box) === 0);
      if (lid) return `${place} is above the wall "${lid.name}", which is closed unless it has "open: [zmax]"`;
    }
    return undefined;
  }

  const hasFile = [...input.data.walls, ...(input.data.fluid?.fill ?? [])].some(({ file }) => file !== undefined);
  const remedy = hasFile ? `; ${Y_UP_REMEDY}` : '';
  fills.forEach((fill, index) => {
    // The walls themselves bound a flood.
    const fault = 'flood' in fill ? undefined : faultOf(plan.outermost?.[index] ?? []);
    if (fault) input.warn(`fluid.fill.${index}`, `${fault}; compare the fill with the walls, and their units${remedy}`);
  });
}
