import { add, cross, length, place, pointAt, poseOf, scale, subtract } from '@hydroflex/geometry';
import { expect, test } from 'vitest';
import { createStructure, StructureRunError } from '../src/index.ts';
import { nodalWeights } from '../src/mesh/interpolation.ts';
import { cellsOf, gatherPoints } from '../src/mesh/topology.ts';
import { evenLoad, flap, run, STEEL, seeded, sheet } from './fixtures.ts';

test('the interface has four facets per element, and keeps force, moment and work', () => {
  const structure = createStructure(flap({ supports: [], damping: {}, integrator: { type: 'newmark' } }));
  const { positions, triangles } = structure.mesh;
  expect(triangles.length / 3).toBe(4 * structure.statistics().elements);
  const force = Float64Array.from(positions, seeded()).map((value) => 1e-3 * value);
  const { displacement } = run(structure, 10, 1e-4, { force });
  const { kinetic, strain } = structure.energy();
  expect((kinetic + strain) / force.reduce((sum, f, k) => sum + f * displacement[k], 0)).toBeCloseTo(1, 5);

  // Mean velocity, and the velocity that a rigid rotation sees, follow from the total force and moment alone.
  const { mesh, velocity } = structure.frame();
  let [momentum, impulse] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (const nodes of cellsOf(mesh)) {
    nodalWeights(mesh.shape, gatherPoints(mesh.positions, nodes)).forEach((weight, k) => {
      momentum = add(momentum, scale(pointAt(velocity, nodes[k]), 1200 * 0.004 * weight));
    });
  }
  for (let vertex = 0; 3 * vertex < force.length; vertex++) impulse = add(impulse, scale(pointAt(force, vertex), 1e-3));
  expect(length(subtract(momentum, impulse)) / length(impulse)).toBeLessThan(1e-9);
});

test('interface loads on a held plate come out at its supports, as force and moment', () => {
  const structure = createStructure(
    flap({ damping: {}, integrator: { type: 'generalised-alpha', spectralRadius: 0 } }),
  );
  const force = Float64Array.from(structure.mesh.positions, seeded()).map((value) => 0.01 * value);
  const { displacement } = run(structure, 20, 100, { force });
  let { linear, angular } = structure.reactionProbe()();
  expect(length(linear)).toBeGreaterThan(1e-2);
  for (let vertex = 0; 3 * vertex < force.length; vertex++) {
    const at = add(pointAt(structure.mesh.positions, vertex), pointAt(displacement, vertex));
    [linear, angular] = [add(linear, pointAt(force, vertex)), add(angular, cross(at, pointAt(force, vertex)))];
  }
  expect(length(linear)).toBeLessThan(1e-7);
  expect(length(angular)).toBeLessThan(1e-8);
});

test('a clamped plate settles at the deflection of plate theory', () => {
  const supports = [{ where: 'boundary', fix: 'all' }];
  const options = { mesh: sheet(0.2, 0.2, [16, 16]), thickness: 0.002, material: STEEL, damping: { stiffness: 0.025 } };
  const structure = createStructure({ name: 'floor', supports, ...options });
  run(structure, 60, 5e-3, evenLoad(structure, [0, 0, -1962 * 0.04]));
  const exact = (0.00126532 * 1962 * 0.2 ** 4) / ((2e11 * 0.002 ** 3) / 12 / 0.91);
  expect(Math.abs(-structure.displacementProbe([0.1, 0.1, 0])()[2] / exact - 1)).toBeLessThan(0.01);
});

test('in two dimensions a strip bends in plane strain, under forces per metre', () => {
  const structure = createStructure(flap({ dimensions: 2, midWidth: 0.05, damping: { mass: 40 } }));
  expect([...new Set(structure.mesh.positions.filter((_, k) => k % 3 === 1))]).toEqual([0.05 - 0.5, 0.05 + 0.5]);
  run(structure, 200, 5e-3, evenLoad(structure, [0.01, 0, 0]));
  const exact = (0.01 * 0.1 ** 3) / 8 / ((3.5e6 * 0.004 ** 3) / 12 / 0.91);
  expect(Math.abs(structure.displacementProbe([0, 0.05, 0.1])()[0] / exact - 1)).toBeLessThan(0.01);
});

test('stiffness damping leaves free fall alone', () => {
  const structure = createStructure(flap({ supports: [], gravity: [0, 0, -9.81], damping: { stiffness: 0.1 } }));
  run(structure, 20, 0.01);
  expect(structure.displacementProbe([0, 0, 0])()[2]).toBeCloseTo((-9.81 * 0.2 ** 2) / 2, 9);
});

test.each([2, 3])('a stiff, damped plate rides a turning support without lag, in %i dimensions', (dimensions) => {
  const follow = (time) => poseOf([0.1, 0, 0], [0, 1, 0], 0.3 + 2 * time);
  const supports = [{ where: { z: 0 }, fix: 'all', follow }];
  const structure = createStructure(flap({ dimensions, supports, material: STEEL, damping: { stiffness: 0.01 } }));
  run(structure, 200, 5e-3);
  const tip = [0, 0.05, 0.1];
  expect(length(subtract(add(tip, structure.displacementProbe(tip)()), place(follow(1), tip)))).toBeLessThan(1e-5);
});

test('restore, and resume in a new structure, replay bit for bit across new factorisations', () => {
  const structure = createStructure(flap());
  const loads = evenLoad(structure, [3, 0, 0]);
  run(structure, 23, 1e-3, loads);
  structure.save();
  const [snapshot, before] = [structure.snapshot(), structure.statistics().factorisations];
  const first = structuredClone(run(structure, 30, 1e-3, loads, 23));
  expect(structure.statistics().factorisations).toBeGreaterThan(before);
  structure.restore();
  run(structure, 7, 1e-3, evenLoad(structure, [-9, 1, 0]), 23);
  structure.restore();
  expect(run(structure, 30, 1e-3, loads, 23)).toEqual(first);
  const resumed = createStructure(flap());
  resumed.resume(snapshot);
  expect(run(resumed, 30, 1e-3, loads, 23)).toEqual(first);
});

test('a load that is not a number is refused with its place', () => {
  const structure = createStructure(flap());
  const loads = evenLoad(structure, [Number.NaN, 0, 0]);
  expect(() => run(structure, 1, 1e-3, loads)).toThrow(StructureRunError);
  expect(() => run(structure, 1, 1e-3, loads)).toThrow(/"flap".*NaN at \[0, 0, 0\]/);
});

test('a structure states its dimensions', () => {
  expect([{}, { dimensions: 2 }].map((extra) => createStructure(flap(extra)).dimensions)).toEqual([3, 2]);
});
