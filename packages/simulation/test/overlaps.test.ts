import { boxSurface, place, pointAt, poseOf, rectangleSurface, subtract } from '@hydroflex/geometry';
import { describe, expect, test } from 'vitest';
import { OverlapWatch } from '../src/overlaps/watch.ts';

const shift = (path) => (time) => poseOf([0, 0, 0], [0, 1, 0], 0, path(time));
const box = (min, max, open = []) => boxSurface({ min, max }, open);
const block = (min, max) => ({ ...box(min, max), solid: true });
const tank = { name: 'tank', surface: box([0, 0, 0], [1, 0.2, 1]) };
/** A plate across the tank at x = 0.5, which keeps `gap` from both sides. */
const gate = (gap, bottom, top) => rectangleSurface([0.5, gap, bottom], [0, 0.2 - 2 * gap, 0], [0, 0, top - bottom]);
const flat = (z) => rectangleSurface([0.4, 0.05, z], [0.2, 0, 0], [0, 0.1, 0]);
const still = shift(() => [0, 0, 0]);
const sinking = shift((t) => [0, 0, -t / 2]);
const forwards = (speed) => shift((t) => [speed * t, 0, 0]);
const rolling = (t) => poseOf([0.5, 0, 0], [0, 1, 0], 2 * t);

describe.each([2, 3])('in %i dimensions', (dimensions) => {
  /** Moves each surface by its motion for a second, and returns the overlaps that the watch finds. */
  function watch(walls, parts, steps = 50) {
    let time = 0;
    const structures = parts.map(([mesh, motion], index) => {
      const moveOf = (node) =>
        subtract(place(motion(time), pointAt(mesh.positions, node)), pointAt(mesh.positions, node));
      const displacement = () => mesh.positions.map((_, k) => moveOf(Math.floor(k / 3))[k % 3]);
      return {
        key: `structures.${index}`,
        participant: { name: 'part', mesh, motion: () => ({ displacement: displacement() }) },
      };
    });
    const options = {
      dimensions,
      midWidth: 0.1,
      gravity: [0, 0, -9.81],
      analysis: {},
      walls,
      structures: [],
      bodies: [],
    };
    const found = [];
    const overlaps = new OverlapWatch({ options, structures, diagnostics: { warn() {} } }, found);
    for (let step = 0; step <= steps; step++) {
      time = step / steps;
      overlaps.look(time);
    }
    return found;
  }

  const rod = { name: 'rod', surface: box([0, 0.098, 0.062], [0.3, 0.102, 0.064]), motion: forwards(1) };
  const barge = [block([0.4, 0.05, 0], [0.6, 0.15, 0.1]), still];

  // Each row ends with the time at which the parts touch, and the axis and the coordinate of the place.
  test.each([
    ['a sheet that sinks flat through the floor', [tank], [[flat(0.2), sinking]], 0.4, 2, 0],
    ['a sheet that starts on the floor', [tank], [[flat(0), sinking]], 0, 2, 0],
    ['a block that starts on the floor', [tank], [[barge[0], sinking]], 0, 2, 0],
    [
      'a block that sinks into one of its own size',
      [],
      [barge, [block([0.4, 0.05, 0.2], [0.6, 0.15, 0.3]), sinking]],
      0.2,
      2,
      0.1,
    ],
    [
      'a block that starts on one of its own size',
      [],
      [barge, [block([0.4, 0.05, 0.1], [0.6, 0.15, 0.2]), sinking]],
      0,
      2,
      0.1,
    ],
    [
      'a shot that passes a plate in one step',
      [],
      [
        [gate(0, 0, 1), still],
        [block([0, 0.09, 0.3], [0.01, 0.11, 0.31]), forwards(300)],
      ],
      0,
      0,
      0.5,
    ],
    ['a thin rod that pokes a plate between its nodes', [rod], [[gate(0, 0, 0.2), still]], 0.2, 0, 0.5],
    ['a piston that goes on through the end wall', [tank], [[gate(0, 0, 1), forwards(1)]], 0.5, 0, 1],
    ['a piston that is too large, and goes on too', [tank], [[gate(-0.02, -0.02, 1.02), forwards(1)]], 0.5, 0, 1],
  ])('%s is found, with its time and place', (_, walls, parts, touching, axis, coordinate) => {
    const found = watch(walls, parts);
    expect(found).toHaveLength(1);
    expect(found[0].time - touching).toBeGreaterThan(0);
    expect(found[0].time - touching).toBeLessThan(0.021);
    expect(found[0].at[axis]).toBeCloseTo(coordinate, 1);
  });

  test('a slow creep through a wall is found', () => {
    const [{ time }] = watch([tank], [[flat(0.005), shift((t) => [0, 0, -0.01 * t])]], 400);
    expect(Math.abs(time - 0.53)).toBeLessThan(0.03);
  });

  const wobbling = shift((t) => [0.4 * t, 0.002 * Math.sin(9 * t), 0.003 * Math.sin(7 * t)]);
  const frame = { name: 'frame', surface: rectangleSurface([0.6, 0, 0.3], [0, 0.2, 0], [0, 0, 0.7]) };
  const openTank = { name: 'tank', surface: box([0, 0, 0], [1, 0.2, 1], ['zmax']) };

  test.each([
    ['a piston that fits', [tank], [[gate(0, 0, 1), forwards(0.4)]]],
    ['a piston that wobbles', [tank], [[gate(0, 0, 1), wobbling]]],
    ['a piston that is too large', [tank], [[gate(-0.02, -0.02, 1.02), forwards(0.4)]]],
    ['a plate that just passes under a wall', [tank, frame], [[gate(0, 0, 0.3), forwards(0.4)]]],
    ['a gate that lifts out of an open tank', [openTank], [[gate(0, 0, 1), shift((t) => [0, 0.002 * t, 1.5 * t])]]],
    ['a gate that is drawn up through the lid', [tank], [[gate(0, 0, 1.2), shift((t) => [0, 0, 1.1 * t])]]],
    ['a gate that is lowered through the lid', [tank], [[gate(0.02, 0.9, 1.9), shift((t) => [0, 0, -0.9 * t])]]],
    [
      'a pile that is pulled out of the floor',
      [tank],
      [[block([0.4, 0.05, -0.1], [0.6, 0.15, 0.2]), shift((t) => [0, 0, t / 2])]],
    ],
    ['a sheet that falls from the lid', [tank], [[flat(1), sinking]]],
    ['a sheet that lifts off the floor', [tank], [[flat(0), shift((t) => [0, 0, t / 2])]]],
    ['a plate that rolls with its tank', [{ ...tank, motion: rolling }], [[gate(0, 0, 0.3), rolling]]],
    ['a block that slides along another', [], [barge, [block([0.6, 0.05, 0.2], [0.7, 0.15, 0.3]), sinking]]],
    ['a block that leaves another', [], [barge, [block([0.55, 0.07, 0.05], [0.7, 0.13, 0.2]), forwards(1)]]],
  ])('%s is not reported', (_, walls, parts) => {
    expect(watch(walls, parts)).toEqual([]);
  });
});
