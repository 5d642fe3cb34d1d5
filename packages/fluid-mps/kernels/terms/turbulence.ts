// Smagorinsky's eddy viscosity, as in Shao and Gotoh (2005). It acts between real neighbours: the wall law does the
// rest.

import { Setting } from '../layout';
import { real } from '../memory';
import { imageQuads } from '../neighbours/table';
import { quads } from '../scratch';
import { extraOf, nextExtraOf } from './extras';
import { shearRate } from './gradient';
import { Extra } from './layout';
import { viscousForce } from './variable-viscosity';

export function eddyViscosity(particle: i32): v128 {
  const density = load<f32>(extraOf(particle), Extra.Density);
  store<f32>(nextExtraOf(particle), density * real(Setting.MixingArea) * shearRate(), Extra.EddyViscosity);
  return viscousForce(particle, Extra.EddyViscosity, 0, quads, imageQuads);
}
