// On a curved or faceted wall each particle has a mirror of its own, so two neighbours would push each other's images
// unequally, and stir still water for ever. In a plane, the squared distance from i to the image of j is
//
//   |r_ij|² + 4 d_i d_j
//
// with the heights d above the wall. Taking each height above the particle's own mirror keeps that symmetric and
// continuous on any wall, and the force is its gradient.

import { intoBody } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { dot, sub, xyz } from '../../../geometry/kernels/vector';
import { SAME_PATCH_COSINE } from '../constants';
import { Header, Particle, Setting } from '../layout';
import { address, headerOf, integer } from '../memory';
import { images } from '../scratch';
import { Curvature } from '../scratch-layout';
import { isSquare } from './images';
import { Contact, Image, Mirror } from './layout';
import { contactFacet, contactPlane, heightOf } from './mirrors';

/**
 * Returns the mirror on an image's path whose wall is curved, or 0 if there is none. A flexible shell keeps its plain
 * images, which hold a jet on it as it curls away.
 */
export function curvedMirrorOf(image: usize): usize {
  if (!isSquare && load<u32>(image, Image.Parent) !== images) return 0;
  for (let link = image; link !== images; link = load<u32>(link, Image.Parent)) {
    const mirror = load<u32>(link, Image.Mirror);
    const contact = load<u32>(mirror, Mirror.Contact);
    if (load<u8>(contact, Contact.IsCurved) && !load<i32>(load<u32>(contact, Contact.Body), Body.IsSheet))
      return mirror;
  }
  return 0;
}

/** Writes, for an entry of the list of the particle at `position`, what the neighbour's own mirror changes. */
// @inline
function writeCurvature(entry: usize, mirror: usize, position: v128): void {
  store<f32>(entry, 0, Curvature.Lift);
  store<f32>(entry, 0, Curvature.Separating);
  const offset = load<u32>(entry);
  if (offset === integer(Setting.Count) * Particle.Size) return;
  const body = load<u32>(load<u32>(mirror, Mirror.Contact), Contact.Body);
  const plane = v128.load(mirror, Mirror.Plane);
  const record = address(Setting.Records) + offset;
  const point = xyz(v128.load(record));
  const header = headerOf(offset / Particle.Size);
  let contact = load<u32>(header, Header.End);
  let closest = f32(SAME_PATCH_COSINE);
  let its = plane;
  for (let left = load<i32>(header, Header.Contacts); left > 0; left--, contact += Contact.Size) {
    if (load<u32>(contact, Contact.Body) !== body) continue;
    const other = contactPlane(contact, intoBody(body + Body.Pose, point));
    if (contactFacet === load<i32>(mirror, Mirror.Facet)) return;
    if (dot(other, plane) <= closest) continue;
    closest = dot(other, plane);
    its = other;
  }
  if (closest === f32(SAME_PATCH_COSINE)) return;
  const lift = f32x4.extract_lane(its, 3) - heightOf(plane, sub(point, position));
  const velocity = sub(v128.load(record, Particle.Velocity), v128.load(mirror, Mirror.Velocity));
  store<f32>(entry, lift, Curvature.Lift);
  store<f32>(
    entry,
    2 * (f32x4.extract_lane(plane, 3) * dot(sub(its, plane), velocity) - lift * dot(plane, velocity)),
    Curvature.Separating,
  );
}

export function writeCurvatures(list: usize, end: usize, mirror: usize, position: v128): void {
  for (; list < end; list += 4) writeCurvature(list, mirror, position);
}
