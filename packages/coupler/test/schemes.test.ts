import { describe, expect, it } from 'vitest';
import { type CouplingOptions, createRun, type RunSnapshot } from '../src/index.ts';
import { addedMass, exactDisplacement, linkedMass, springMass, twoMasses } from './oscillator.ts';

async function errorAt(window: number, coupling: CouplingOptions) {
  const pair = twoMasses();
  const probes = { interval: 0.2, sample: (time) => Math.abs(pair.structures[0].state.x - exactDisplacement(time)) };
  const run = createRun({ ...pair, step: window / (coupling.fluidSteps ?? 1), end: 4, coupling, probes });
  let worst = 0;
  run.probes$.subscribe(({ value }) => {
    worst = Math.max(worst, value);
  });
  await run.execute();
  return worst;
}

describe('on two masses with a known answer', () => {
  it.each<[number, CouplingOptions]>([
    [2, { scheme: 'serial' }],
    [2, { scheme: 'serial', fluidSteps: 4 }],
    [2, { scheme: 'serial', structureSteps: 3 }],
    [1, { scheme: 'parallel' }],
    [2, { scheme: 'implicit', acceleration: 'constant', relaxation: 0.9, tolerance: 1e-8 }],
    [2, { scheme: 'implicit', acceleration: 'aitken', tolerance: 1e-8 }],
    [2, { scheme: 'implicit', tolerance: 1e-8, fluidSteps: 2, structureSteps: 3 }],
  ])('order %i is reached by %o', async (order, coupling) => {
    const [coarse, fine] = [await errorAt(0.01, coupling), await errorAt(0.005, coupling)];
    expect(Math.log2(coarse / fine)).toBeCloseTo(order, 1);
  });

  it.each(['serial', 'implicit'] as const)('%s sub-cycling keeps the impulse', async (scheme) => {
    const { fluid, structures } = twoMasses();
    await createRun({
      fluid,
      structures,
      step: 0.01,
      end: 1,
      coupling: { scheme, fluidSteps: 4, structureSteps: 3 },
    }).execute();
    expect(Math.abs(fluid.state.impulse)).toBeGreaterThan(0.5);
    expect(structures[0].state.impulse).toBeCloseTo(fluid.state.impulse, 13);
  });

  it('the parallel scheme hands over the impulse one window late', async () => {
    const [early, late] = [twoMasses(), twoMasses()];
    await createRun({ ...early, step: 0.1, end: 0.9, coupling: { scheme: 'parallel' } }).execute();
    await createRun({ ...late, step: 0.1, end: 1, coupling: { scheme: 'parallel' } }).execute();
    expect(late.structures[0].state.impulse).toBeCloseTo(early.fluid.state.impulse, 13);
  });

  it.each(['serial', 'parallel', 'implicit'] as const)(
    'the %s interface energy is what the system gained',
    async (scheme) => {
      const { fluid, structures } = twoMasses();
      const run = createRun({ fluid, structures, step: 0.05, end: 3, coupling: { scheme, tolerance: 1e-10 } });
      await run.execute();
      const [f, s] = [fluid.state, structures[0].state];
      const gained = (f.x ** 2 + f.v ** 2 + (f.x - f.walls[0]) ** 2 + s.x ** 2 + s.v ** 2) / 2 - 1;
      expect(run.statistics().interfaceEnergy).toBeCloseTo(gained, 12);
      expect(run.statistics().interfaceWork).toBeCloseTo((s.x ** 2 + s.v ** 2 - 1) / 2, 12);
      expect(Math.abs(gained) < 1e-9).toBe(scheme === 'implicit');
    },
  );
});

it('the parallel scheme starts the structures before the fluid, and waits for them after it', async () => {
  const events: string[] = [];
  const [fluid, mass] = [linkedMass(), springMass()];
  const slowMass = {
    ...mass,
    async advance(window, loads) {
      events.push('structure starts');
      await new Promise(setImmediate);
      events.push('structure ends');
      return mass.advance(window, loads);
    },
  };
  const watched = { ...fluid, advance: (...args) => events.push('fluid') && fluid.advance(...args) };
  await createRun({
    fluid: watched,
    structures: [slowMass],
    step: 1,
    end: 1,
    coupling: { scheme: 'parallel' },
  }).execute();
  expect(events).toEqual(['structure starts', 'fluid', 'structure ends']);
});

describe('with an added mass many times the structures’ own', () => {
  const largeAddedMass = () => ({
    fluid: addedMass([3, 6, 12]),
    structures: [1, 0.5, -1].map((x, k) => springMass({ name: `s${k}`, x })),
  });

  async function solve(coupling: CouplingOptions, more = {}) {
    const participants = largeAddedMass();
    const run = createRun({ ...participants, step: 0.05, end: 5, coupling, ...more });
    const snapshots: RunSnapshot[] = [];
    run.checkpoints$.subscribe((snapshot) => snapshots.push(snapshot));
    await run.execute();
    return { x: participants.structures.map((mass) => mass.state.x), snapshots, ...run.statistics() };
  }

  it('every acceleration finds the same motion, and the better ones sooner', async () => {
    const options = { scheme: 'implicit', tolerance: 1e-7, maxIterations: 200 } as const;
    const constant = await solve({ ...options, acceleration: 'constant' });
    const aitken = await solve({ ...options, acceleration: 'aitken' });
    const forgetful = await solve({ ...options, reuse: 0 });
    const iqn = await solve(options);
    for (const other of [constant, aitken, forgetful]) {
      expect(other.x).toEqual(iqn.x.map((x) => expect.closeTo(x, 5)));
    }
    expect(aitken.iterations).toBeLessThan(constant.iterations);
    expect(forgetful.iterations).toBeLessThan(aitken.iterations);
    expect(iqn.iterations).toBeLessThan(forgetful.iterations);
  });

  it('one mass swings at the frequency that its added mass gives', async () => {
    const mass = springMass({ x: 1 });
    const coupling = { scheme: 'implicit', tolerance: 1e-8 } as const;
    await createRun({ fluid: addedMass([98]), structures: [mass], step: 0.05, end: 10, coupling }).execute();
    expect(mass.state.x).toBeCloseTo(Math.cos(1), 5);
  });

  it('reaching the iteration cap is an error', async () => {
    await expect(
      solve({ scheme: 'implicit', acceleration: 'constant', relaxation: 1, maxIterations: 5 }),
    ).rejects.toThrow(/did not converge in 5 iterations in the window from t = 0 s.*iqn-ils/);
  });

  it.each<CouplingOptions>([{ scheme: 'implicit' }, { scheme: 'implicit', acceleration: 'aitken' }])(
    'a checkpoint keeps the history of %o',
    async (coupling) => {
      const { snapshots, ...whole } = await solve(coupling, { checkpoints: { interval: 1 } });
      expect(await solve(coupling, { resume: snapshots[1] })).toEqual({ ...whole, snapshots: [] });
    },
  );
});

it('a checkpoint keeps the loads that the parallel scheme still owes', async () => {
  const options = { step: 0.1, end: 2, coupling: { scheme: 'parallel' } } as const;
  const [whole, resumed] = [twoMasses(), twoMasses()];
  const run = createRun({ ...whole, ...options, checkpoints: { interval: 1 } });
  const snapshots: RunSnapshot[] = [];
  run.checkpoints$.subscribe((snapshot) => snapshots.push(snapshot));
  await run.execute();
  await createRun({ ...resumed, ...options, resume: snapshots[0] }).execute();
  expect(resumed.structures[0].state).toEqual(whole.structures[0].state);
});

it('a system at rest converges at once', async () => {
  const run = createRun({
    fluid: linkedMass(),
    structures: [springMass()],
    step: 0.1,
    end: 1,
    coupling: { scheme: 'implicit' },
  });
  await run.execute();
  expect(run.statistics()).toMatchObject({ windows: 10, iterations: 10, maxIterations: 1 });
});

it('a value that is not finite stops the run and names its source', async () => {
  const run = createRun({ structures: [springMass({ name: 'plate', x: Number.NaN })], step: 0.1, end: 1 });
  await expect(run.execute()).rejects.toThrow('the displacement of structure "plate" is NaN at node 0');
});

it.each([{ fluidSteps: 1.5 }, { structureSteps: 0 }, { scheme: 'tight' }, { relaxation: 0 }])(
  '%o is refused',
  (coupling) => {
    expect(() => createRun({ ...twoMasses(), step: 1, end: 1, coupling })).toThrow(
      `coupling.${Object.keys(coupling)} must be`,
    );
  },
);
