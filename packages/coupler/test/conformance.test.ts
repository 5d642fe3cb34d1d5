import { expect, it } from 'vitest';
import { checkConformance, type Verdict } from '../src/index.ts';
import { welcome } from './messages.ts';
import { freeTriangle } from './oscillator.ts';
import { mockSolver, served, vacantAddress } from './servers.ts';

async function rules(outcome: Verdict['outcome'], address: string, timeout = 5) {
  const found: string[] = [];
  for await (const verdict of checkConformance(address, { timeout }))
    if (verdict.outcome === outcome) found.push(verdict.rule);
  return found;
}

it('a sound solver passes every rule', async () => {
  expect(await rules('passed', await served(freeTriangle))).toHaveLength(17);
});

it('a capability may be left out', async () => {
  const address = await served(() => ({ ...freeTriangle(), snapshot: undefined, energy: undefined }));
  expect(await rules('not offered', address)).toEqual(['checkpoint', 'energy']);
});

it.each<[string, (sound: ReturnType<typeof freeTriangle>) => object]>([
  [
    'replay',
    ({ restore, state }) => ({
      restore() {
        const { velocity } = state;
        restore();
        state.velocity = velocity;
      },
    }),
  ],
  ['checkpoint', ({ state }) => ({ snapshot: () => ({ displacement: state.displacement.slice() }) })],
  [
    'load',
    ({ advance }) => ({ advance: (window, { force }) => advance(window, { force: force.map((value) => -value) }) }),
  ],
  [
    'velocity',
    ({ advance, state }) => {
      const motion = () => ({ ...state, velocity: state.velocity.map((value) => 1000 * value) });
      return { motion, advance: (window, loads) => advance(window, loads) && motion() };
    },
  ],
  ['mesh', ({ mesh }) => ({ mesh: { ...mesh, triangles: Uint32Array.of(0, 1, 2, 0, 1, 1) } })],
  ['probe', () => ({ displacementAt: () => [0, 0, 0] })],
  ['energy', () => ({ energy: () => ({ kinetic: -1, potential: 0, strain: 0 }) })],
])('a solver that breaks only "%s" is told so', async (rule, flaw) => {
  const address = await served(() => {
    const sound = freeTriangle();
    return { ...sound, ...flaw(sound) };
  });
  expect(await rules('failed', address)).toEqual([rule]);
});

it('a solver that keeps its state between connections is told so', async () => {
  const shared = freeTriangle();
  expect(await rules('failed', await served(() => shared))).toContain('fresh start');
});

it('a careless server is told each of its faults', async () => {
  const address = await mockSolver({ advance: (send) => send({ ...welcome, type: 'motion' }) });
  expect(await rules('failed', address, 0.5)).toEqual(['load', 'heartbeat', 'version', 'length', 'garbage', 'origin']);
});

it('an absent solver fails the greeting, and nothing else is tried', async () => {
  expect(await rules('failed', await vacantAddress(), 0.3)).toEqual(['greeting']);
});
