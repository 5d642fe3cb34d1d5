// Water that is one particle deep is not spread by its pressure, so it would stay on a floating sheet for ever. Along the
// sheet, such a film takes the forces of shallow-water theory instead: −ρg∇h, and the sheet's friction.

import { Body } from '../../../geometry/kernels/layout';
import { add, dot, length, scale, splat, sub, xyz } from '../../../geometry/kernels/vector';
import { DEEPEST_FILM } from '../constants';
import { Setting } from '../layout';
import { address, real } from '../memory';
import { mirrors } from '../scratch';
import { visible, visibleEnd } from './image-neighbours';
import { mirrorsEnd } from './images';
import { Contact, Mirror } from './layout';
import { heightOf } from './mirrors';

/** Whether the particle that `withFilmForces` last saw is part of a film. */
export let isFilm: bool = false;

/** Whether a mirror belongs to a sheet that no support holds up. */
// @inline
export function floats(mirror: usize): bool {
  return load<i32>(load<u32>(load<u32>(mirror, Mirror.Contact), Contact.Body), Body.Floats) !== 0;
}

/** Returns the part of a vector that lies along a plane. */
// @inline
export function tangential(vector: v128, plane: v128): v128 {
  return sub(xyz(vector), scale(xyz(plane), dot(vector, plane)));
}

function isWithinEdges(mirror: usize, point: v128): bool {
  for (let k = 0; k < load<i32>(mirror, Mirror.EdgeCount); k++)
    if (heightOf(v128.load(mirror + (k << 4), Mirror.Edges), point) > 0) return false;
  return true;
}

/** Returns the factor that makes (1 − r/rₑ)³ r the slope of Wendland's function with a unit integral over a sheet. */
function slopeScale(): f32 {
  const radius = real(Setting.Radius);
  const isSlice = f32x4.extract_lane(v128.load(Setting.ActiveAxes), 1) === 0;
  const peak: f32 = isSlice ? 1.5 / radius : 7 / (Mathf.PI * radius * radius);
  return (20 * peak) / (radius * radius);
}

/** The depth h is the particles' volume per area of the mirror. */
function correctionOn(mirror: usize, centre: v128, force: v128, head: v128): v128 {
  const plane = v128.load(mirror, Mirror.Plane);
  const pressing = -dot(plane, head);
  let top = f32x4.extract_lane(plane, 3);
  if (pressing <= 0 || top >= f32(DEEPEST_FILM) || !isWithinEdges(mirror, splat(0))) return splat(0);
  const radius = real(Setting.Radius);
  let slope = splat(0);
  for (let entry = visible; entry < visibleEnd; entry += 4) {
    const point = xyz(sub(v128.load(address(Setting.Records) + load<u32>(entry)), centre));
    const height = heightOf(plane, point);
    if (height <= 0 || length(point) >= radius) continue;
    top = max<f32>(top, height);
    // Beyond an edge, only the water above the sheet's plane holds the film back.
    const volume: f32 = isWithinEdges(mirror, point) ? 1 : min<f32>(2 * height, 1);
    const along = tangential(point, plane);
    const near: f32 = 1 - length(along) / radius;
    slope = add(slope, scale(along, volume * near * near * near));
  }
  const thinness = min<f32>(2 * (f32(DEEPEST_FILM) - top), 1);
  if (thinness <= 0) return splat(0);
  isFilm = true;
  // Along the sheet, the mirror's load is the reaction to the friction.
  const withoutFriction = tangential(add(force, v128.load(mirror, Mirror.Load)), plane);
  return scale(add(scale(slope, pressing * slopeScale()), withoutFriction), -thinness);
}

/**
 * Returns `force`, the fluid's on the current particle, corrected if the particle lies in a film. A particle near a
 * second wall keeps its force, which holds it off that wall. `head` is ρg.
 */
// @inline
export function withFilmForces(force: v128, centre: v128, head: v128): v128 {
  isFilm = false;
  if (mirrorsEnd !== mirrors + Mirror.Size || !floats(mirrors)) return force;
  return add(force, correctionOn(mirrors, centre, force, head));
}
