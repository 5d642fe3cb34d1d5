import { expect, it } from 'vitest';
import { type CouplingOptions, createRun, type RunSnapshot } from '../src/index.ts';
import { explicitCushion, springMass } from './oscillator.ts';

/** A unit mass at 1 m/s meets a far lighter structure on a unit spring, and both swing as sin t. */
const largeAddedMass = () => ({
  fluid: explicitCushion({ stiffness: 1e4, viscosity: 0.5 }),
  structures: [springMass({ name: 'plate', mass: 1e-4 })],
});

const solve = (participants, coupling: CouplingOptions, more = {}) =>
  createRun({ ...participants, step: 2e-3, end: 1, coupling, ...more });

it.each(['serial', 'parallel'] as const)(
  'the %s scheme stops, and names the structure and the remedy',
  async (scheme) => {
    await expect(solve(largeAddedMass(), { scheme }).execute()).rejects.toThrow(
      /unstable in the window from t = 0(\.00\d)? s.*structure "plate" at \[0, 0, 0\].*coupling.scheme to implicit/,
    );
  },
);

it('the serial scheme is stable with a short enough window', async () => {
  const participants = largeAddedMass();
  await solve(participants, {}, { step: 2e-5 }).execute();
  expect(participants.structures[0].state.x).toBeCloseTo(Math.sin(1), 2);
});

it('the serial scheme sub-cycles after a velocity jump, and so bears a window that is a little too long', async () => {
  const participants = largeAddedMass();
  const run = solve(participants, {}, { step: 1.6e-4, end: 0.2 });
  await run.execute();
  expect(run.statistics().cuts).toBeGreaterThan(0);
  expect(participants.structures[0].state.x).toBeCloseTo(Math.sin(0.2), 2);
});

it.each([1, 3])('the implicit scheme is stable over an explicit fluid with %i steps a window', async (fluidSteps) => {
  const participants = largeAddedMass();
  await solve(participants, { scheme: 'implicit', fluidSteps, tolerance: 1e-8 }).execute();
  expect(participants.structures[0].state.x).toBeCloseTo(Math.sin(1), 1.8);
});

it('the structure then holds the fluid’s impulse', async () => {
  const { fluid, structures } = largeAddedMass();
  await solve({ fluid, structures }, { scheme: 'implicit' }).execute();
  expect(Math.abs(fluid.state.impulse)).toBeGreaterThan(0.1);
  expect(structures[0].state.impulse).toBeCloseTo(fluid.state.impulse, 12);
});

it('a checkpoint keeps what the iteration has learnt', async () => {
  const [whole, resumed] = [largeAddedMass(), largeAddedMass()];
  const run = solve(whole, { scheme: 'implicit' }, { checkpoints: { interval: 0.5 } });
  const snapshots: RunSnapshot[] = [];
  run.checkpoints$.subscribe((snapshot) => snapshots.push(snapshot));
  await run.execute();
  await solve(resumed, { scheme: 'implicit' }, { resume: snapshots[0] }).execute();
  expect(resumed.structures[0].state).toEqual(whole.structures[0].state);
});

it('a window in which the iteration stalls is halved', async () => {
  const participants = largeAddedMass();
  // This factor diverges at the whole window, where the fluid is 400 times as stiff as the structure's inertia.
  const coupling = { scheme: 'implicit', acceleration: 'constant', relaxation: 0.2, maxIterations: 500 } as const;
  const run = solve(participants, coupling, { end: 0.1 });
  await run.execute();
  expect(run.statistics().windows).toBe(50);
  expect(run.statistics().cuts).toBeGreaterThan(50);
  expect(participants.structures[0].state.x).toBeCloseTo(Math.sin(0.1), 3);
});

it('so is one in which a guess breaks a solver', async () => {
  const { fluid, structures } = largeAddedMass();
  const { advance } = fluid;
  let failures = 0;
  fluid.advance = (window, steps, motions) => {
    if (Math.abs(motions[0].velocity[0]) < 100) return advance(window, steps, motions);
    throw new Error(`diverged, for the ${++failures}th time`);
  };
  const coupling = { scheme: 'implicit', acceleration: 'constant', relaxation: 0.2, maxIterations: 500 } as const;
  await solve({ fluid, structures }, coupling, { end: 0.1 }).execute();
  expect(failures).toBeGreaterThan(0);
  expect(structures[0].state.x).toBeCloseTo(Math.sin(0.1), 3);
});

it('a solver that fails after a large velocity jump is given the remedy too, and one that fails in calm is not', async () => {
  const failure = (jump: number) => {
    const fluid = {
      ...explicitCushion(),
      advance({ start }) {
        if (start > 0) throw new Error('diverged');
        return [{ force: Float64Array.of(jump / 2e-3, 0, 0) }];
      },
    };
    return solve({ fluid, structures: [springMass()] }, {}).execute();
  };
  await expect(failure(5)).rejects.toThrow(/^diverged\n.*coupling.scheme to implicit/);
  await expect(failure(1)).rejects.toThrow(/^diverged$/);
});
