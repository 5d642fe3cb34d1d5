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

it.each<[string, (midWidth: number) => number[], number | undefined, string]>([
  ['follows the slice', (y) => [y - 1, y + 1, y], undefined, 'passed'],
  ['lies in an x–z plane', () => [7, 7, 7], 0.1, 'passed'],
  ['keeps to its own y', () => [1, 2, 1], undefined, 'passed'],
  ['keeps to another y than that of the case', () => [1, 2, 1], 0.1, 'failed'],
  ['lies beside any slice', (y) => [y + 1, y + 2, y + 1], undefined, 'failed'],
])('in two dimensions, a mesh that %s', async (_name, ysOf, midWidth, outcome) => {
  const address = await served((greeting) => {
    const [a, b, c] = ysOf(greeting.midWidth);
    const sound = freeTriangle();
    return { ...sound, mesh: { ...sound.mesh, positions: Float64Array.of(0, a, 0, 1, b, 0, 0, c, 1) } };
  });
  const verdicts = checkConformance(address, { dimensions: 2, midWidth });
  await verdicts.next();
  expect((await verdicts.next()).value).toMatchObject({ rule: 'slice', outcome });
});
