import { add, mul, scale, splat, totals } from '../../../geometry/kernels/vector';
import { Setting } from '../layout';
import { address, real } from '../memory';
import { fieldOf } from '../neighbours/table';
import { Quad } from '../scratch-layout';
import { extraOf } from './extras';
import { Extra } from './layout';

/**
 * ∇·(μ∇u) over some quads, for the viscosity in a field of the extras, plus `base`, less what the main pass has done
 * for `base` alone. A pair takes the harmonic mean, which carries stress rightly across a jump.
 */
export function viscousForce(particle: i32, field: Extra, base: f32, from: usize, to: usize): v128 {
  const own = splat(load<f32>(extraOf(particle) + field) + base);
  let x = splat(0);
  let y = x;
  let z = x;
  for (let quad = from; quad < to; quad += Quad.Size) {
    const other = add(fieldOf(quad, address(Setting.Extras) + field), splat(base));
    const half = f32x4.div(mul(own, other), add(add(own, other), splat(1e-20)));
    const pair = mul(v128.load(quad, Quad.Weight), add(add(half, half), splat(-base)));
    x = add(x, mul(pair, v128.load(quad, Quad.U)));
    y = add(y, mul(pair, v128.load(quad, Quad.V)));
    z = add(z, mul(pair, v128.load(quad, Quad.W)));
  }
  return scale(totals(x, y, z, splat(0)), real(Setting.LaplacianScale));
}
