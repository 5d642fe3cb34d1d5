import { formatPoint } from '@hydroflex/common/format';
import type { Fill } from '@hydroflex/fluid-mps';
import { boundsOfFill } from '@hydroflex/fluid-mps/fills';
import { dot, length, normalise, subtract, type Vec3 } from '@hydroflex/geometry';
import { type Corners, normalOf } from '@hydroflex/geometry/mesh';
import type { Setup } from '../model.ts';
import { bodiesOf } from '../parts/body.ts';
import { along, axesOf, centreOf } from './geometry.ts';
import { movingPart, type Part, wallPart } from './part.ts';
import { gapBetween } from './shape.ts';

/** No water enters a gap narrower than this many spacings. */
const DRY_GAP = 0.5;
/** Two faces lie flat on each other if the cosine of their angle is above this, which is 3°. */
const FLAT = 0.9986;
/** A body is warned of if this fraction of its underside is dry. A ball or a roller has less. */
const DRY_FRACTION = 0.2;

/** Returns the centre of a cell, and the points half way from there to its corners. */
const pointsOf = (corners: Corners): Vec3[] =>
  [centreOf(corners), ...corners].map((corner, _, [centre]) => along(centre, subtract(corner, centre), 0.5));

export const isUnderWater = (point: Vec3, fills: readonly Fill[], spacing: number): boolean =>
  fills.some((fill) =>
    'flood' in fill
      ? point[2] < fill.flood.level
      : gapBetween({ min: point, max: point }, boundsOfFill(fill)) < spacing && point[2] < boundsOfFill(fill).max[2],
  );

/** Returns the points at which a body lies flat on a wall, and the fraction of its underside that they stand for. */
function seatOf(body: Part, wall: Part, down: Vec3, gap: number): { points: Vec3[]; fraction: number } {
  const points: Vec3[] = [];
  let [dry, underside] = [0, 0];
  for (const cell of body.shape.cells.keys()) {
    const corners = body.corners(cell, 'start');
    const [normal] = axesOf(corners);
    // A closed surface covers its plan twice, from below and from above.
    const plan = Math.abs(dot(normalOf(corners), down));
    underside += plan / 2;
    for (const point of plan > 0 ? pointsOf(corners) : []) {
      const closest = wall.closest(point, 'start');
      if (closest.distance >= gap) continue;
      const isFlat = Math.abs(dot(normal, axesOf(wall.corners(closest.cell, 'start'))[0])) > FLAT;
      if (!isFlat || body.encloses(along(point, down, 1e-4 * body.size), 'start')) continue;
      points.push(point);
      dry += plan / (corners.length + 1);
    }
  }
  return { points, fraction: dry / underside };
}

/** Warns of each body that starts flat on a wall under water, because no water gets beneath it. Returns their keys. */
export function checkSeatedBodies(setup: Setup): string[] {
  const { options, diagnostics, fluidSetup } = setup;
  const bodies = bodiesOf(setup);
  if (!fluidSetup || bodies.length === 0 || length(options.gravity) === 0) return [];
  const seated: string[] = [];
  const { spacing, fill } = fluidSetup.options;
  const y = options.dimensions === 2 ? fluidSetup.plan.midWidth : undefined;
  const walls = options.walls.map((wall) => ({ name: wall.name, part: wallPart(wall, y) }));
  for (const { key, participant } of bodies) {
    const body = movingPart(participant, y);
    for (const { name, part } of walls) {
      if (part.shape.cells.length === 0 || gapBetween(body.bounds, part.bounds) > spacing) continue;
      const { points, fraction } = seatOf(body, part, normalise(options.gravity), DRY_GAP * spacing);
      const wet = points.map(([x, own, z]): Vec3 => [x, y ?? own, z]).find((it) => isUnderWater(it, fill, spacing));
      if (!wet || !(fraction >= DRY_FRACTION)) continue;
      seated.push(key);
      diagnostics.warn(
        key,
        `"${participant.name}" lies flat on the wall "${name}" under water, near ${formatPoint(wet)}. No water gets ` +
          'beneath it, so it has no buoyancy: the water presses it down, and it cannot float up. Start it at least ' +
          'one spacing clear of the wall',
      );
    }
  }
  return seated;
}
