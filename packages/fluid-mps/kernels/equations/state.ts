// The equation of state, which gives the pressure from the compression.

import { Setting } from '../layout';
import { real } from '../memory';

/**
 * Tait's equation of state, P = ρc²/7 ((ρ/ρ₀)⁷ − 1) (Amaro Junior et al. 2022, Eq. 10). It is expanded in the
 * compression, so that it keeps its digits near rest. It is negative in tension.
 */
// @inline
function taitPressure(compression: f32): f32 {
  const c = compression;
  return c * (1 + c * (3 + c * (5 + c * (5 + c * (3 + c * (1 + c * f32(1.0 / 7)))))));
}

/** Free water holds no tension. The bulk viscosity damps sound, and leaves a flow without divergence alone. */
// @inline
export function pressureInFreeWater(compression: f32, compressionRate: f32): f32 {
  const pressure = taitPressure(compression) + real(Setting.BulkViscosity) * compressionRate;
  return select<f32>(pressure, 0, pressure > 0);
}

/**
 * Air cannot get between a structure and the water on it, so that water holds tension; otherwise a struck plate would
 * fly off the water. The tension grows from 0 by `change`, the step's compression, since the density of a splash may be
 * far below rest. The bulk viscosity is left out: it lags by a step, and would cause an added-mass instability.
 */
// @inline
export function pressureOnStructure(compression: f32, change: f32, before: f32): f32 {
  return max<f32>(taitPressure(compression), min<f32>(before + change, 0));
}
