import { boxSurface, length, poseOf, rectangleSurface, subtract } from '@hydroflex/geometry';
import { describe, expect, test } from 'vitest';
import { planFluid } from '../src/index.ts';
import { cells, optionsOf, particlesOf, type Scene, tank, water } from './scenes.ts';

const pool = { dimensions: 2, fill: [{ box: cells([0, 0, 0], [20, 4, 10]) }], walls: [tank([20, 4, 20])] } as const;
const shifted = (at) => (time) => poseOf([0, 0, 0], [0, 1, 0], 0, at(time));
const planOf = (scene: Scene) => planFluid(optionsOf(scene));

/** A closed prism along y, with its keel at z = 0.1 m. */
function wedge(degrees: number) {
  const top = 0.1 + 0.08 * Math.tan((degrees * Math.PI) / 180);
  const positions = Float64Array.from([0, 0.04].flatMap((y) => [0.1, y, 0.1, 0.02, y, top, 0.18, y, top]));
  return {
    positions,
    triangles: Uint32Array.of(0, 1, 4, 0, 4, 3, 0, 2, 5, 0, 5, 3, 1, 2, 5, 1, 5, 4, 0, 1, 2, 3, 4, 5),
  };
}
const wagner = (degrees: number, speed: number) => ((Math.PI / 2) * speed) / Math.tan((degrees * Math.PI) / 180);

describe('the automatic sound speed', () => {
  const ordinary = planOf(pool).soundSpeed;
  const withWall = (wall, more = {}) => planOf({ ...pool, walls: [...pool.walls, { name: 'part', ...wall }], ...more });

  test('follows a belt that drags the water, but not a free-slip one or a gate that is whipped away', () => {
    const belt = {
      surface: rectangleSurface([-9, 0, 0.1], [10, 0, 0], [0, 0.04, 0]),
      motion: shifted((t) => [3 * t, 0, 0]),
    };
    expect(withWall(belt, { kinematicViscosity: 1e-3 }).soundSpeed).toBeCloseTo(30, 0);
    expect(withWall({ ...belt, slip: 'free' }, { kinematicViscosity: 1e-3 }).soundSpeed).toBe(ordinary);
    const gate = rectangleSurface([0.1, 0, 0], [0, 0.04, 0], [0, 0, 0.2]);
    expect(withWall({ surface: gate, motion: shifted((t) => [0, 0, 6 * Math.min(t, 0.1)]) }).soundSpeed).toBe(ordinary);
  });

  test.each([2, 3] as const)(
    'keeps a shaken full tank far from resonance, and spares a sloshing one, in %dD',
    (dimensions) => {
      const shaken = (height: number, angularFrequency: number) => {
        const motion = shifted((t) => [0.002 * Math.sin(angularFrequency * t), 0, 0]);
        return planOf({ ...pool, dimensions, duration: 5, walls: [tank([20, 4, height], { motion })] }).soundSpeed;
      };
      for (const height of [10, 11]) expect((60 * 0.2) / shaken(height, 60)).toBeCloseTo(0.15, 2);
      expect((60 * 0.1) / shaken(20, 60)).toBeCloseTo(0.3, 1);
      expect(shaken(20, 12)).toBe(ordinary);
    },
  );

  test.each([
    [10, 2],
    [30, 3],
  ] as const)(
    "is ten times Wagner's contact line for a wedge of %d° in %dD, as a wall or a body",
    (degrees, dimensions) => {
      const surface = wedge(degrees);
      const driven = withWall(
        { surface, solid: true, motion: shifted((t) => [0, 0, -2 * t]) },
        { dimensions, duration: 0.03 },
      );
      const entry = { velocity: surface.positions.map((_, k) => (k % 3 === 2 ? -2 : 0)), travel: 1 };
      const free = planOf({
        ...pool,
        dimensions,
        structures: [{ name: 'hull', mesh: { ...surface, solid: true }, entry }],
      });
      for (const { soundSpeed } of [driven, free]) expect(soundSpeed / wagner(degrees, 2)).toBeCloseTo(10, 1);
    },
  );

  test('bounds the compression under a flat bottom, and keeps a given step stable', () => {
    const box = {
      surface: boxSurface(cells([5, 0, 11], [15, 4, 14])),
      solid: true,
      motion: shifted((t) => [0, 0, -2 * t]),
    };
    const plan = withWall(box, { duration: 0.02 });
    expect(plan.demands).toContainEqual({ option: 'walls.1', cause: 'flat-impact', soundSpeed: 60 });
    expect(plan.soundSpeed).toBe(60);
    expect(withWall(box, { duration: 0.02, step: 1e-4 }).stepLimit).toBeGreaterThan(1e-4);
  });
});

describe('a raise of the sound speed', () => {
  const advance = (fluid, start: number, steps: number) => fluid.advance({ start, duration: steps * 1e-4 }, steps, []);

  test('keeps pressures and impulses, and leaves still water still', async () => {
    const { fluid } = await water(pool);
    advance(fluid, 0, 1000);
    const state = () => [fluid.pressureAt([0.1, 0.02, 0]), fluid.impulseOn('tank')[2], fluid.energy().kinetic];
    const before = state();
    fluid.raiseSoundSpeed(3 * fluid.soundSpeed);
    for (const [k, value] of state().entries()) expect(value / before[k]).toBeCloseTo(1, 5);
    for (let window = 0; window < 10; window++) {
      advance(fluid, 0.1 + 0.005 * window, 50);
      expect(Math.abs(state()[0] / 981 - 1)).toBeLessThan(0.2);
    }
    expect(() => fluid.raiseSoundSpeed(1)).toThrow(RangeError);
  });

  test.each(['weakly-compressible', 'incompressible'] as const)(
    'converts every term of the %s scheme',
    async (scheme) => {
      const scene: Scene = {
        ...pool,
        scheme,
        fill: [{ ...pool.fill[0], velocity: [0.2, 0, 0] }],
        kinematicViscosity: 1e-3,
        rheology: { model: 'carreau-yasuda', restViscosity: 5e-3, time: 0.1, power: 0.5 },
        turbulence: { model: 'smagorinsky' },
        porous: [{ box: cells([12, 0, 0], [16, 4, 20]), porosity: 0.6, grainSize: 0.005 }],
        absorbers: [{ from: [0.1, 0, 0], to: [0, 0, 0] }],
        inlets: [{ rectangle: { origin: [0.04, 0, 0.18], u: [0.04, 0, 0], v: [0, 0.04, 0] }, velocity: [0, 0, -0.5] }],
      };
      const [raised, born] = [await water({ ...scene, soundSpeed: 15 }), await water({ ...scene, soundSpeed: 30 })];
      raised.fluid.raiseSoundSpeed(30);
      const [a, b] = [raised, born].map(({ fluid }) => advance(fluid, 0, 100) && particlesOf(fluid));
      expect(Math.max(...a.map(({ velocity }, k) => length(subtract(velocity, b[k].velocity))))).toBeLessThan(1e-3);
    },
  );

  test('is undone by a restore, and carried by a snapshot', async () => {
    const [{ fluid }, { fluid: other }] = [await water(pool), await water(pool)];
    const goOn = (it) => advance(it, 0, 20) && particlesOf(it);
    fluid.save();
    const plain = goOn(fluid);
    fluid.raiseSoundSpeed(30);
    other.resume(fluid.snapshot());
    expect(other.soundSpeed).toBe(30);
    expect(goOn(other)).toEqual(goOn(fluid));
    fluid.restore();
    expect(goOn(fluid)).toEqual(plain);
  });
});

test('the Mach number is that of the body of water, and not of its spray', async () => {
  const drops = Array.from({ length: 10 }, (_, k) => ({
    box: cells([6 * k, 0, 30], [6 * k + 2, 4, 32]),
    velocity: [0, 0, 9] as const,
  }));
  const { fluid } = await water({
    dimensions: 2,
    soundSpeed: 10,
    fill: [{ ...pool.fill[0], velocity: [1, 0, 0] }, ...drops],
  });
  const { mach, compression } = fluid.compressibility();
  expect(mach).toBeCloseTo(0.1, 2);
  expect(compression / ((9.81 * 0.095) / 10 ** 2)).toBeCloseTo(1, 1);
});
