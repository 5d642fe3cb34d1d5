// The one pass over a particle's neighbours: momentum and continuity together, four neighbours at a time.
// The terms are in momentum.ts, continuity.ts and collision.ts.

import {
  add,
  allW,
  allX,
  allY,
  allZ,
  along,
  dot4,
  highHalves,
  lowHalves,
  mul,
  splat,
  sub,
  totals,
  zipHigh,
  zipLow,
} from '../../../geometry/kernels/vector';
import { COLLISION_SOFTENING, LEAST_SQUARED_DISTANCE } from '../constants';
import { Collision, Particle, Setting, Weight } from '../layout';
import { address, integer, real } from '../memory';
import { Curvature } from '../scratch-layout';
import { dynamicCollision, pairwiseCollision } from './collision';
import { densityDiffusion, velocityDivergence } from './continuity';
import { imagePairPressure, pressureGradient, viscosity } from './momentum';
import { closeness, densityWeight, weightOverSquare } from './weight';

/** The acceleration; for an image, without viscosity. In the fourth lane, Σ ω/r² (u_ij · r_ij). */
export let pairForce: v128 = f32x4(0, 0, 0, 0);
/** The summed density's weights, and Σ ω (P_j − P_i − ρ g · r_ij). */
export let pairScalars: v128 = f32x4(0, 0, 0, 0);
/** For an image: Σ ω u_ij, and Σ ω. */
export let pairShear: v128 = f32x4(0, 0, 0, 0);
/** For an image: Σ ω/r² r_ij, which turns a pressure into its force. */
export let pairArea: v128 = f32x4(0, 0, 0, 0);

let curvedPlane: v128 = f32x4(0, 0, 0, 0);

/**
 * `centre` is a position and pressure. For a particle `head` is gravity. For an image it is the pressure per length that
 * carries the hydrostatic gradient on through its mirrors, and Eq. 35 leaves out the diffusion.
 */
// @inline
function sumPairs(
  isImage: bool,
  isCurved: bool,
  rational: bool,
  dynamic: bool,
  centre: v128,
  velocity: v128,
  head: v128,
  list: usize,
  end: usize,
): void {
  const records = address(Setting.Records);
  const inverseRadius = splat(1 / real(Setting.Radius));
  const pressure = allW(centre);
  let fx = splat(0);
  let fy = fx;
  let fz = fx;
  let divergence = fx;
  let density = fx;
  let diffusion = fx;
  let shearX = fx;
  let shearY = fx;
  let shearZ = fx;
  let weights = fx;
  let areaX = fx;
  let areaY = fx;
  let areaZ = fx;
  for (; list < end; list += 16) {
    const a = records + load<u32>(list);
    const b = records + load<u32>(list, 4);
    const c = records + load<u32>(list, 8);
    const d = records + load<u32>(list, 12);

    const ra = sub(v128.load(a), centre);
    const rb = sub(v128.load(b), centre);
    const rc = sub(v128.load(c), centre);
    const rd = sub(v128.load(d), centre);
    let x = lowHalves(zipLow(ra, rb), zipLow(rc, rd));
    let y = highHalves(zipLow(ra, rb), zipLow(rc, rd));
    let z = lowHalves(zipHigh(ra, rb), zipHigh(rc, rd));
    const pressureRise = highHalves(zipHigh(ra, rb), zipHigh(rc, rd));

    let square = add(dot4(x, y, z, x, y, z), splat(f32(LEAST_SQUARED_DISTANCE)));
    if (isCurved) {
      const lift = mul(splat(2), v128.load(list, Curvature.Lift));
      square = f32x4.pmax(splat(f32(LEAST_SQUARED_DISTANCE)), add(square, mul(add(lift, lift), allW(curvedPlane))));
      x = add(x, mul(lift, allX(curvedPlane)));
      y = add(y, mul(lift, allY(curvedPlane)));
      z = add(z, mul(lift, allZ(curvedPlane)));
    }
    const distance = f32x4.sqrt(square);
    const inverseSquare = f32x4.div(splat(1), rational ? square : add(square, splat(f32(COLLISION_SOFTENING))));
    const near = closeness(distance, inverseRadius);
    const overSquare = weightOverSquare(rational, near, distance, inverseSquare);
    const weight = mul(overSquare, square);
    density = add(density, densityWeight(rational, near, overSquare, weight));

    let pairPressure = add(add(pressure, pressure), pressureRise);
    const hydrostaticRise = along(head, x, y, z);
    if (isImage) pairPressure = imagePairPressure(pairPressure, hydrostaticRise);
    else diffusion = add(diffusion, densityDiffusion(weight, pressure, pressureRise, hydrostaticRise));

    const ua = sub(v128.load(a, Particle.Velocity), velocity);
    const ub = sub(v128.load(b, Particle.Velocity), velocity);
    const uc = sub(v128.load(c, Particle.Velocity), velocity);
    const ud = sub(v128.load(d, Particle.Velocity), velocity);
    const u = lowHalves(zipLow(ua, ub), zipLow(uc, ud));
    const v = highHalves(zipLow(ua, ub), zipLow(uc, ud));
    const w = lowHalves(zipHigh(ua, ub), zipHigh(uc, ud));
    let separating = dot4(u, v, w, x, y, z);
    if (isCurved) separating = add(separating, v128.load(list, Curvature.Separating));
    divergence = add(divergence, velocityDivergence(overSquare, separating));

    const collision = dynamic
      ? dynamicCollision(distance, inverseSquare, separating, pairPressure)
      : pairwiseCollision(distance, inverseSquare, separating);
    const radial = sub(collision, pressureGradient(overSquare, pairPressure));
    if (isImage) {
      shearX = add(shearX, mul(weight, u));
      shearY = add(shearY, mul(weight, v));
      shearZ = add(shearZ, mul(weight, w));
      weights = add(weights, weight);
      areaX = add(areaX, mul(overSquare, x));
      areaY = add(areaY, mul(overSquare, y));
      areaZ = add(areaZ, mul(overSquare, z));
      fx = add(fx, mul(radial, x));
      fy = add(fy, mul(radial, y));
      fz = add(fz, mul(radial, z));
    } else {
      const friction = viscosity(weight);
      fx = add(fx, add(mul(radial, x), mul(friction, u)));
      fy = add(fy, add(mul(radial, y), mul(friction, v)));
      fz = add(fz, add(mul(radial, z), mul(friction, w)));
    }
  }
  pairForce = totals(fx, fy, fz, divergence);
  pairScalars = totals(density, diffusion, splat(0), splat(0));
  if (isImage) pairShear = totals(shearX, shearY, shearZ, weights);
  if (isImage) pairArea = totals(areaX, areaY, areaZ, splat(0));
}

// @inline
function sumAsChosen(
  isImage: bool,
  isCurved: bool,
  centre: v128,
  velocity: v128,
  head: v128,
  list: usize,
  end: usize,
): void {
  const rational = integer(Setting.Weight) === Weight.Rational;
  const dynamic = integer(Setting.Collision) === Collision.Dynamic;
  // The default method gets a loop of its own, without branches.
  if (dynamic && !rational) sumPairs(isImage, isCurved, false, true, centre, velocity, head, list, end);
  else sumPairs(isImage, isCurved, rational, dynamic, centre, velocity, head, list, end);
}

export function sumOverNeighbours(centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  sumAsChosen(false, false, centre, velocity, head, list, end);
}

export function sumOverImage(centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  sumAsChosen(true, false, centre, velocity, head, list, end);
}

/** For a list with lifts, above the mirror's `plane`. */
export function sumOverCurvedImage(
  centre: v128,
  velocity: v128,
  head: v128,
  list: usize,
  end: usize,
  plane: v128,
): void {
  curvedPlane = plane;
  sumAsChosen(true, true, centre, velocity, head, list, end);
}
