import type { Motion } from '../contracts.ts';

/** Predicts the surface after `duration` with its velocity held: d + v·Δt. */
export function predict({ displacement, velocity }: Motion, duration: number, into: Motion): void {
  for (let k = 0; k < velocity.length; k++) into.displacement[k] = displacement[k] + velocity[k] * duration;
  into.velocity.set(velocity);
}
