// The velocity gradient of the current particle, from the neighbourhood table.

import { add, dot, mul, scale, splat, totals, vector } from '../../../geometry/kernels/vector';
import { Setting } from '../layout';
import { real } from '../memory';
import { quadsEnd } from '../neighbours/table';
import { quads } from '../scratch';
import { Quad } from '../scratch-layout';

/** The gradient of the velocity component whose column is at `component`. */
export function gradientOf(component: Quad): v128 {
  let x = splat(0);
  let y = x;
  let z = x;
  for (let quad = quads; quad < quadsEnd; quad += Quad.Size) {
    const rise = mul(v128.load(quad, Quad.OverSquare), v128.load(quad + component));
    x = add(x, mul(rise, v128.load(quad, Quad.X)));
    y = add(y, mul(rise, v128.load(quad, Quad.Y)));
    z = add(z, mul(rise, v128.load(quad, Quad.Z)));
  }
  return scale(totals(x, y, z, splat(0)), real(Setting.GradientScale));
}

/** Returns the shear rate √(2 S:S), which in simple shear is du/dz. */
export function shearRate(): f32 {
  const u = gradientOf(Quad.U);
  const v = gradientOf(Quad.V);
  const w = gradientOf(Quad.W);
  const stretch = vector(f32x4.extract_lane(u, 0), f32x4.extract_lane(v, 1), f32x4.extract_lane(w, 2));
  const above = vector(f32x4.extract_lane(u, 1), f32x4.extract_lane(v, 2), f32x4.extract_lane(w, 0));
  const below = vector(f32x4.extract_lane(v, 0), f32x4.extract_lane(w, 1), f32x4.extract_lane(u, 2));
  return sqrt<f32>(2 * dot(stretch, stretch) + dot(add(above, below), add(above, below)));
}
