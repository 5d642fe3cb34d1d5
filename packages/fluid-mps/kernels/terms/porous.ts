// Water in a porous zone fills only the fraction φ of its space, so its particles lie farther apart (Sun et al. 2019).
// Its density is the summed one over φ. The forces here are the gradient of that energy, so still water stays still.

import {
  add,
  allX,
  allY,
  allZ,
  along,
  cycle,
  dot,
  dot4,
  length,
  mul,
  scale,
  splat,
  sub,
  totals,
  xyz,
} from '../../../geometry/kernels/vector';
import { ERGUN_FORM_DRAG, ERGUN_VISCOUS_DRAG, POROUS_BLUR } from '../constants';
import { Particle, Setting } from '../layout';
import { address, integer, real, recordOf } from '../memory';
import { fieldOf } from '../neighbours/table';
import { Quad } from '../scratch-layout';
import { extraOf } from './extras';
import { Extra, PorousZone } from './layout';

/** What `samplePorosity` last found: ∇φ, and Ergun's (1952) drag as a + b |u| per unit mass and velocity. */
export let porosityGradient: v128 = f32x4(0, 0, 0, 0);
let viscousDrag: f32 = 0;
let formDrag: f32 = 0;

// @inline
function ramp(depth: v128, width: f32): v128 {
  return f32x4.pmin(f32x4.pmax(add(scale(depth, 1 / width), splat(0.5)), splat(0)), splat(1));
}

// @inline
function smooth(t: v128): v128 {
  return mul(mul(t, t), sub(splat(3), add(t, t)));
}

// @inline
function smoothSlope(t: v128): v128 {
  return mul(scale(t, 6), sub(splat(1), t));
}

/** φ at a point. A zone's faces are blurred over one and a half effective radii, about as the summed density is. */
export function samplePorosity(point: v128): f32 {
  const width: f32 = f32(POROUS_BLUR) * real(Setting.Radius);
  let porosity: f32 = 1;
  porosityGradient = splat(0);
  viscousDrag = 0;
  formDrag = 0;
  for (let k = 0; k < integer(Setting.PorousCount); k++) {
    const zone = address(Setting.PorousZones) + k * PorousZone.Size;
    const low = ramp(sub(point, v128.load(zone, PorousZone.Min)), width);
    const high = ramp(sub(v128.load(zone, PorousZone.Max), point), width);
    const inside = sub(add(smooth(low), smooth(high)), splat(1));
    const fraction = f32x4.extract_lane(mul(mul(allX(inside), allY(inside)), allZ(inside)), 0);
    const slope = mul(sub(smoothSlope(low), smoothSlope(high)), mul(cycle(inside), cycle(cycle(inside))));
    const solid = load<f32>(zone, PorousZone.Solid);
    const packing = solid / (1 - solid);
    porosity -= solid * fraction;
    porosityGradient = sub(porosityGradient, xyz(scale(slope, solid / width)));
    viscousDrag +=
      (fraction * f32(ERGUN_VISCOUS_DRAG) * packing * packing * load<f32>(zone, PorousZone.ViscousDrag)) / (1 - solid);
    formDrag +=
      (fraction * f32(ERGUN_FORM_DRAG) * packing * load<f32>(zone, PorousZone.FormDrag)) / ((1 - solid) * (1 - solid));
  }
  // Ergun's law is written for the flux φu, which is constant through a blurred face.
  viscousDrag *= porosity;
  formDrag *= porosity * porosity;
  return porosity;
}

export function porousDrag(velocity: v128): f32 {
  return viscousDrag + formDrag * length(velocity);
}

/** Returns the force of the pore pressure P/φ over some quads, less what the pass over neighbours has applied for P. */
export function porePressure(particle: i32, from: usize, to: usize): v128 {
  const own = load<f32>(recordOf(particle), Particle.Pressure) * (1 / load<f32>(extraOf(particle), Extra.Porosity) - 1);
  let x = splat(0);
  let y = x;
  let z = x;
  for (let quad = from; quad < to; quad += Quad.Size) {
    const pressure = fieldOf(quad, address(Setting.Records) + Particle.Pressure);
    const other = sub(f32x4.div(pressure, fieldOf(quad, address(Setting.Extras) + Extra.Porosity)), pressure);
    const pair = mul(v128.load(quad, Quad.OverSquare), add(other, splat(own)));
    x = add(x, mul(pair, v128.load(quad, Quad.X)));
    y = add(y, mul(pair, v128.load(quad, Quad.Y)));
    z = add(z, mul(pair, v128.load(quad, Quad.Z)));
  }
  return scale(totals(x, y, z, splat(0)), -real(Setting.GradientScale));
}

/** Returns the grains' force where φ changes. The fourth lane holds the compression of water that flows into them. */
export function porousBorder(pressure: f32, velocity: v128, porosity: f32): v128 {
  return f32x4.replace_lane(
    scale(porosityGradient, pressure / porosity),
    3,
    -dot(velocity, porosityGradient) / porosity,
  );
}

/** For the incompressible scheme: how far the drag makes the pressure fall toward four neighbours, per unit density. */
// @inline
export function dragHead(particle: i32, quad: usize, velocity: v128): v128 {
  const x = v128.load(quad, Quad.X);
  const y = v128.load(quad, Quad.Y);
  const z = v128.load(quad, Quad.Z);
  const own = along(velocity, x, y, z);
  const other = add(own, dot4(v128.load(quad, Quad.U), v128.load(quad, Quad.V), v128.load(quad, Quad.W), x, y, z));
  const drags = fieldOf(quad, address(Setting.Extras) + Extra.Drag);
  return scale(add(scale(own, load<f32>(extraOf(particle), Extra.Drag)), mul(other, drags)), 0.5);
}
