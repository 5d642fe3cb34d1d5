import { expect, test } from 'vitest';
import { Trail } from '../src/analysis/trail.ts';
import { createStructure } from '../src/index.ts';
import { expectWithin, mapped, sheet } from './fixtures.ts';

test('a trail knows its own way back, but not the unstable branch beside it', () => {
  const trail = new Trail();
  const at = (x, y = 0) => Float64Array.of(x, 2 * x, y, -x, 3 * y, 0);
  for (const load of [0, 0.1, 0.2, 0.3]) expect(trail.extend(at(load), load, 0)).toBe(true);
  expect(trail.extend(at(0.25, 0.001), 0.25, 1)).toBe(true);
  expect(trail.extend(at(0.15, 0.1), 0.15, 0)).toBe(true);
  expect(trail.extend(at(0.05, 0.001), 0.05, 0)).toBe(false);
});

test('a path with many small snaps reaches the full load, and tells its jumps', () => {
  // This is an eighth of a pinched cylinder, on a mesh far too coarse for its fold.
  const tube = createStructure({
    name: 'tube',
    mesh: mapped(sheet(100, Math.PI / 2, [5, 5]), (x, angle) => [x, 100 * Math.sin(angle), 100 * Math.cos(angle)]),
    thickness: 1,
    material: { young: 30000, poisson: 0.3, density: 1 },
    supports: [
      { where: { x: 0 }, fix: ['x', 'ry', 'rz'] },
      { where: { y: 0 }, fix: ['y', 'rx', 'rz'] },
      { where: { z: 0 }, fix: ['z', 'rx', 'ry'] },
      { where: { x: 100 }, fix: ['y', 'z'] },
    ],
    loads: [{ where: { x: 0, y: 0 }, force: [0, 0, -3000] }],
  });
  const steps = [];
  for (const step of tube.loadSteps(4)) {
    expectWithin(tube.reactionProbe()().linear[2], 3000 * step.loadFactor, 1e-4);
    steps.push(step);
  }
  expect(steps.at(-1)).toMatchObject({ loadFactor: 1, stable: true });
  const jumps = steps.filter(({ jump }) => jump);
  expect(jumps.length).toBeGreaterThan(0);
  for (const { jump, loadFactor, stable } of jumps) expect(stable && jump.from < loadFactor).toBe(true);
  expect(tube.statistics().factorisations).toBeLessThan(1500);
});
