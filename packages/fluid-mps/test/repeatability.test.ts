import type { Motion } from '@hydroflex/coupler';
import { poseOf, rectangleSurface } from '@hydroflex/geometry';
import { describe, expect, test } from 'vitest';
import { cells, particlesOf, type Scene, tank, water } from './scenes.ts';

const FLAP = rectangleSurface([0.13, 0, 0], [0, 0.06, 0], [0, 0, 0.05]);

/** A dam break in a rolling tank with a hole, against a flap that bends: all that a step can do, and lose. */
const SPLASH: Scene = {
  soundSpeed: 12,
  fill: [{ box: cells([0, 0, 0], [10, 6, 10]), velocity: [1, 0, 0] }],
  walls: [tank([20, 6, 16], { motion: (t) => poseOf([0.1, 0, 0], [0, 1, 0], 0.1 * Math.sin(20 * t)) })],
  structures: [{ name: 'flap', mesh: FLAP }],
  domain: cells([-5, -5, -5], [17, 11, 20]),
};
const WINDOW = 5;

type Water = Awaited<ReturnType<typeof water>>;

function flapAt(time: number): Motion {
  const velocity = FLAP.positions.map((_, k) => (k % 3 === 0 ? 3 * FLAP.positions[k + 2] : 0));
  return { velocity, displacement: velocity.map((it) => it * time) };
}

/** Everything that can be seen of so many windows. */
function follow({ fluid, run, time }: Water, windows: number) {
  const loads = Array.from({ length: windows }, () => [
    ...run(WINDOW, [flapAt(time() + WINDOW * fluid.plan.step)])[0].force,
  ]);
  const { steps, particleSteps, escapedParticles } = fluid.status();
  const readings = [fluid.impulseOn('tank'), fluid.energy(), fluid.pressureAt([0.05, 0.03, 0.02]), fluid.front()];
  return { loads, steps, particleSteps, escapedParticles, readings, particles: particlesOf(fluid) };
}

describe.each<[string, Partial<Scene>]>([
  ['3D', {}],
  ['2D', { dimensions: 2, spacing: 0.005 }],
  ['2D with the corrected operators', { dimensions: 2, spacing: 0.005, method: { operators: 'corrected' } }],
  ['2D with shifting', { dimensions: 2, spacing: 0.005, method: { shifting: 'consistent' } }],
])('a splash in %s', (_, changes) => {
  const scene = { ...SPLASH, ...changes };
  const windowsIn = (seconds: number, { fluid }: Water) => Math.round(seconds / (WINDOW * fluid.plan.step));

  test('is the same to the last bit on one, two and five threads', async () => {
    const results = [];
    for (const threads of [1, 2, 5]) {
      const it = await water({ ...scene, threads });
      results.push(follow(it, windowsIn(0.12, it)));
      it.fluid.close();
    }
    expect(results[0].escapedParticles).toBeGreaterThan(0);
    expect(results.slice(1)).toEqual([results[0], results[0]]);
  });

  test('goes on from a snapshot in a new fluid as if nothing had happened', async () => {
    const whole = await water(scene);
    let done = 0;
    // The intervals are unequal, so that the lists are of different ages.
    for (const windows of [0, 1, windowsIn(0.05, whole), windowsIn(0.05, whole) + 1]) {
      follow(whole, windows);
      done += windows;
      const resumed = await water(scene, done * WINDOW);
      resumed.fluid.resume(structuredClone(whole.fluid.snapshot()));
      expect(follow(resumed, 6)).toEqual(follow(whole, 6));
      done += 6;
    }
  });

  test('that is saved, led astray and restored is the one that never was', async () => {
    const [plain, tried] = [await water(scene), await water(scene)];
    const duration = WINDOW * plain.fluid.plan.step;
    for (let window = 0; window < windowsIn(0.06, plain); window++) {
      tried.fluid.save();
      tried.fluid.advance({ start: tried.time(), duration }, WINDOW, [flapAt(tried.time() + 3 * duration)]);
      tried.fluid.restore();
      expect(follow(tried, 1).loads).toEqual(follow(plain, 1).loads);
    }
    expect(follow(tried, 1)).toEqual(follow(plain, 1));
  });
});

test('a snapshot of another fluid is refused', async () => {
  const [large, small] = [await water(SPLASH), await water({ ...SPLASH, spacing: 0.02 })];
  expect(() => small.fluid.resume(large.fluid.snapshot())).toThrow(/another fluid/);
});
