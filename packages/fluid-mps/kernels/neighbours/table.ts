// The neighbourhood table holds a particle's neighbours and their mirror images, in fours, as the particle sees them.
// The pass over neighbours fills it on request. An optional term, or a row of the Poisson matrix, is then a plain loop
// from `quads` to `quadsEnd`, and needs to know nothing of walls.

import {
  allX,
  allY,
  allZ,
  along,
  highHalves,
  lowHalves,
  mul,
  splat,
  sub,
  zipHigh,
  zipLow,
} from '../../../geometry/kernels/vector';
import { Particle, Setting } from '../layout';
import { address } from '../memory';
import { quads } from '../scratch';
import { Quad } from '../scratch-layout';

/** The real neighbours come first, and the images start here. */
export let imageQuads: usize = 0;
export let quadsEnd: usize = 0;

/** Loads one field of four neighbours, from the array at `base`. */
// @inline
export function fieldOf(quad: usize, base: usize): v128 {
  const first = v128.load32_zero(base + load<u32>(quad, Quad.Offsets));
  const second = v128.load32_lane(base + load<u32>(quad, Quad.Offsets + 4), first, 1);
  const third = v128.load32_lane(base + load<u32>(quad, Quad.Offsets + 8), second, 2);
  return v128.load32_lane(base + load<u32>(quad, Quad.Offsets + 12), third, 3);
}

// @inline
export function clearTable(): void {
  quadsEnd = quads;
}

/** Marks the end of the real neighbours. */
// @inline
export function startImageQuads(): void {
  imageQuads = quadsEnd;
}

/** Appends a quad for the four neighbours at `list`. The caller fills its other columns. */
// @inline
export function appendQuad(list: usize): usize {
  const quad = quadsEnd;
  quadsEnd = quad + Quad.Size;
  v128.store(quad, v128.load(list), Quad.Offsets);
  return quad;
}

/** Stores the velocities of a quad's neighbours, less `own`. */
// @inline
export function storeRelativeVelocities(quad: usize, own: v128): void {
  const velocities = address(Setting.Records) + Particle.Velocity;
  const a = sub(v128.load(velocities + load<u32>(quad, Quad.Offsets)), own);
  const b = sub(v128.load(velocities + load<u32>(quad, Quad.Offsets + 4)), own);
  const c = sub(v128.load(velocities + load<u32>(quad, Quad.Offsets + 8)), own);
  const d = sub(v128.load(velocities + load<u32>(quad, Quad.Offsets + 12)), own);
  v128.store(quad, lowHalves(zipLow(a, b), zipLow(c, d)), Quad.U);
  v128.store(quad, highHalves(zipLow(a, b), zipLow(c, d)), Quad.V);
  v128.store(quad, lowHalves(zipHigh(a, b), zipHigh(c, d)), Quad.W);
}

/** Reflects three columns in a plane, or with `reverse` negates them. */
function reflectColumns(columns: usize, normal: v128, reverse: bool): void {
  const x = v128.load(columns);
  const y = v128.load(columns, 16);
  const z = v128.load(columns, 32);
  const twice = mul(splat(2), along(normal, x, y, z));
  v128.store(columns, reverse ? f32x4.neg(x) : sub(x, mul(twice, allX(normal))));
  v128.store(columns, reverse ? f32x4.neg(y) : sub(y, mul(twice, allY(normal))), 16);
  v128.store(columns, reverse ? f32x4.neg(z) : sub(z, mul(twice, allZ(normal))), 32);
}

/** Reflects the quads from `first` on in a mirror. With `reverseVelocity` the mirror acts as a no-slip wall. */
export function reflectQuads(first: usize, normal: v128, reverseVelocity: bool): void {
  for (let quad = first; quad < quadsEnd; quad += Quad.Size) {
    reflectColumns(quad + Quad.X, normal, false);
    reflectColumns(quad + Quad.U, normal, reverseVelocity);
  }
}
