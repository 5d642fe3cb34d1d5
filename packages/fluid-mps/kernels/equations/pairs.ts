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
import { Collision, Correction, Particle, Setting, Weight } from '../layout';
import { address, integer, real } from '../memory';
import { appendQuad, clearTable, startImageQuads, storeRelativeVelocities } from '../neighbours/table';
import { Curvature, Quad } from '../scratch-layout';
import { Image, Mirror } from '../walls/layout';
import { dynamicCollision, pairwiseCollision } from './collision';
import { densityDiffusion, velocityDivergence } from './continuity';
import { imagePairPressure, pressureGradient, viscosity } from './momentum';
import { correctionOf, isCorrected } from './renormalisation';
import { closeness, densityWeight, weightOverSquare } from './weight';

/** These bits say what a pass over neighbours gives. It always sums the number density. */
export enum Pass {
  /** It sums the right-hand sides of momentum and continuity. */
  Rates = 1,
  /** It fills the neighbourhood table. */
  Table = 2,
  /** In that table, a no-slip wall reverses the whole velocity of an image, and not only its normal part. */
  NoSlipTable = 4,
  /** It sums the moment matrix of the corrected operators, and nothing else. */
  Moments = 8,
}

/** The acceleration, which for an image lacks the viscosity. The fourth lane holds Σ ω/r² (u_ij · r_ij). */
export let pairForce: v128 = f32x4(0, 0, 0, 0);
/** The first lane holds the sum for the number density, and the second that for the density diffusion. */
export let pairScalars: v128 = f32x4(0, 0, 0, 0);
/** For an image, this holds Σ ω u_ij, and Σ ω in the fourth lane. */
export let pairShear: v128 = f32x4(0, 0, 0, 0);
/** For an image, this holds Σ ω/r² r_ij, which turns a pressure into its force. */
export let pairArea: v128 = f32x4(0, 0, 0, 0);

/** These hold the diagonal of Σ r_ij ⊗ r_ij ω/r², and its terms yz, zx and xy. */
export let pairDiagonalMoments: v128 = f32x4(0, 0, 0, 0);
export let pairOffDiagonalMoments: v128 = f32x4(0, 0, 0, 0);

/** The address of the `Correction` of the current particle or image. */
let ownCorrection: usize = 0;
/** The plane of the current image's curved mirror. */
let curvedPlane: v128 = f32x4(0, 0, 0, 0);
/** The table's relative velocities are taken from this one. */
let tableVelocity: v128 = f32x4(0, 0, 0, 0);

/**
 * `centre` is a position and a pressure, and `head` is the hydrostatic pressure gradient: ρg for a particle, and
 * `Image.Head` for an image. An image has no density diffusion (Amaro Junior et al. 2022, Eq. 35).
 * The compiler removes the branches on whichever of the first seven arguments are constant.
 */
// @inline
function sumPairs(
  isImage: bool,
  isCurved: bool,
  rational: bool,
  dynamic: bool,
  corrected: bool,
  moments: bool,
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
  const corrections = address(Setting.Corrections);
  const ownDiagonal = corrected ? v128.load(ownCorrection, Correction.Diagonal) : splat(0);
  const ownOffDiagonal = corrected ? v128.load(ownCorrection, Correction.OffDiagonal) : splat(0);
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
  let momentXX = fx;
  let momentYY = fx;
  let momentZZ = fx;
  let momentYZ = fx;
  let momentZX = fx;
  let momentXY = fx;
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
    if (moments) {
      momentXX = add(momentXX, mul(mul(overSquare, x), x));
      momentYY = add(momentYY, mul(mul(overSquare, y), y));
      momentZZ = add(momentZZ, mul(mul(overSquare, z), z));
      momentYZ = add(momentYZ, mul(mul(overSquare, y), z));
      momentZX = add(momentZX, mul(mul(overSquare, z), x));
      momentXY = add(momentXY, mul(mul(overSquare, x), y));
      continue;
    }
    const weight = mul(overSquare, square);
    density = add(density, densityWeight(rational, near, overSquare, weight));
    const hydrostaticRise = along(head, x, y, z);

    // The gradient and the divergence act along e_ij = ½ (B_i + B_j) r_ij. For the plain operators that is r_ij.
    let ex = x;
    let ey = y;
    let ez = z;
    if (corrected) {
      const atA = corrections + load<u32>(list);
      const atB = corrections + load<u32>(list, 4);
      const atC = corrections + load<u32>(list, 8);
      const atD = corrections + load<u32>(list, 12);
      const da = add(v128.load(atA, Correction.Diagonal), ownDiagonal);
      const db = add(v128.load(atB, Correction.Diagonal), ownDiagonal);
      const dc = add(v128.load(atC, Correction.Diagonal), ownDiagonal);
      const dd = add(v128.load(atD, Correction.Diagonal), ownDiagonal);
      ex = mul(lowHalves(zipLow(da, db), zipLow(dc, dd)), x);
      ey = mul(highHalves(zipLow(da, db), zipLow(dc, dd)), y);
      ez = mul(lowHalves(zipHigh(da, db), zipHigh(dc, dd)), z);
      const oa = add(v128.load(atA, Correction.OffDiagonal), ownOffDiagonal);
      const ob = add(v128.load(atB, Correction.OffDiagonal), ownOffDiagonal);
      const oc = add(v128.load(atC, Correction.OffDiagonal), ownOffDiagonal);
      const od = add(v128.load(atD, Correction.OffDiagonal), ownOffDiagonal);
      const yz = lowHalves(zipLow(oa, ob), zipLow(oc, od));
      const zx = highHalves(zipLow(oa, ob), zipLow(oc, od));
      const xy = lowHalves(zipHigh(oa, ob), zipHigh(oc, od));
      ex = add(ex, add(mul(xy, y), mul(zx, z)));
      ey = add(ey, add(mul(yz, z), mul(xy, x)));
      ez = add(ez, add(mul(zx, x), mul(yz, y)));
    }

    if (pass & Pass.Table) {
      const quad = appendQuad(list);
      v128.store(quad, x, Quad.X);
      v128.store(quad, y, Quad.Y);
      v128.store(quad, z, Quad.Z);
      v128.store(quad, weight, Quad.Weight);
      v128.store(quad, overSquare, Quad.OverSquare);
      v128.store(quad, isImage ? hydrostaticRise : splat(0), Quad.Head);
      storeRelativeVelocities(quad, tableVelocity);
      let added = isCurved ? v128.load(list, Curvature.Separating) : splat(0);
      if (corrected) {
        added = add(
          added,
          dot4(
            v128.load(quad, Quad.U),
            v128.load(quad, Quad.V),
            v128.load(quad, Quad.W),
            sub(ex, x),
            sub(ey, y),
            sub(ez, z),
          ),
        );
      }
      v128.store(quad, added, Quad.SeparatingCorrection);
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
    let dilating = corrected ? dot4(u, v, w, ex, ey, ez) : separating;
    if (isCurved) {
      separating = add(separating, v128.load(list, Curvature.Separating));
      dilating = add(dilating, v128.load(list, Curvature.Separating));
    }
    divergence = add(divergence, velocityDivergence(overSquare, dilating));

    const collision = dynamic
      ? dynamicCollision(distance, inverseSquare, separating, pairPressure)
      : pairwiseCollision(distance, inverseSquare, separating);
    const push = pressureGradient(overSquare, pairPressure);
    const radial = sub(collision, push);
    const ax = corrected ? sub(mul(collision, x), mul(push, ex)) : mul(radial, x);
    const ay = corrected ? sub(mul(collision, y), mul(push, ey)) : mul(radial, y);
    const az = corrected ? sub(mul(collision, z), mul(push, ez)) : mul(radial, z);
    if (isImage) {
      shearX = add(shearX, mul(weight, u));
      shearY = add(shearY, mul(weight, v));
      shearZ = add(shearZ, mul(weight, w));
      weights = add(weights, weight);
      areaX = add(areaX, mul(overSquare, ex));
      areaY = add(areaY, mul(overSquare, ey));
      areaZ = add(areaZ, mul(overSquare, ez));
      fx = add(fx, ax);
      fy = add(fy, ay);
      fz = add(fz, az);
    } else {
      const friction = viscosity(weight);
      fx = add(fx, add(ax, mul(friction, u)));
      fy = add(fy, add(ay, mul(friction, v)));
      fz = add(fz, add(az, mul(friction, w)));
    }
  }
  if (moments) {
    pairDiagonalMoments = totals(momentXX, momentYY, momentZZ, splat(0));
    pairOffDiagonalMoments = totals(momentYZ, momentZX, momentXY, splat(0));
    return;
  }
  pairForce = totals(fx, fy, fz, divergence);
  pairScalars = totals(density, diffusion, splat(0), splat(0));
  if (isImage) pairShear = totals(shearX, shearY, shearZ, weights);
  if (isImage) pairArea = totals(areaX, areaY, areaZ, splat(0));
}

/** Whether a pass needs only the rates of the default method. That case has loops of its own, without branches. */
// @inline
function isDefault(pass: Pass): bool {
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
    sumPairs(isImage, isCurved, false, true, isCorrected(), false, Pass.Table, centre, velocity, head, list, end);
  else if (pass === Pass.Moments)
    sumPairs(isImage, isCurved, rational, true, false, true, Pass.Moments, centre, velocity, head, list, end);
  else sumPairs(isImage, isCurved, rational, dynamic, isCorrected(), false, pass, centre, velocity, head, list, end);
}

function sumOverPlainNeighbours(centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  sumPairs(false, false, false, true, false, false, Pass.Rates, centre, velocity, head, list, end);
}

function sumOverCorrectedNeighbours(centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  sumPairs(false, false, false, true, true, false, Pass.Rates, centre, velocity, head, list, end);
}

function sumOverAnyNeighbours(pass: Pass, centre: v128, velocity: v128, head: v128, list: usize, end: usize): void {
  clearTable();
  tableVelocity = velocity;
  sumAsChosen(false, false, pass, centre, velocity, head, list, end);
  startImageQuads();
}

/** Sums over the real neighbours in a list. They start the neighbourhood table. */
// @inline
export function sumOverNeighbours(
  pass: Pass,
  particle: i32,
  centre: v128,
  velocity: v128,
  head: v128,
  list: usize,
  end: usize,
): void {
  ownCorrection = correctionOf(particle);
  if (!isDefault(pass)) sumOverAnyNeighbours(pass, centre, velocity, head, list, end);
  else if (isCorrected()) sumOverCorrectedNeighbours(centre, velocity, head, list, end);
  else sumOverPlainNeighbours(centre, velocity, head, list, end);
}

function sumOverAnyImage(pass: Pass, centre: v128, image: usize, curvedMirror: usize, list: usize, end: usize): void {
  const velocity = v128.load(image, Image.Velocity);
  const head = v128.load(image, Image.Head);
  tableVelocity = pass & Pass.NoSlipTable ? v128.load(image, Image.ViscousVelocity) : velocity;
  if (curvedMirror) {
    curvedPlane = v128.load(curvedMirror, Mirror.Plane);
    if (isDefault(pass))
      sumPairs(true, true, false, true, isCorrected(), false, Pass.Rates, centre, velocity, head, list, end);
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
  ownCorrection = image + Image.Correction;
  if (curvedMirror || !isDefault(pass)) {
    sumOverAnyImage(pass, imageCentre, image, curvedMirror, list, end);
    return;
  }
  const velocity = v128.load(image, Image.Velocity);
  const head = v128.load(image, Image.Head);
  if (isCorrected())
    sumPairs(true, false, false, true, true, false, Pass.Rates, imageCentre, velocity, head, list, end);
  else sumPairs(true, false, false, true, false, false, Pass.Rates, imageCentre, velocity, head, list, end);
}
