// ERP walls: the explicitly represented polygon model (Mitsume et al. 2015; Amaro Junior et al. 2022, Eqs. 25–45). A
// wall's part of each operator is that operator at a mirror image of the particle, summed over real neighbours and
// reflected back. The walls lose whatever momentum the particle gains.

import { isFlexible } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { add, allW, dot, length, mul, reflect, scale, splat, sub, xyz } from '../../../geometry/kernels/vector';
import { FACING_COSINE, LEAST_REPULSION_DISTANCE } from '../constants';
import { wallRepulsion } from '../equations/collision';
import { pairArea, pairDiagonalMoments, pairForce, pairOffDiagonalMoments, pairShear } from '../equations/pairs';
import { correctionOf, reflectMatrix } from '../equations/renormalisation';
import { wallFrictionFactor } from '../equations/wall-law';
import { Collision, Correction, Setting } from '../layout';
import { integer, real } from '../memory';
import { reflectQuads } from '../neighbours/table';
import { images, mirrors } from '../scratch';
import { Term } from '../terms/layout';
import { imagesEnd, mirrorsEnd } from './images';
import { loadWall } from './impulse';
import { Contact, Image, Mirror } from './layout';

// @inline
function isNoSlip(mirror: usize): bool {
  return load<i32>(load<u32>(load<u32>(mirror, Mirror.Contact), Contact.Body), Body.NoSlip) !== 0;
}

// @inline
function isStructure(mirror: usize): bool {
  return isFlexible(load<u32>(load<u32>(mirror, Mirror.Contact), Contact.Body));
}

// @inline
function addLoad(mirror: usize, force: v128): void {
  v128.store(mirror, add(v128.load(mirror, Mirror.Load), force), Mirror.Load);
}

// @inline
function reflectState(image: usize, headScale: f32): void {
  const parent = load<u32>(image, Image.Parent);
  const mirror = load<u32>(image, Image.Mirror);
  const normal = xyz(v128.load(mirror, Mirror.Plane));
  const wall = v128.load(mirror, Mirror.Velocity);
  const viscous = sub(v128.load(parent, Image.ViscousVelocity), wall);
  const head = add(
    reflect(v128.load(parent, Image.Head), normal),
    scale(normal, headScale * load<f32>(mirror, Mirror.NormalGravity)),
  );
  v128.store(image, add(wall, reflect(sub(v128.load(parent, Image.Velocity), wall), normal)), Image.Velocity);
  v128.store(image, add(wall, isNoSlip(mirror) ? f32x4.neg(viscous) : reflect(viscous, normal)), Image.ViscousVelocity);
  v128.store(image, head, Image.Head);
}

// @inline
function wallFriction(image: usize): v128 {
  const slip = sub(v128.load(image, Image.Velocity), v128.load(image, Image.ViscousVelocity));
  const grip = scale(mul(slip, allW(pairShear)), wallFrictionFactor(0.5 * length(slip)));
  return scale(add(xyz(pairShear), grip), real(Setting.Viscosity));
}

/**
 * Returns the particle's acceleration from that of an image. Each mirror on the way takes the part along its normal.
 */
// @inline
function reflectBack(image: usize, force: v128, friction: v128): v128 {
  let taken = splat(0);
  let depth: f32 = 0;
  for (let link = image; link !== images; link = load<u32>(link, Image.Parent)) {
    const mirror = load<u32>(link, Image.Mirror);
    const normal = xyz(v128.load(mirror, Mirror.Plane));
    const thrust = scale(normal, dot(force, normal));
    addLoad(mirror, thrust);
    taken = add(taken, thrust);
    force = sub(force, add(thrust, thrust));
    friction = isNoSlip(mirror) ? f32x4.neg(friction) : reflect(friction, normal);
    depth += 1;
  }
  force = add(force, friction);
  const rest = scale(add(force, taken), -1 / depth);
  for (let link = image; link !== images; link = load<u32>(link, Image.Parent))
    addLoad(load<u32>(link, Image.Mirror), rest);
  return force;
}

/**
 * In a gap narrower than l0, mirror images raise the effective sound speed above the CFL limit. The compression rate is
 * therefore scaled by (gap / l0)⁴. Elsewhere the factor is 1.
 */
// @inline
export function gapCompressionFactor(): f32 {
  let gap: f32 = 1;
  for (let mirror = mirrors + Mirror.Size; mirror < mirrorsEnd; mirror += Mirror.Size) {
    for (let other = mirrors; other < mirror; other += Mirror.Size) {
      const first = v128.load(mirror, Mirror.Plane);
      const second = v128.load(other, Mirror.Plane);
      if (dot(first, second) < -f32(FACING_COSINE)) gap = min<f32>(gap, f32x4.extract_lane(add(first, second), 3));
    }
  }
  return gap * gap * gap * gap;
}

/**
 * A structure and the pressure on it each advance from the other's old value. That is Euler's forward rule, which feeds
 * any vibration. So a structure also gets the pressure that this step's compression will add, and the particle its
 * reaction. A flow without divergence feels nothing of it.
 */
// @inline
function predictedPressureForce(divergence: f32): v128 {
  const compressionRate = -real(Setting.GradientScale) * divergence * gapCompressionFactor();
  const push: f32 = -2 * real(Setting.GradientScale) * real(Setting.Step) * compressionRate; // Eq. 13
  let total = splat(0);
  for (let image = images + Image.Size; image < imagesEnd; image += Image.Size) {
    if (!isStructure(load<u32>(image, Image.Mirror))) continue;
    total = add(total, reflectBack(image, scale(v128.load(image, Image.Area), push), splat(0)));
  }
  return total;
}

function repulsion(): v128 {
  let total = splat(0);
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size) {
    if (load<i32>(mirror, Mirror.EdgeCount) > 0) continue;
    const plane = v128.load(mirror, Mirror.Plane);
    const force = scale(
      xyz(plane),
      wallRepulsion(max<f32>(f32x4.extract_lane(plane, 3), f32(LEAST_REPULSION_DISTANCE))),
    );
    addLoad(mirror, f32x4.neg(force));
    total = add(total, force);
  }
  return total;
}

/** Gives each image of the current particle its velocities and its hydrostatic head, which `headScale` multiplies. */
// @inline
export function reflectStates(velocity: v128, headScale: f32): void {
  v128.store(images, velocity, Image.Velocity);
  v128.store(images, velocity, Image.ViscousVelocity);
  v128.store(images, splat(0), Image.Head);
  for (let image = images + Image.Size; image < imagesEnd; image += Image.Size) reflectState(image, headScale);
}

/** Gives each image of a particle the reflection of its renormalisation matrix. */
export function reflectCorrections(particle: i32): void {
  for (let image = images + Image.Size; image < imagesEnd; image += Image.Size) {
    const parent = load<u32>(image, Image.Parent);
    const normal = xyz(v128.load(load<u32>(image, Image.Mirror), Mirror.Plane));
    reflectMatrix(
      image + Image.Correction,
      parent === images ? correctionOf(particle) : parent + Image.Correction,
      normal,
    );
  }
}

/** Reflects the moments of the image that was just summed into the particle's frame. They replace its `Correction`. */
export function reflectImageMoments(image: usize): void {
  const moments = image + Image.Correction;
  v128.store(moments, pairDiagonalMoments, Correction.Diagonal);
  v128.store(moments, pairOffDiagonalMoments, Correction.OffDiagonal);
  for (let link = image; link !== images; link = load<u32>(link, Image.Parent))
    reflectMatrix(moments, moments, xyz(v128.load(load<u32>(link, Image.Mirror), Mirror.Plane)));
}

/** Gives a mirror's wall a force for one step. */
// @inline
export function loadMirror(mirror: usize, force: v128): void {
  const contact = load<u32>(mirror, Mirror.Contact);
  const impulse = scale(force, real(Setting.Step));
  loadWall(
    load<u32>(contact, Contact.Body),
    load<i32>(mirror, Mirror.Facet),
    v128.load(mirror, Mirror.Weights),
    impulse,
  );
}

/** Whether one of the current particle's mirrors belongs to a structure. */
// @inline
export function touchesStructure(): bool {
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size) if (isStructure(mirror)) return true;
  return false;
}

/** Returns what the image that was just summed adds to the particle's `pairForce`. The mirrors take the reaction. */
// @inline
export function reflectImageForce(image: usize): v128 {
  v128.store(image, pairArea, Image.Area);
  const reflected = reflectBack(image, xyz(pairForce), wallFriction(image));
  return f32x4.replace_lane(reflected, 3, f32x4.extract_lane(pairForce, 3));
}

/** Reflects an image's part of the neighbourhood table, which starts at `first`, back into the particle's frame. */
export function reflectImageQuads(image: usize, first: usize, withNoSlip: bool): void {
  for (let link = image; link !== images; link = load<u32>(link, Image.Parent)) {
    const mirror = load<u32>(link, Image.Mirror);
    reflectQuads(first, xyz(v128.load(mirror, Mirror.Plane)), withNoSlip && isNoSlip(mirror));
  }
}

/** Adds the wall forces that come from no pair to `force`, and then gives each wall the whole load on its mirror. */
// @inline
export function exchangeWallForces(force: v128): v128 {
  if (touchesStructure() && !(integer(Setting.Terms) & Term.Incompressible))
    force = add(force, predictedPressureForce(f32x4.extract_lane(force, 3)));
  if (integer(Setting.Collision) === Collision.Pairwise) force = add(force, repulsion());
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size)
    loadMirror(mirror, v128.load(mirror, Mirror.Load));
  return force;
}
