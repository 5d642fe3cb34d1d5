// A case in two dimensions has no y. What acts only along y is refused, and what does so in part is warned of.
import type { Dimension } from '@hydroflex/common/dimensions';
import { formatNumber } from '@hydroflex/common/format';
import { boundsOf, length, subtract, type Vec3 } from '@hydroflex/geometry';
import { Y_UP_REMEDY } from '@hydroflex/geometry/transform';
import { bodiesOf } from '@hydroflex/simulation/parts/body';
import type { CaseFile } from '../case-file.ts';
import type { CaseSetup } from '../case-setup.ts';
import { timeFunction } from '../options/time-function.ts';
import type { TimeValue } from '../schema/time-value.ts';

const PLANE = 'two dimensions are the x–z plane, with z up';
/** The count is prime, so that the samples do not keep step with a periodic value. */
const SAMPLES = 251;
/** A component below this fraction of the largest is rounding. */
const NEGLIGIBLE = 1e-6;

/** Returns the largest size that a value takes during the run. */
function peakOf(input: CaseFile, value: TimeValue, dimension?: Dimension): number {
  if (typeof value === 'number' || !dimension) return Math.abs(Number(value));
  const { data } = input;
  // The value's own faults have been recorded already, so a second case collects them here.
  const compute = timeFunction(input.copy(), '', value, dimension);
  const end = data.analysis.type === 'dynamic' ? (data.time?.end ?? 1) : 1;
  return Math.max(...Array.from({ length: SAMPLES + 1 }, (_, k) => Math.abs(compute((k / SAMPLES) * end))));
}

const warnOfDropped = (input: CaseFile, key: string, where: string): void =>
  input.warn(key, `has a part ${where}, which is dropped: ${PLANE}`);

function report(input: CaseFile, key: string, lost: number, kept: number, where: string, remedy: string): void {
  if (lost <= NEGLIGIBLE * kept) return;
  if (kept > NEGLIGIBLE * lost) warnOfDropped(input, key, where);
  else input.error(key, `acts only ${where}, so it would do nothing: ${PLANE}; use three dimensions, or ${remedy}`);
}

function checkAlong(input: CaseFile, key: string, vector?: readonly TimeValue[], dimension?: Dimension): void {
  if (!vector || vector[1] === 0) return;
  const [x, y, z] = vector.map((value) => peakOf(input, value, dimension));
  report(input, key, y, Math.max(x, z), 'along y', 'give it along x or z');
}

function checkAbout(input: CaseFile, key: string, vector?: readonly TimeValue[], dimension?: Dimension): void {
  if (!vector || (vector[0] === 0 && vector[2] === 0)) return;
  const [x, y, z] = vector.map((value) => peakOf(input, value, dimension));
  report(input, key, Math.max(x, z), y, 'about x or z', 'give it about y');
}

function checkFills(input: CaseFile): void {
  input.data.fluid?.fill.forEach(({ velocity, velocityGradient: rows }, k) => {
    checkAlong(input, `fluid.fill.${k}.velocity`, velocity);
    if (!rows) return;
    const lost = Math.hypot(...rows[1], rows[0][1], rows[2][1]);
    const kept = Math.hypot(rows[0][0], rows[0][2], rows[2][0], rows[2][2]);
    report(input, `fluid.fill.${k}.velocityGradient`, lost, kept, 'along y', 'give it in x and z');
  });
}

function checkWalls({ input, walls, midWidth }: CaseSetup): void {
  input.data.walls.forEach(({ motion, file }, k) => {
    checkAlong(input, `walls.${k}.motion.translate`, motion?.translate, 'length');
    const { min, max } = boundsOf(walls[k].surface.positions);
    // A wall that is flat across y is the front or the back of a tank.
    if (midWidth === undefined || !(min[1] < max[1]) || (min[1] <= midWidth && midWidth < max[1])) return;
    const [from, to, at] = [min[1], max[1], midWidth].map((y) => formatNumber(y));
    const problem = `reaches from y = ${from} to ${to} m, so it misses the slice at y = ${at} m and holds no water`;
    input.warn(`walls.${k}`, `${problem}: ${PLANE}${file === undefined ? '' : `; ${Y_UP_REMEDY}`}`);
  });
}

function checkStructures(input: CaseFile): void {
  input.data.structures.forEach((spec, index) => {
    if ('external' in spec) return;
    const key = `structures.${index}`;
    checkAlong(input, `${key}.initialVelocity`, spec.initialVelocity?.linear);
    checkAbout(input, `${key}.initialVelocity.angular`, spec.initialVelocity?.angular);
    spec.loads.forEach(({ force, moment }, k) => {
      checkAlong(input, `${key}.loads.${k}.force`, force, 'force');
      checkAbout(input, `${key}.loads.${k}.moment`, moment, 'moment');
    });
    spec.supports.forEach(({ displacement }, k) => {
      checkAlong(input, `${key}.supports.${k}.displacement`, displacement, 'length');
    });
  });
}

function checkBodies(setup: CaseSetup): void {
  const { input } = setup;
  input.data.bodies?.forEach(({ initialVelocity, initialAngularVelocity, springs = [], centre }, index) => {
    const key = `bodies.${index}`;
    checkAlong(input, `${key}.initialVelocity`, initialVelocity);
    checkAbout(input, `${key}.initialAngularVelocity`, initialAngularVelocity);
    const body = bodiesOf(setup).find((it) => it.key === key)?.participant;
    if (!body) return;
    const { min, max } = boundsOf(body.mesh.positions);
    const [x, , z] = body.properties.centre;
    const middle: Vec3 = centre ?? [x, (min[1] + max[1]) / 2, z];
    springs.forEach(({ at = middle, anchor = at }, k) => {
      const span = subtract(anchor, at);
      // An anchor that is meant to be level with the centre in y may have been rounded, so a small offset passes.
      if (Math.abs(span[1]) <= 1e-3 * length(subtract(max, min))) return;
      // Within the body's width, the y of an anchor may only stand for the slice, as 0 often does.
      if (anchor[1] >= min[1] && anchor[1] <= max[1]) warnOfDropped(input, `${key}.springs.${k}`, 'along y');
      else checkAlong(input, `${key}.springs.${k}`, span);
    });
  });
}

export function checkPlane(setup: CaseSetup): void {
  const { input } = setup;
  if (input.data.dimensions !== 2) return;
  const [x, y, z] = input.data.gravity;
  const remedy = `give it along z, as in [0, 0, -9.81], and draw the case in x and z; ${Y_UP_REMEDY}`;
  report(input, 'gravity', Math.abs(y), Math.hypot(x, z), 'along y', remedy);
  checkFills(input);
  checkWalls(setup);
  checkStructures(input);
  checkBodies(setup);
}
