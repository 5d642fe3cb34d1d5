// Warns of periods, zones and domains that are out of scale with the water and the walls.
import { formatNumber } from '@hydroflex/common/format';
import type { Box, Vec3 } from '@hydroflex/geometry';
import type { CaseFile } from '../case-file.ts';

/** A length is out of scale at this many times the scene's. A domain is often drawn generously. */
const MOST_RATIO = { period: 100, zone: 50, domain: 200 };

const REMEDY = 'if its numbers are millimetres, write the unit after each, as in "200 mm"';

/** `scene` bounds the walls, the fills, the structures and the bodies. Only its `axes` count. */
export function checkZones(input: CaseFile, scene: Box, axes: readonly number[]): void {
  const { fluid, domain, walls } = input.data;
  // A jet reaches as far as it flies.
  if (!fluid || (fluid.inlets?.length && walls.length === 0)) return;
  const sideOf = (axis: number): number => scene.max[axis] - scene.min[axis];
  const size = Math.max(...axes.map(sideOf));

  function checkReach(key: string, points: readonly Vec3[], ratio: number): void {
    const gaps = points.flatMap((at) => axes.flatMap((k) => [scene.min[k] - at[k], at[k] - scene.max[k]]));
    const reach = Math.max(...gaps);
    if (reach <= ratio * size) return;
    const found = `reaches ${formatNumber(reach)} m beyond the water and the walls, which span ${formatNumber(size)} m`;
    input.warn(key, `${found}; ${REMEDY}`);
  }

  for (const axis of axes) {
    const name = (['x', 'y', 'z'] as const)[axis];
    const { min = 0, max = 0 } = fluid.periodic?.[name] ?? {};
    if (max - min <= MOST_RATIO.period * sideOf(axis)) continue;
    const found = `is ${formatNumber(max - min)} m long, and the water and the walls span ${formatNumber(sideOf(axis))} m of it`;
    input.warn(`fluid.periodic.${name}`, `${found}; ${REMEDY}`);
  }
  for (const [k, { box, grainSize }] of fluid.porous?.entries() ?? []) {
    checkReach(`fluid.porous.${k}.box`, [box.min, box.max], MOST_RATIO.zone);
    if (grainSize <= Math.max(...axes.map((axis) => box.max[axis] - box.min[axis]))) continue;
    const found = `is ${formatNumber(grainSize)} m, which is larger than its zone`;
    input.warn(`fluid.porous.${k}.grainSize`, `${found}; give its unit, as in "16 mm"`);
  }
  for (const [k, { from, to }] of fluid.absorbers?.entries() ?? []) {
    checkReach(`fluid.absorbers.${k}`, [from, to], MOST_RATIO.zone);
  }
  // Without walls, the water flies freely, and needs the room.
  if (domain && walls.length > 0) checkReach('domain', [domain.min, domain.max], MOST_RATIO.domain);
}
