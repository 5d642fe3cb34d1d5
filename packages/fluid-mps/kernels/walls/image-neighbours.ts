// Near a wall, a particle's neighbours are gathered once, and each of its images picks its own from among them.

import {
  allX,
  allY,
  allZ,
  dot4,
  highHalves,
  length,
  lowHalves,
  scale,
  splat,
  sub,
  vector,
  xyz,
  zipHigh,
  zipLow,
} from '../../../geometry/kernels/vector';
import { FAR_AWAY, Header, Particle, Setting } from '../layout';
import { address, headerOf, integer, real, recordOf } from '../memory';
import { pack, packed, pad } from '../neighbours/pack';
import { gathered, images, otherMirrors } from '../scratch';
import { Gathered } from '../scratch-layout';
import { areBehind, areVisible, isSquare } from './images';
import { Contact, Image, Mirror } from './layout';
import { heightOf, isHidden, placeMirror } from './mirrors';

let gatheredEnd: usize = 0;
let anyBehind: bool = false;
/** The list of the neighbours that no wall hides. */
export let visible: usize = 0;
export let visibleEnd: usize = 0;
/** The list that was last picked for an image. */
export let picked: usize = 0;
export let pickedEnd: usize = 0;

// @inline
function dummy(): i32 {
  return integer(Setting.Count) * Particle.Size;
}

/** Whether the mirrors of another particle stand between it and `position`. */
function hides(other: i32, position: v128): bool {
  const own = xyz(v128.load(recordOf(other)));
  const count = load<i32>(headerOf(other), Header.Contacts);
  const contacts = load<u32>(headerOf(other), Header.End);
  for (let k = 0; k < count; k++) placeMirror(otherMirrors + k * Mirror.Size, contacts + k * Contact.Size, own);
  return isHidden(otherMirrors, count, sub(position, own));
}

/**
 * Applies the visibility test (Amaro Junior et al. 2022, Eq. 46). A pair is dropped only if both particles find a wall
 * between them, which conserves momentum.
 */
function pickVisible(position: v128): void {
  let end = visible;
  for (let at = gathered; at < gatheredEnd; at += 16) {
    const offsets = v128.load(at, Gathered.Offset);
    const isReal = i32x4.ne(offsets, i32x4.splat(dummy()));
    let mask = i32x4.bitmask(
      areVisible(images, v128.load(at, Gathered.X), v128.load(at, Gathered.Y), v128.load(at, Gathered.Z), isReal),
    );
    for (let doubtful = i32x4.bitmask(isReal) & ~mask; doubtful !== 0; doubtful &= doubtful - 1) {
      const lane = ctz(doubtful);
      if (!hides(load<i32>(at + (lane << 2), Gathered.Offset) / Particle.Size, position)) mask |= 1 << lane;
    }
    pack(end, offsets, mask);
    end += packed(mask);
  }
  visibleEnd = pad(visible, end, dummy());
}

/**
 * Gathers the neighbours within the effective radius, and picks those that no wall hides. The mirrors must be placed.
 */
// @inline
export function gatherNeighbours(particle: i32, position: v128): void {
  const records = address(Setting.Records);
  const squaredRadius = splat(real(Setting.Radius) * real(Setting.Radius));
  let at = gathered;
  for (
    let list = load<u32>(headerOf(particle), Header.Start), end = load<u32>(headerOf(particle), Header.End);
    list < end;
    list += 16
  ) {
    const a = sub(v128.load(records + load<u32>(list)), position);
    const b = sub(v128.load(records + load<u32>(list, 4)), position);
    const c = sub(v128.load(records + load<u32>(list, 8)), position);
    const d = sub(v128.load(records + load<u32>(list, 12)), position);
    const x = lowHalves(zipLow(a, b), zipLow(c, d));
    const y = highHalves(zipLow(a, b), zipLow(c, d));
    const z = lowHalves(zipHigh(a, b), zipHigh(c, d));
    const mask = i32x4.bitmask(f32x4.lt(dot4(x, y, z, x, y, z), squaredRadius));
    pack(at + Gathered.X, x, mask);
    pack(at + Gathered.Y, y, mask);
    pack(at + Gathered.Z, z, mask);
    pack(at + Gathered.Offset, v128.load(list), mask);
    pack(at + Gathered.Visible, v128.load(list), mask);
    at += packed(mask);
  }
  gatheredEnd = at;
  visible = gathered + Gathered.Visible;
  visibleEnd = pad(visible, at + Gathered.Visible, dummy());
  v128.store(at, i32x4.splat(dummy()), Gathered.Offset);
  v128.store(at, splat(0), Gathered.X);
  v128.store(at, splat(0), Gathered.Y);
  v128.store(at, splat(0), Gathered.Z);

  let behind = splat(0);
  for (let quad = gathered; quad < at; quad += 16) {
    behind = v128.or(
      behind,
      areBehind(v128.load(quad, Gathered.X), v128.load(quad, Gathered.Y), v128.load(quad, Gathered.Z)),
    );
  }
  anyBehind = v128.any_true(behind);
  if (anyBehind) pickVisible(position);
}

/**
 * Returns the distance from the place across a mirror where the first layer of particles would lie, to the nearest
 * gathered neighbour on that side. It is infinite if there is none.
 */
export function distanceBehind(plane: v128): f32 {
  let least: f32 = Infinity;
  const place = scale(xyz(plane), -0.5 - f32x4.extract_lane(plane, 3));
  for (let at = gathered; anyBehind && at < gatheredEnd; at += 4) {
    const point = vector(load<f32>(at, Gathered.X), load<f32>(at, Gathered.Y), load<f32>(at, Gathered.Z));
    if (heightOf(plane, point) < 0) least = min<f32>(least, length(sub(point, place)));
  }
  return least;
}

/** A particle is a neighbour of its own images. */
// @inline
export function gatherSelf(particle: i32): void {
  store<i32>(gatheredEnd, particle * Particle.Size, Gathered.Offset);
  gatheredEnd += 4;
  v128.store(gatheredEnd, splat(f32(FAR_AWAY)), Gathered.X);
}

/** Picks the neighbours of an image. */
// @inline
export function pickForImage(image: usize): void {
  const centre = v128.load(image, Image.Centre);
  const squaredRadius = splat(real(Setting.Radius) * real(Setting.Radius));
  const start = gathered + Gathered.Picked;
  const plain = isSquare && !anyBehind;
  let end = start;
  for (let at = gathered, last = gatheredEnd; at < last; at += 16) {
    const x = v128.load(at, Gathered.X);
    const y = v128.load(at, Gathered.Y);
    const z = v128.load(at, Gathered.Z);
    const dx = sub(x, allX(centre));
    const dy = sub(y, allY(centre));
    const dz = sub(z, allZ(centre));
    let wanted = f32x4.lt(dot4(dx, dy, dz, dx, dy, dz), squaredRadius);
    if (!plain && v128.any_true(wanted)) {
      wanted = isSquare ? v128.andnot(wanted, areBehind(x, y, z)) : areVisible(image, x, y, z, wanted);
    }
    const mask = i32x4.bitmask(wanted);
    pack(end, v128.load(at, Gathered.Offset), mask);
    end += packed(mask);
  }
  picked = start;
  pickedEnd = pad(start, end, dummy());
}
