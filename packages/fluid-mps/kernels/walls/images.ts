// The mirror images of a particle. As in acoustics, an image stands for the paths that bounce off its mirrors in turn,
// and counts for a neighbour only if such a path exists. The neighbours of all images then fill the space that the
// walls hide exactly once, at any corner angle and around any feature edge.

import { add, allX, allY, allZ, dot, mul, scale, splat, sub, vector, xyz } from '../../../geometry/kernels/vector';
import { MAX_IMAGES, MIRROR_TIE, SQUARE_COSINE } from '../constants';
import { Overflow } from '../layout';
import { images, mirrors } from '../scratch';
import { Contact, Image, Mirror } from './layout';
import { heightOf, heightsOf, hitsOn, NO_HIT, placeMovingMirror } from './mirrors';

export let mirrorsEnd: usize = 0;
/** The first image is the point itself. */
export let imagesEnd: usize = 0;
/** This is true beside a flat wall and in a square corner, where every path exists and none needs tracing. */
export let isSquare: bool = true;
/** The set of `Overflow` that the current particle's contacts and images have met. */
export let wallOverflows: i32 = 0;

// @inline
function reflectPoint(point: v128, plane: v128): v128 {
  return sub(point, scale(xyz(plane), 2 * heightOf(plane, point)));
}

function isOutOfReach(centre: v128, reach: f32): bool {
  if (dot(centre, centre) >= 4 * reach * reach) return true;
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size) {
    if (load<i32>(mirror, Mirror.EdgeCount) === 0 && heightOf(v128.load(mirror), centre) <= -reach) return true;
  }
  return false;
}

// @inline
function placeMirrors(contacts: usize, count: i32, point: v128): void {
  isSquare = true;
  for (let k = 0; k < count; k++) {
    const mirror = mirrors + k * Mirror.Size;
    placeMovingMirror(mirror, contacts + k * Contact.Size, point);
    if (load<i32>(mirror, Mirror.EdgeCount) > 0) isSquare = false;
    for (let other = mirrors; other < mirror; other += Mirror.Size) {
      if (abs<f32>(dot(v128.load(other), v128.load(mirror))) > f32(SQUARE_COSINE)) isSquare = false;
    }
  }
  mirrorsEnd = mirrors + count * Mirror.Size;
}

/** Places a point's mirrors, and lists each mirror image that may come within `reach` of the fluid. */
export function formMirrorImages(contacts: usize, count: i32, point: v128, reach: f32): void {
  placeMirrors(contacts, count, point);
  wallOverflows = count > 0 ? load<u8>(contacts, Contact.Overflows) : 0;
  v128.store(images, splat(0), Image.Centre);
  v128.store(images, vector(0.00131, 0.00217, 0.00079), Image.Source);
  store<u32>(images, mirrors - Mirror.Size, Image.Mirror);
  let end = images + Image.Size;
  for (let parent = images; parent < end; parent += Image.Size) {
    const last = load<u32>(parent, Image.Mirror);
    for (let mirror = isSquare ? last + Mirror.Size : mirrors; mirror < mirrorsEnd; mirror += Mirror.Size) {
      const plane = v128.load(mirror, Mirror.Plane);
      const height = heightOf(plane, v128.load(parent, Image.Source));
      if (mirror === last || height <= 0 || height >= reach) continue;
      const centre = reflectPoint(v128.load(parent, Image.Centre), plane);
      if (!isSquare && isOutOfReach(centre, reach)) continue;
      if (end === images + MAX_IMAGES * Image.Size) {
        wallOverflows |= 1 << Overflow.Images;
        break;
      }
      v128.store(end, centre, Image.Centre);
      v128.store(end, reflectPoint(v128.load(parent, Image.Source), plane), Image.Source);
      store<u32>(end, parent, Image.Parent);
      store<u32>(end, mirror, Image.Mirror);
      end += Image.Size;
    }
  }
  imagesEnd = end;
}

/** Returns which of four points lie behind the plane of some mirror. */
// @inline
export function areBehind(x: v128, y: v128, z: v128): v128 {
  let behind = splat(0);
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size) {
    behind = v128.or(behind, f32x4.lt(heightsOf(v128.load(mirror, Mirror.Plane), x, y, z), splat(0)));
  }
  return behind;
}

/** Tests visibility: returns which `wanted` points have a path by way of an image's mirrors, and of no other. */
export function areVisible(image: usize, x: v128, y: v128, z: v128, wanted: v128): v128 {
  for (; image >= images; image = load<u32>(image, Image.Parent)) {
    const source = v128.load(image, Image.Source);
    const own = load<u32>(image, Image.Mirror);
    const fraction = image === images ? splat(1) : hitsOn(own, x, y, z, source);
    wanted = v128.and(wanted, f32x4.lt(fraction, splat(NO_HIT)));
    if (!v128.any_true(wanted)) break;
    for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size) {
      if (mirror === own) continue;
      const limit = add(fraction, splat(mirror < own ? f32(MIRROR_TIE) : -f32(MIRROR_TIE)));
      wanted = v128.and(wanted, f32x4.gt(hitsOn(mirror, x, y, z, source), limit));
    }
    if (image === images) break;
    x = add(x, mul(fraction, sub(allX(source), x)));
    y = add(y, mul(fraction, sub(allY(source), y)));
    z = add(z, mul(fraction, sub(allZ(source), z)));
  }
  return wanted;
}
