// Finds the free surface by the number density and the neighbours' centroid (Eqs. 22–24 of Amaro Junior et al. 2022).

import { add, length, mul, scale, splat, totals, xyz } from '../../../geometry/kernels/vector';
import { SURFACE_CONCENTRATION, SURFACE_DEVIATION } from '../constants';
import { Setting } from '../layout';
import { address, integer, real } from '../memory';
import { fieldOf, quadsEnd } from '../neighbours/table';
import { quads } from '../scratch';
import { Quad } from '../scratch-layout';
import { Extra, Term } from './layout';

/** Σω / n⁰, and the neighbours' centroid, of the particle that `isOnSurface` last judged. */
export let concentration: f32 = 0;
export let centroid: v128 = f32x4(0, 0, 0, 0);

export function isOnSurface(): bool {
  const isPorous = (integer(Setting.Terms) & Term.Porous) !== 0;
  let x = splat(0);
  let y = x;
  let z = x;
  let weights = x;
  let count = 0;
  for (let quad = quads; quad < quadsEnd; quad += Quad.Size) {
    let weight = v128.load(quad, Quad.Weight);
    // A particle in a porous zone stands for more space, or the zone's face would pass for a surface.
    if (isPorous) weight = f32x4.div(weight, fieldOf(quad, address(Setting.Extras) + Extra.Porosity));
    x = add(x, mul(weight, v128.load(quad, Quad.X)));
    y = add(y, mul(weight, v128.load(quad, Quad.Y)));
    z = add(z, mul(weight, v128.load(quad, Quad.Z)));
    weights = add(weights, weight);
    count += popcnt(i32x4.bitmask(f32x4.gt(weight, splat(0))));
  }
  const sums = totals(x, y, z, weights);
  concentration = f32x4.extract_lane(sums, 3) / real(Setting.FullWeight);
  centroid = scale(xyz(sums), 1 / max<f32>(f32x4.extract_lane(sums, 3), 1e-20));
  return concentration < f32(SURFACE_CONCENTRATION) && (count < 4 || length(centroid) > f32(SURFACE_DEVIATION));
}
