import { insist } from '../errors.ts';
import type { Integrator } from '../types.ts';

/**
 * The parameters of the generalised-α method (Chung and Hulbert 1993): Newmark's β and γ, and the weights α_m and α_f
 * that the step's start has in the inertia and in the forces.
 */
export interface NewmarkParameters {
  readonly beta: number;
  readonly gamma: number;
  readonly alphaM: number;
  readonly alphaF: number;
}

export function newmarkParametersOf(
  integrator: Integrator = { type: 'generalised-alpha' },
  inFluid = false,
): NewmarkParameters {
  if (integrator.type === 'newmark') {
    const { gamma = 1 / 2, beta = (gamma + 1 / 2) ** 2 / 4 } = integrator;
    insist(gamma >= 1 / 2 && gamma <= 1, 'integrator.gamma', 'must be from 0.5 to 1');
    insist(
      beta >= gamma / 2 && beta <= 1,
      'integrator.beta',
      `must be from ${gamma / 2} to 1, or long steps are unstable`,
    );
    // With α_m = α_f the method is still Newmark's, and with 1 − γ it takes up a window's impulse exactly.
    return { beta, gamma, alphaM: 1 - gamma, alphaF: 1 - gamma };
  }
  // An explicit exchange with a fluid feeds the vibrations that are too fast for the step, so those are removed at once.
  const { spectralRadius: radius = inFluid ? 0 : 0.9 } = integrator;
  insist(radius >= 0 && radius <= 1, 'integrator.spectralRadius', 'must be from 0 to 1');
  const [alphaM, alphaF] = [(2 * radius - 1) / (radius + 1), radius / (radius + 1)];
  return { beta: (1 - alphaM + alphaF) ** 2 / 4, gamma: 1 / 2 - alphaM + alphaF, alphaM, alphaF };
}
