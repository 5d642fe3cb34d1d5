import { atCorner, normalOf } from './body';
import { Body } from './layout';
import {
  add,
  along,
  cross,
  cycle,
  dot,
  dot4,
  highHalves,
  lowHalves,
  mul,
  scale,
  splat,
  sub,
  vector,
  xyz,
  zipHigh,
  zipLow,
} from './vector';

/** The barycentric weights of the point that `toFacet` last found. */
export let closestWeights: v128 = f32x4(0, 0, 0, 0);

/** The vector from a point, in the body's axes, to the closest point of a facet. The lanes work on the three edges. */
export function toFacet(body: usize, facet: i32, point: v128): v128 {
  const a = sub(atCorner(body, Body.Vertices, facet, 0), point);
  const b = sub(atCorner(body, Body.Vertices, facet, 1), point);
  const c = sub(atCorner(body, Body.Vertices, facet, 2), point);
  const x = lowHalves(zipLow(a, b), zipLow(c, c));
  const y = highHalves(zipLow(a, b), zipLow(c, c));
  const z = lowHalves(zipHigh(a, b), zipHigh(c, c));
  const ex = sub(cycle(x), x);
  const ey = sub(cycle(y), y);
  const ez = sub(cycle(z), z);

  const normal = normalOf(body, facet);
  const areas = along(normal, sub(mul(y, ez), mul(z, ey)), sub(mul(z, ex), mul(x, ez)), sub(mul(x, ey), mul(y, ex)));
  if ((i32x4.bitmask(f32x4.gt(areas, splat(0))) & 7) === 7) {
    closestWeights = xyz(scale(cycle(areas), 1 / dot(areas, splat(1))));
    return scale(normal, dot(normal, a));
  }

  const ahead = f32x4.div(f32x4.neg(dot4(x, y, z, ex, ey, ez)), add(dot4(ex, ey, ez, ex, ey, ez), splat(1e-30)));
  const t = f32x4.pmin(f32x4.pmax(ahead, splat(0)), splat(1));
  const px = add(x, mul(t, ex));
  const py = add(y, mul(t, ey));
  const pz = add(z, mul(t, ez));
  const squares = dot4(px, py, pz, px, py, pz);
  const first = f32x4.extract_lane(squares, 0);
  const second = f32x4.extract_lane(squares, 1);
  const third = f32x4.extract_lane(squares, 2);
  if (first <= second && first <= third) {
    const fraction = f32x4.extract_lane(t, 0);
    closestWeights = vector(1 - fraction, fraction, 0);
    return add(a, scale(sub(b, a), fraction));
  }
  if (second <= third) {
    const fraction = f32x4.extract_lane(t, 1);
    closestWeights = vector(0, 1 - fraction, fraction);
    return add(b, scale(sub(c, b), fraction));
  }
  const fraction = f32x4.extract_lane(t, 2);
  closestWeights = vector(fraction, 0, 1 - fraction);
  return add(c, scale(sub(a, c), fraction));
}

/**
 * Returns the fraction of the way from `from` to `to` at which a facet is met, edges included; negative if it is not.
 */
export function meetsFacet(body: usize, facet: i32, from: v128, to: v128): f32 {
  const normal = normalOf(body, facet);
  const corner = atCorner(body, Body.Vertices, facet, 0);
  const before = dot(normal, sub(from, corner));
  const after = dot(normal, sub(to, corner));
  if (before > 0 === after > 0) return -1;
  const fraction = before / (before - after);
  // Two facets that share an edge compute the same product with opposite signs, so no path slips between them.
  const path = sub(to, from);
  const a = sub(corner, from);
  const b = sub(atCorner(body, Body.Vertices, facet, 1), from);
  const c = sub(atCorner(body, Body.Vertices, facet, 2), from);
  const sides = scale(vector(dot(path, cross(a, b)), dot(path, cross(b, c)), dot(path, cross(c, a))), after - before);
  return i32x4.all_true(f32x4.ge(sides, splat(0))) ? fraction : -1;
}
