// The one loop over pairs, four at a time. It serves a particle's real neighbours and those of each mirror image.
// It sums the terms of momentum.ts, continuity.ts and collision.ts, and on request fills the neighbourhood table.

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
import { appendQuad, clearTable, startImageQuads, storeRelativeVelocities } from '../neighbours/table';
import { Curvature, Quad } from '../scratch-layout';
import { Image, Mirror } from '../walls/layout';
import { dynamicCollision, pairwiseCollision } from './collision';
import { densityDiffusion, velocityDivergence } from './continuity';
import { imagePairPressure, pressureGradient, viscosity } from './momentum';
import { closeness, densityWeight, weightOverSquare } from './weight';

/** These bits say what a pass over neighbours gives. It always sums the number density. */
export enum Pass {
  /** It sums the right-hand sides of momentum and continuity. */
  Rates = 1,
  /** It fills the neighbourhood table. */
  Table = 2,
  /** In that table, a no-slip wall reverses the whole velocity of an image, and not only its normal part. */
  NoSlipTable = 4,
}

/** The acceleration, which for an image lacks the viscosity. The fourth lane holds Σ ω/r² (u_ij · r_ij). */
export let pairForce: v128 = f32x4(0, 0, 0, 0);
/** The first lane holds the sum for the number density, and the second that for the density diffusion. */
export let pairScalars: v128 = f32x4(0, 0, 0, 0);
/** For an image, this holds Σ ω u_ij, and Σ ω in the fourth lane. */
export let pairShear: v128 = f32x4(0, 0, 0, 0);
/** For an image, this holds Σ ω/r² r_ij, which turns a pressure into its force. */
export let pairArea: v128 = f32x4(0, 0, 0, 0);

/** The plane of the current image's curved mirror. */
let curvedPlane: v128 = f32x4(0, 0, 0, 0);
/** The table's relative velocities are taken from this one. */
let tableVelocity: v128 = f32x4(0, 0, 0, 0);

/**
 * `centre` is a position and a pressure, and `head` is the hydrostatic pressure gradient: ρg for a particle, and
 * `Image.Head` for an image. An image has no density diffusion (Amaro Junior et al. 2022, Eq. 35).
 * The compiler removes the branches on whichever of the first five arguments are constant.
 */
// @inline
function sumPairs(
  isImage: bool,
  isCurved: bool,
  rational: bool,
  dynamic: bool,
  pass: Pass,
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
      // This is the curved-wall correction, which walls/curvature.ts derives.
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
    const hydrostaticRise = along(head, x, y, z);

    if (pass & Pass.Table) {
      const quad = appendQuad(list);
      v128.store(quad, x, Quad.X);
      v128.store(quad, y, Quad.Y);
      v128.store(quad, z, Quad.Z);
      v128.store(quad, weight, Quad.Weight);
      v128.store(quad, overSquare, Quad.OverSquare);
      v128.store(quad, isImage ? hydrostaticRise : splat(0), Quad.Head);
      v128.store(quad, isCurved ? v128.load(list, Curvature.Separating) : splat(0), Quad.CurvedSeparating);
      storeRelativeVelocities(quad, tableVelocity);
    }
    if (!(pass & Pass.Rates)) continue;

    let pairPressure = add(add(pressure, pressure), pressureRise);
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

/** Whether a pass needs only the rates of the default method. That case has loops of its own, without branches. */
// @inline
function isPlain(pass: Pass): bool {
  return (
    pass === Pass.Rates &&
    integer(Setting.Weight) === Weight.Wendland &&
    integer(Setting.Collision) === Collision.Dynamic
  );
}

// @inline
function sumAsChosen(
  isImage: bool,
  isCurved: bool,
  pass: Pass,
  centre: v128,
  velocity: v128,
  head: v128,
  list: usize,
  end: usize,
): void {
  const rational = integer(Setting.Weight) === Weight.Rational;
  const dynamic = integer(Setting.Collision) === Collision.Dynamic;
  // The Poisson matrix needs no rates, and its loop is faster without them.
  if (pass === Pass.Table && !rational)
    sumPairs(isImage, isCurved, false, true, Pass.Table, centre, velocity, head, list, end);
  else sumPairs(isImage, isCurved, rational, dynamic, pass, centre, velocity, head, list, end);
}

function sumOverPlainNeighbours(centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  sumPairs(false, false, false, true, Pass.Rates, centre, velocity, head, list, end);
}

function sumOverAnyNeighbours(pass: Pass, centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  clearTable();
  tableVelocity = velocity;
  sumAsChosen(false, false, pass, centre, velocity, head, list, end);
  startImageQuads();
}

/** Sums over the real neighbours in a list. They start the neighbourhood table. */
// @inline
export function sumOverNeighbours(pass: Pass, centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  if (isPlain(pass)) sumOverPlainNeighbours(centre, velocity, head, list, end);
  else sumOverAnyNeighbours(pass, centre, velocity, head, list, end);
}

function sumOverAnyImage(pass: Pass, centre: v128, image: usize, curvedMirror: usize, list: usize, end: usize): void {
  const velocity = v128.load(image, Image.Velocity);
  const head = v128.load(image, Image.Head);
  tableVelocity = pass & Pass.NoSlipTable ? v128.load(image, Image.ViscousVelocity) : velocity;
  if (curvedMirror) {
    curvedPlane = v128.load(curvedMirror, Mirror.Plane);
    if (isPlain(pass)) sumPairs(true, true, false, true, Pass.Rates, centre, velocity, head, list, end);
    else sumAsChosen(true, true, pass, centre, velocity, head, list, end);
  } else sumAsChosen(true, false, pass, centre, velocity, head, list, end);
}

/**
 * Sums over the neighbours of a mirror image of the particle at `centre`, in the image's own frame.
 * Unless `curvedMirror` is 0, the list must carry the curved-wall correction for that mirror.
 */
export function sumOverImage(
  pass: Pass,
  centre: v128,
  image: usize,
  curvedMirror: usize,
  list: usize,
  end: usize,
): void {
  const imageCentre = add(centre, v128.load(image, Image.Centre));
  if (curvedMirror || !isPlain(pass)) {
    sumOverAnyImage(pass, imageCentre, image, curvedMirror, list, end);
    return;
  }
  const velocity = v128.load(image, Image.Velocity);
  sumPairs(true, false, false, true, Pass.Rates, imageCentre, velocity, v128.load(image, Image.Head), list, end);
}
