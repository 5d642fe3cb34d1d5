import type { Surface } from '@hydroflex/geometry';
import { expect, test } from 'vitest';
import type { FluidOptions } from '../src/index.ts';
import { DENSITY, particlesOf, SPACING, water } from './scenes.ts';

const [RADIUS, LEVEL] = [15 * SPACING, 12 * SPACING];

/** The lower half of a regular polygon, drawn out along y. */
function trough(sides: number): Surface {
  const angles = Array.from({ length: sides / 2 + 1 }, (_, k) => (2 * Math.PI * k) / sides);
  const positions = angles.flatMap((it) =>
    [-1, 1].flatMap((y) => [RADIUS * Math.cos(it), y, RADIUS * (1 - Math.sin(it))]),
  );
  const triangles = angles.slice(1).flatMap((_, k) => [0, 1, 2, 1, 3, 2].map((corner) => 2 * k + corner));
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}

/** After two seconds: the scatter about hydrostatic pressure over ρgH, and the RMS speed over √(gH). */
async function unrest(sides: number, more: Partial<FluidOptions> = {}) {
  const { fluid, run } = await water({
    dimensions: 2,
    ...more,
    fill: [{ flood: { from: [0, 0, LEVEL / 2], level: LEVEL } }],
    walls: [{ name: 'trough', surface: trough(sides) }],
  });
  run(Math.round(2 / fluid.plan.step));
  const particles = particlesOf(fluid);
  const mean = (values: number[]) => values.reduce((sum, it) => sum + it) / values.length;
  const heads = particles.map(({ position, pressure }) => (pressure / (DENSITY * 9.81) + position[2]) / LEVEL);
  return {
    pressure: Math.sqrt(mean(heads.map((it) => (it - mean(heads)) ** 2))),
    speed: Math.sqrt(mean(particles.map(({ velocity }) => Math.hypot(...velocity) ** 2)) / (9.81 * LEVEL)),
  };
}

test.each([12, 16, 24, 48])('water comes to rest in a trough of %i sides', async (sides) => {
  const { pressure, speed } = await unrest(sides);
  expect(pressure).toBeLessThan(0.02);
  expect(speed).toBeLessThan(0.01);
});

test('the classic weight and collision bear a lattice that the walls cut anywhere', async () => {
  const method = { weight: 'rational', collision: 'pairwise', density: 'continuity', shifting: 'fickian' } as const;
  expect((await unrest(16, { method })).pressure).toBeLessThan(0.03);
});

test('the Poisson matrix has the curved-wall correction, and so finds the hydrostatic pressure', async () => {
  expect((await unrest(48, { scheme: 'incompressible' })).pressure).toBeLessThan(0.01);
});
