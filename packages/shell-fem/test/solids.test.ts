import { cross, pointAt, poseOf, subtract } from '@hydroflex/geometry';
import { describe, expect, test } from 'vitest';
import { boxMesh, createStructure } from '../src/index.ts';
import { withMiddleNodes } from '../src/mesh/order.ts';
import { clampedAt, expectWithin, mapped, solved } from './fixtures.ts';

const RUBBER = { young: 1e6, poisson: 0.49, density: 1000 };
const box = (max, divisions, cells) => boxMesh({ min: [0, 0, 0], max, divisions }, cells);
const ROLLERS = ['x', 'y', 'z'].map((axis) => ({ where: { [axis]: 0 }, fix: [axis] }));

describe.each([
  ['hexahedra', 3],
  ['tetrahedra', 3],
  ['hexahedra', 2],
  ['tetrahedra', 2],
])('%s in %i dimensions', (cells, dimensions) => {
  const planeStrain = [0, 0.1].map((y) => ({ where: { y }, fix: ['y'] }));

  test.each([0.49, 0.4999])('bend without locking at ν = %f', (poisson) => {
    // Pure bending of a beam of skewed cells, whose ends stay plane: the moment is E·I·κ / (1 − ν²).
    const mesh = mapped(box([1, 0.1, 0.1], [8, 1, 4], cells), (x, y, z) => [x + 2 * x * (1 - x) * (z - 0.05), y, z]);
    const follow = (factor) => poseOf([1, 0, 0.05], [0, 1, 0], 1e-4 * factor);
    const supports = [
      ...planeStrain,
      { where: { x: 0 }, fix: ['x'] },
      { where: { x: 0, z: 0.05 }, fix: ['z'] },
      { where: { x: 1 }, fix: ['x'], follow },
    ];
    const beam = solved({ mesh, dimensions, material: { ...RUBBER, poisson }, supports });
    const moment = beam.reactionProbe({ x: 1 })([1, 0, 0.05]).angular[1] * (dimensions === 2 ? 0.1 : 1);
    expectWithin(moment, (1e6 * 1e-4 * 0.1 ** 4) / 12 / (1 - poisson ** 2), 0.01);
  });

  test.each([0.49, 0.4999])('give the thick tube of Lamé at ν = %f', (poisson) => {
    const straight = withMiddleNodes(box([1, 0.1, Math.PI / 2], [4, 1, 6], cells));
    const inner = Uint32Array.from(straight.positions.keys()).filter((node) => straight.positions[3 * node] === 0);
    const mesh = mapped(straight, (r, y, angle) => [(1 + r) * Math.cos(angle), y, (1 + r) * Math.sin(angle)]);
    const tube = solved({
      mesh: { ...mesh, groups: { inner } },
      dimensions,
      material: { ...RUBBER, poisson },
      supports: [...ROLLERS, ...planeStrain],
      loads: [{ where: { group: 'inner' }, pressure: 1 }],
    });
    const [x, , z] = tube.displacementProbe([Math.SQRT1_2, 0.05, Math.SQRT1_2])();
    expectWithin(Math.hypot(x, z), ((1 + poisson) * (5 - 2 * poisson)) / 3e6, 0.005);
    expectWithin(tube.stressProbe([1.5, 0.05, 0])()[0].vonMises[0], 4 / Math.sqrt(3) / 1.5 ** 2, 0.03);
  });

  test('show the fluid a boundary that faces outwards and holds their volume', () => {
    const mesh = box([0.2, 1, 0.3], [2, 1, 3], cells);
    const { positions, triangles, solid } = createStructure({ name: 'block', mesh, dimensions, material: RUBBER }).mesh;
    let volume = 0;
    for (let at = 0; at < triangles.length; at += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => pointAt(positions, triangles[at + k]));
      // The flux of (x, 0, 0), which the open ends of a slice do not add to.
      volume += (((a[0] + b[0] + c[0]) / 3) * cross(subtract(b, a), subtract(c, a))[0]) / 2;
    }
    expect(solid).toBe(true);
    expectWithin(volume, 0.06, 1e-12);
  });
});

describe.each(['hexahedra', 'tetrahedra'])('a cube of %s, stretched by half', (cells) => {
  const pulled = (material) => {
    const supports = [...ROLLERS, { where: { x: 1 }, fix: ['x'], displacement: [0.5, 0, 0] }];
    const cube = solved({ mesh: box([1, 1, 1], [1, 1, 1], cells), material, supports });
    const width = 1 + cube.displacementProbe([1, 1, 1])()[1];
    const force = cube.reactionProbe({ x: 1 })().linear[0];
    expectWithin(cube.stressProbe([0.3, 0.3, 0.3])()[0].tensor[0], force / width ** 2, 1e-5);
    return { force, width };
  };

  test('follows Saint Venant and Kirchhoff', () => {
    const { force, width } = pulled({ ...RUBBER, poisson: 0.3, model: 'saint-venant-kirchhoff' });
    expectWithin(force, 1e6 * 1.5 * 0.625, 1e-6);
    expectWithin(width, Math.sqrt(1 - 2 * 0.3 * 0.625), 1e-6);
  });

  test('follows the neo-Hookean law of rubber', () => {
    const { force, width } = pulled({ ...RUBBER, poisson: 0.4999 });
    expectWithin(force, (1e6 / 3) * (1.5 - 1 / 1.5 ** 2), 1e-3);
    expectWithin(width, 1 / Math.sqrt(1.5), 1e-3);
  });
});

test('the base of a column carries its weight', () => {
  const options = { mesh: box([0.1, 0.2, 0.3], [1, 1, 2]), gravity: [0, 0, -10], supports: clampedAt({ z: 0 }) };
  expectWithin(solved({ ...options, material: RUBBER }).reactionProbe()().linear[2], 60, 1e-6);
});
