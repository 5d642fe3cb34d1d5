import { splat } from '../../../geometry/kernels/vector';
import { Setting, Weight } from '../layout';
import { integer, real } from '../memory';
import { closeness, densityWeight, weightOverSquare } from './weight';

/**
 * Finds n⁰ and λ⁰ on a full cubic lattice (Amaro Junior et al. 2022, Eqs. 3 and 8), and from them the operators'
 * scales.
 */
export function calibrate(dimensions: i32): void {
  const rational = integer(Setting.Weight) === Weight.Rational;
  const span = i32(real(Setting.Radius));
  const sideways = dimensions === 3 ? span : 0;
  let full: f32 = 0;
  let moment: f32 = 0;
  let density: f32 = 0;
  let across: f32 = 0;
  for (let x = -span; x <= span; x++) {
    for (let y = -sideways; y <= sideways; y++) {
      for (let z = -span; z <= span; z++) {
        const square = f32(x * x + y * y + z * z);
        if (square === 0) continue;
        const distance = splat(sqrt<f32>(square));
        const near = closeness(distance, splat(1 / real(Setting.Radius)));
        const overSquare = weightOverSquare(rational, near, distance, splat(1 / square));
        const weight = f32x4.extract_lane(overSquare, 0) * square;
        full += weight;
        across += weight * f32(max(z, 0));
        moment += weight * square;
        density += f32x4.extract_lane(densityWeight(rational, near, overSquare, splat(weight)), 0);
      }
    }
  }
  store<f32>(Setting.FullWeight, full);
  store<f32>(Setting.GradientScale, f32(dimensions) / full);
  store<f32>(Setting.LaplacianScale, (2 * f32(dimensions)) / moment);
  store<f32>(Setting.WallShearScale, 1 / (real(Setting.LaplacianScale) * across));
  const densityScale: f32 = rational
    ? 1 / density
    : ((f32(dimensions) / full) * real(Setting.Radius) * real(Setting.Radius)) / 20;
  store<f32>(Setting.DensityScale, densityScale);
  store<f32>(Setting.OwnDensity, 1 - densityScale * density);
}
