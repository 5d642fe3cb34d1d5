import type { Motion } from '@hydroflex/coupler';
import { type Box, boxSurface, pointAt, type Vec3 } from '@hydroflex/geometry';
import { onTestFinished } from 'vitest';
import { createFluid, type Fluid, type FluidOptions, type Wall } from '../src/index.ts';

export const SPACING = 0.01;
export const DENSITY = 1000;

/** A box given in spacings. */
export const cells = ([a, b, c]: Vec3, [x, y, z]: Vec3): Box => ({
  min: [a * SPACING, b * SPACING, c * SPACING],
  max: [x * SPACING, y * SPACING, z * SPACING],
});

export const tank = (size: Vec3, more: Partial<Wall> = {}): Wall => ({
  name: 'tank',
  surface: boxSurface(cells([0, 0, 0], size)),
  ...more,
});

export type Scene = Partial<FluidOptions> & Pick<FluidOptions, 'fill'>;

export const optionsOf = (scene: Scene): FluidOptions => ({
  spacing: SPACING,
  density: DENSITY,
  kinematicViscosity: 1e-6,
  threads: 1,
  ...scene,
});

/** Water that is closed after the test, with a clock of its own. */
export async function water(scene: Scene, stepsDone = 0) {
  const fluid = await createFluid(optionsOf(scene));
  onTestFinished(() => fluid.close());
  const { step } = fluid.plan;
  let done = stepsDone;
  return {
    fluid,
    time: () => done * step,
    /** Returns the structures' loads. */
    run(steps: number, motions: readonly Motion[] = []) {
      done += steps;
      return fluid.advance({ start: (done - steps) * step, duration: steps * step }, steps, motions);
    },
  };
}

export interface Particle {
  readonly position: Vec3;
  readonly velocity: Vec3;
  readonly pressure: number;
}

/** In the order in which they were made. */
export function particlesOf(fluid: Fluid): Particle[] {
  const { id, position, velocity, pressure } = fluid.particles();
  return Array.from(id, (_, k) => k)
    .sort((a, b) => id[a] - id[b])
    .map((k) => ({ position: pointAt(position, k), velocity: pointAt(velocity, k), pressure: pressure[k] }));
}

export const total = (vectors: readonly Vec3[]): Vec3 =>
  vectors.reduce(([a, b, c], [x, y, z]) => [a + x, b + y, c + z], [0, 0, 0]);
