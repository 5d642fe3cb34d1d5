// The fluid meets a sheet at its mid-surface, so particles fill the room that the sheet's thickness takes. The force
// that the fluid exerts on that part of them, −∫∇P dV, belongs to the sheet: it is the buoyancy. The particles get no
// reaction, because the water that they stand for is not there.

import { Body } from '../../../geometry/kernels/layout';
import { add, dot, length, scale, splat, sub, xyz } from '../../../geometry/kernels/vector';
import { ACROSS_SHEET_DISTANCE, MOST_DYNAMIC_BUOYANCY } from '../constants';
import { Setting } from '../layout';
import { real } from '../memory';
import { mirrors } from '../scratch';
import { floats, tangential, withFilmForces } from './film';
import { distanceBehind } from './image-neighbours';
import { mirrorsEnd } from './images';
import { Contact, Mirror } from './layout';
import { loadMirror } from './reflection';

// @inline
function clamped(fraction: f32): f32 {
  return min<f32>(max<f32>(fraction, 0), 1);
}

/** Returns the fraction of the particle's width that lies inside the mirror's feature edges. */
function coverageOf(mirror: usize): f32 {
  let coverage: f32 = 1;
  for (let k = 0; k < load<i32>(mirror, Mirror.EdgeCount); k++)
    coverage *= clamped(0.5 - load<f32>(mirror + (k << 4), Mirror.Edges + 12));
  return coverage;
}

/** Returns the force on `volume` particles. What exceeds `dynamic` of them is taken to be at rest under `head`. */
// @inline
function forceOn(volume: f32, dynamic: f32, force: v128, head: v128): v128 {
  return sub(scale(force, min<f32>(volume, dynamic)), scale(head, max<f32>(volume - dynamic, 0)));
}

/**
 * Returns the force on a particle without its dynamic part along the mirror, as far as an edge is within its reach. The
 * pressure there is in error as the edge passes the particles, and would propel a sheet that nothing holds.
 */
function withoutEdgeThrust(mirror: usize, force: v128, head: v128): v128 {
  let interior: f32 = 1;
  for (let k = 0; k < load<i32>(mirror, Mirror.EdgeCount); k++)
    interior *= clamped(1 - real(Setting.Radius) - load<f32>(mirror + (k << 4), Mirror.Edges + 12));
  return sub(force, scale(tangential(add(force, head), v128.load(mirror, Mirror.Plane)), 1 - interior));
}

/**
 * Returns the volume that a floating sheet's lower half displaces over a particle. Particles that crowd under a sheet lie
 * farther from it, so a gap counts only as far as the pressure also puts the mid-surface above the water.
 */
function volumeAfloat(plane: v128, halfThickness: f32, pressure: f32, head: v128): f32 {
  const height = f32x4.extract_lane(plane, 3);
  const emerged = (dot(plane, head) * height - pressure) / length(head);
  const gap = max<f32>(min<f32>(height - 0.5, emerged), 0);
  return clamped(1.5 - height) * max<f32>(halfThickness - gap, 0);
}

function buoyancyOf(mirror: usize, halfThickness: f32, pressure: f32, force: v128, head: v128): v128 {
  const plane = v128.load(mirror, Mirror.Plane);
  const gap = f32x4.extract_lane(plane, 3) - 0.5;
  // These weights sum to 1 over the layers of particles, wherever the first one lies.
  const firstLayer = clamped(1 - gap);
  const dynamic = f32(MOST_DYNAMIC_BUOYANCY) * firstLayer;
  const behind = firstLayer > 0 || gap < halfThickness ? distanceBehind(plane) : <f32>Infinity;
  const immersed = clamped(1 + 4 * (f32(ACROSS_SHEET_DISTANCE) - behind));
  const whole = forceOn(halfThickness * firstLayer, dynamic, force, head);

  // A sheet with one dry face holds the water at its mid-surface, as a tank does, unless it rests on the water. Its wet
  // face then lies deeper by half the thickness, less any gap that has opened above the particles.
  let afloat = splat(0);
  const downward = dot(plane, head);
  if (downward > 0) {
    const volume = floats(mirror)
      ? volumeAfloat(plane, halfThickness, pressure, head)
      : clamped(halfThickness - max<f32>(gap, 0));
    const below = forceOn(volume, dynamic, force, head);
    afloat = scale(xyz(plane), (downward * dot(below, head)) / dot(head, head));
  }
  return scale(add(scale(whole, immersed), scale(afloat, 1 - immersed)), coverageOf(mirror));
}

/**
 * Returns the force on the particle from a free edge that moves into the water. The rim there bears the stagnation
 * pressure ρu²/2. Without it a sheet would glide edgewise with no resistance but friction.
 */
function rimForceOf(mirror: usize, halfThickness: f32, velocity: v128, density: f32): v128 {
  const area = halfThickness * clamped(1.5 - load<f32>(mirror, Mirror.Plane + 12));
  const relative = sub(velocity, v128.load(mirror, Mirror.Velocity));
  let force = splat(0);
  for (let k = 0; k < load<i32>(mirror, Mirror.EdgeCount); k++) {
    const edge = v128.load(mirror + (k << 4), Mirror.Edges);
    const approach = max<f32>(-dot(relative, edge), 0);
    const nearness = clamped(1 - abs<f32>(f32x4.extract_lane(edge, 3)));
    force = add(force, scale(xyz(edge), 0.5 * density * approach * approach * area * nearness));
  }
  return force;
}

/**
 * Gives each sheet that the current particle touches the forces of its thickness. `force` is the fluid's on the particle,
 * and is returned with their reaction. `centre` is the position and the pressure, and `head` is ρg.
 */
// @inline
export function exchangeThicknessForces(force: v128, centre: v128, velocity: v128, head: v128, density: f32): v128 {
  let total = withFilmForces(force, centre, xyz(head));
  for (let mirror = mirrors; mirror < mirrorsEnd; mirror += Mirror.Size) {
    const halfThickness = load<f32>(load<u32>(load<u32>(mirror, Mirror.Contact), Contact.Body), Body.HalfThickness);
    if (halfThickness === 0) continue;
    const rim = rimForceOf(mirror, halfThickness, velocity, density);
    const felt = floats(mirror) ? withoutEdgeThrust(mirror, xyz(force), xyz(head)) : xyz(force);
    loadMirror(mirror, sub(buoyancyOf(mirror, halfThickness, f32x4.extract_lane(centre, 3), felt, xyz(head)), rim));
    total = add(total, rim);
  }
  return total;
}
