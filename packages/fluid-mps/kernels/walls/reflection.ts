// The walls' part of each operator (Eqs. 25–45 of Amaro Junior et al. 2022): the operator at an image of the particle,
// over real neighbours, reflected back. Whatever the particle gains, the walls lose.

import { isFlexible } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { add, allW, dot, length, mul, reflect, scale, splat, sub, xyz } from '../../../geometry/kernels/vector';
import { FACING_COSINE, LEAST_REPULSION_DISTANCE } from '../constants';
import { wallRepulsion } from '../equations/collision';
import {
  pairArea,
  pairForce,
  pairScalars,
  pairShear,
  sumOverCurvedImage,
  sumOverImage,
  sumOverNeighbours,
} from '../equations/pairs';
import { wallFrictionFactor } from '../equations/wall-law';
import { Collision, Header, Setting } from '../layout';
import { headerOf, integer, real } from '../memory';
import { images, mirrors } from '../scratch';
import { Term } from '../terms/layout';
import { curvedMirrorOf, writeCurvatures } from './curvature';
import { gatherNeighbours, gatherSelf, picked, pickedEnd, pickForImage, visible, visibleEnd } from './image-neighbours';
import { formImages, imagesEnd, mirrorsEnd } from './images';
import { loadWall } from './impulse';
import { Contact, Image, Mirror } from './layout';

/** `pairForce` and `pairScalars`, over the neighbours and all the images. */
export let totalForce: v128 = f32x4(0, 0, 0, 0);
export let totalScalars: v128 = f32x4(0, 0, 0, 0);
export let touchesStructure: bool = false;

// @inline
export function isNoSlip(mirror: usize): bool {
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

/** Returns the particle's acceleration from that of an image. Each mirror on the way takes the part along its normal. */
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
 * Between walls less than a spacing apart, images multiply both the divergence and the gradient by one over the gap,
 * and sound would outrun the step. This factor on all compression undoes that, with a margin; elsewhere it is 1.
 */
// @inline
export function softeningInGap(): f32 {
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
  const compressionRate = -real(Setting.GradientScale) * divergence * softeningInGap();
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

/** Gives each image of the particle in hand its velocities and its head, which `headScale` multiplies. */
// @inline
export function reflectStates(velocity: v128, headScale: f32): void {
  v128.store(images, velocity, Image.Velocity);
  v128.store(images, velocity, Image.ViscousVelocity);
  v128.store(images, splat(0), Image.Head);
  for (let image = images + Image.Size; image < imagesEnd; image += Image.Size) reflectState(image, headScale);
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

/** The sums of a particle that has contacts. `centre` is its position and pressure, and `head` its weight. */
export function sumNearWalls(particle: i32, centre: v128, velocity: v128, head: v128, headScale: f32): void {
  const header = headerOf(particle);
  formImages(load<u32>(header, Header.End), load<i32>(header, Header.Contacts), xyz(centre), real(Setting.Radius));
  gatherNeighbours(particle, xyz(centre));
  sumOverNeighbours(centre, velocity, head, visible, visibleEnd);
  let force = pairForce;
  let scalars = pairScalars;

  gatherSelf(particle);
  reflectStates(velocity, headScale);
  for (let image = images + Image.Size; image < imagesEnd; image += Image.Size) {
    pickForImage(image);
    if (pickedEnd === picked) {
      v128.store(image, splat(0), Image.Area);
      continue;
    }
    const imageCentre = add(centre, v128.load(image, Image.Centre));
    const imageVelocity = v128.load(image, Image.Velocity);
    const imageHead = v128.load(image, Image.Head);
    const curved = curvedMirrorOf(image);
    if (curved) {
      writeCurvatures(picked, pickedEnd, curved, xyz(centre));
      sumOverCurvedImage(imageCentre, imageVelocity, imageHead, picked, pickedEnd, v128.load(curved, Mirror.Plane));
    } else sumOverImage(imageCentre, imageVelocity, imageHead, picked, pickedEnd);
    v128.store(image, pairArea, Image.Area);
    const reflected = reflectBack(image, xyz(pairForce), wallFriction(image));
    force = add(force, f32x4.replace_lane(reflected, 3, f32x4.extract_lane(pairForce, 3)));
    scalars = add(scalars, pairScalars);
  }
  touchesStructure = false;
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size)
    if (isStructure(mirror)) touchesStructure = true;
  if (touchesStructure && !(integer(Setting.Terms) & Term.Incompressible))
    force = add(force, predictedPressureForce(f32x4.extract_lane(force, 3)));
  totalForce = integer(Setting.Collision) === Collision.Pairwise ? add(force, repulsion()) : force;
  totalScalars = scalars;
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size)
    loadMirror(mirror, v128.load(mirror, Mirror.Load));
}
