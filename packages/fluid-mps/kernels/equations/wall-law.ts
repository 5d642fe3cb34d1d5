import { WALL_LAW_COEFFICIENT } from '../constants';
import { Setting } from '../layout';
import { real } from '../memory';

/**
 * The wall law gives the ratio of a no-slip wall's friction to the laminar one, for water that slides at `speed`. The
 * particles cannot resolve a turbulent boundary layer, so it is taken to follow u⁺ = 8.3 y⁺^(1/7) (Werner and Wengle
 * 1991) out to the first of them, half a spacing away. In slow or viscous flow the factor is 1.
 */
// @inline
export function wallFrictionFactor(speed: f32): f32 {
  const root = sqrt<f32>(speed * real(Setting.HalfSpacingOverViscosity));
  const factor: f32 = (root * sqrt<f32>(root)) / f32(WALL_LAW_COEFFICIENT);
  return select<f32>(1 + real(Setting.WallShearScale) * (factor - 1), 1, factor > 1);
}
