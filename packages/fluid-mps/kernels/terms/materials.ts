// Several fluids, and viscosities that depend on the rate of shear.

import { add, along, mul, splat, sub, totals } from '../../../geometry/kernels/vector';
import { Setting } from '../layout';
import { address, real } from '../memory';
import { fieldOf, imageQuads } from '../neighbours/table';
import { quads } from '../scratch';
import { Quad } from '../scratch-layout';
import { extraOf, nextExtraOf } from './extras';
import { shearRate } from './gradient';
import { Extra, Material, Rheology } from './layout';
import { power } from './power';
import { viscousForce } from './variable-viscosity';

/** Returns how much the viscosity exceeds that at infinite shear. */
function thickening(material: usize, rate: f32): f32 {
  const rise = load<f32>(material, Material.RestRise);
  if (load<i32>(material, Material.Rheology) === Rheology.Bingham) {
    // Below the yield stress it creeps, with the viscosity at rest.
    return min<f32>(rise, load<f32>(material, Material.YieldStress) / max<f32>(rate, 1e-20));
  }
  const transition = load<f32>(material, Material.Transition);
  const knee = power(load<f32>(material, Material.Time) * rate, transition);
  return rise * power(1 + knee, (load<f32>(material, Material.Power) - 1) / transition);
}

export function updateViscosity(particle: i32): void {
  const material = address(Setting.Materials) + load<u32>(extraOf(particle), Extra.Material);
  if (load<i32>(material, Material.Rheology) === Rheology.Newtonian) return;
  const viscosity = load<f32>(material, Material.Viscosity) + thickening(material, shearRate());
  store<f32>(nextExtraOf(particle), viscosity, Extra.Viscosity);
}

export function materialViscosity(particle: i32, from: usize, to: usize): v128 {
  return viscousForce(particle, Extra.Viscosity, real(Setting.Viscosity) / real(Setting.LaplacianScale), from, to);
}

/**
 * The density diffusion takes a pair's hydrostatic rise with the particle's own density. This corrects it to the mean.
 */
export function interfaceDiffusion(particle: i32): f32 {
  const own = splat(load<f32>(extraOf(particle), Extra.Density));
  const gravity = v128.load(Setting.Gravity);
  let sum = splat(0);
  for (let quad = quads; quad < imageQuads; quad += Quad.Size) {
    const depth = along(gravity, v128.load(quad, Quad.X), v128.load(quad, Quad.Y), v128.load(quad, Quad.Z));
    const lighter = sub(own, fieldOf(quad, address(Setting.Extras) + Extra.Density));
    sum = add(sum, mul(mul(v128.load(quad, Quad.Weight), lighter), depth));
  }
  return (
    0.5 * real(Setting.DiffusionTime) * real(Setting.LaplacianScale) * f32x4.extract_lane(totals(sum, sum, sum, sum), 0)
  );
}
