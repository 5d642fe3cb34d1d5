// Particle shifting moves particles down the gradient of their concentration. Equation numbers are those of Jandaghian
// et al. (2021).

import { add, dot, length, mul, normalise, scale, splat, sub, totals, vector } from '../../../geometry/kernels/vector';
import {
  LONGEST_SHIFT,
  NEAR_SURFACE_DEVIATION,
  SHIFT_OVER_MOVE,
  SHIFTING_STRENGTH,
  SPRAY_CONCENTRATION,
} from '../constants';
import { Particle, Setting, Shifting } from '../layout';
import { address, integer, real, recordOf } from '../memory';
import { fieldOf, quadsEnd } from '../neighbours/table';
import { quads } from '../scratch';
import { Quad } from '../scratch-layout';
import { nextExtraOf } from './extras';
import { centroid, concentration, isOnSurface } from './free-surface';
import { gradientOf } from './gradient';
import { Extra } from './layout';

/** What the last shift changes in the particle's velocity, and in the fourth lane its compression (Eq. 30). */
export let advected: v128 = f32x4(0, 0, 0, 0);

/** The gradient of the neighbours' field at `base`, with `own` added to each. */
function gradientWith(base: usize, own: f32): v128 {
  let x = splat(0);
  let y = x;
  let z = x;
  for (let quad = quads; quad < quadsEnd; quad += Quad.Size) {
    const pair = mul(v128.load(quad, Quad.OverSquare), add(fieldOf(quad, base), splat(own)));
    x = add(x, mul(pair, v128.load(quad, Quad.X)));
    y = add(y, mul(pair, v128.load(quad, Quad.Y)));
    z = add(z, mul(pair, v128.load(quad, Quad.Z)));
  }
  return scale(totals(x, y, z, splat(0)), real(Setting.GradientScale));
}

function capped(shift: v128, longest: f32): v128 {
  return scale(shift, min<f32>(1, min<f32>(longest, f32(LONGEST_SHIFT)) / max<f32>(length(shift), 1e-20)));
}

export function shiftOf(particle: i32, velocity: v128): v128 {
  const step = real(Setting.Step);
  const onSurface = isOnSurface();
  store<f32>(nextExtraOf(particle), concentration, Extra.Concentration);
  advected = splat(0);
  // Eq. 17. In the kernels' units the step is the Courant number, and the top speed the Mach number.
  const gradient = gradientWith(address(Setting.Extras) + Extra.Concentration, concentration);
  let shift = scale(gradient, -f32(SHIFTING_STRENGTH) * step * real(Setting.TopSpeed));
  if (integer(Setting.Shifting) === Shifting.Fickian) {
    return onSurface ? splat(0) : capped(shift, f32(SHIFT_OVER_MOVE) * real(Setting.TopSpeed) * step);
  }

  if (concentration < f32(SPRAY_CONCENTRATION)) return splat(0);
  const inward = normalise(centroid);
  if (onSurface || (length(centroid) > f32(NEAR_SURFACE_DEVIATION) && dot(shift, inward) < 0)) {
    shift = sub(shift, scale(inward, dot(shift, inward))); // Eqs. 18 and 24
  }
  shift = capped(shift, f32(SHIFT_OVER_MOVE) * length(velocity) * step); // Eq. 28
  const compression = load<f32>(recordOf(particle), Particle.Compression);
  const change = vector(dot(shift, gradientOf(Quad.U)), dot(shift, gradientOf(Quad.V)), dot(shift, gradientOf(Quad.W)));
  const denser = dot(shift, gradientWith(address(Setting.Records) + Particle.Compression, -compression));
  advected = f32x4.replace_lane(change, 3, denser);
  return shift;
}
