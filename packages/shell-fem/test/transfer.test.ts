import { add, cross, length, pointAt, scale, subtract } from '@hydroflex/geometry';
import { expect, test } from 'vitest';
import { boxMesh, createStructure } from '../src/index.ts';
import { expectWithin, flap, mapped, RUBBER, run, STEEL, seeded, sheet, solved } from './fixtures.ts';

const SETTLING = { integrator: { type: 'generalised-alpha', spectralRadius: 0 } };

/** The vertex forces of a pressure that is linear on each facet, and pushes along its normal. */
function facetLoads({ mesh: { positions, triangles } }, pressureAt) {
  const force = new Float64Array(positions.length);
  for (let at = 0; at < triangles.length; at += 3) {
    const vertices = [...triangles.subarray(at, at + 3)];
    const [a, b, c] = vertices.map((vertex) => pointAt(positions, vertex));
    const area = scale(cross(subtract(b, a), subtract(c, a)), 1 / 2);
    const pressures = [a, b, c].map(pressureAt);
    const sum = pressures[0] + pressures[1] + pressures[2];
    for (const [k, vertex] of vertices.entries()) {
      force.set(add(pointAt(force, vertex), scale(area, (sum + pressures[k]) / 12)), 3 * vertex);
    }
  }
  return { force };
}

/** A quarter of a tank of radius 1 m, in curved elements of 0.3 m. */
const tank = (extra = {}) => ({
  name: 'tank',
  mesh: mapped(sheet(Math.PI / 2, 1.5, [5, 5]), (angle, z) => [Math.cos(angle), Math.sin(angle), z]),
  thickness: 0.005,
  material: STEEL,
  supports: [
    { where: { z: 0 }, fix: 'all' },
    { where: { y: 0 }, fix: ['y', 'rx', 'rz'] },
    { where: { x: 0 }, fix: ['x', 'ry', 'rz'] },
  ],
  ...SETTLING,
  ...extra,
});

test('water on the facets of a round tank gives the hoop stress pR/t all round', () => {
  const structure = createStructure(tank());
  run(
    structure,
    4,
    10,
    facetLoads(structure, ([, , z]) => 9810 * (1.5 - z)),
  );
  for (let angle = 0; angle < 1.6; angle += Math.PI / 20) {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const layers = structure.stressProbe([c, s, 0.75])();
    const hoop = layers.reduce((sum, { tensor: t }) => sum + (t[0] * s * s + t[1] * c * c - 2 * t[3] * c * s) / 2, 0);
    expectWithin(hoop, (9810 * 0.75) / 0.005, 0.03);
  }
});

test.each([2, 3])(
  'an even pressure on the facets loads a shell as its own pressure load does, in %iD',
  (dimensions) => {
    const wet = createStructure(flap({ dimensions, material: STEEL, ...SETTLING }));
    run(
      wet,
      6,
      10,
      facetLoads(wet, () => 1),
    );
    const dry = solved(flap({ dimensions, material: STEEL, loads: [{ pressure: 1 }] }));
    const [found, exact] = [wet, dry].map((each) => each.frame().displacement);
    const error = Math.max(...found.map((value, k) => Math.abs(value - exact[k])));
    expect(error / Math.max(...exact.map(Math.abs))).toBeLessThan(1e-5);
  },
);

test.each(['hexahedra', 'tetrahedra'])('the facets of %s follow a bent face without losing volume', (cells) => {
  const mesh = boxMesh({ min: [0, 0, 0], max: [1, 1, 1], divisions: [2, 2, 1] }, cells);
  const structure = createStructure({ name: 'block', mesh, material: RUBBER });
  const { positions } = structure.frame().mesh;
  // The top rises by x(1 − x) y(1 − y) between corners that stay, which is quadratic along each axis of a hexahedron.
  const lift = cells === 'hexahedra' ? ([x, y]) => 36 * x * (1 - x) * y * (1 - y) : ([x]) => 6 * x * (1 - x);
  const displacement = positions.map((_, k) =>
    k % 3 === 2 ? lift(pointAt(positions, (k - 2) / 3)) * positions[k] : 0,
  );
  structure.resume({ ...structure.snapshot(), displacement });
  const { force } = facetLoads(structure, () => 1);
  const swept = structure.motion().displacement.reduce((sum, value, k) => sum + value * force[k], 0);
  // Flat facets through the nodes would sweep 6% less, or more.
  expectWithin(swept, 1, 0.025);
});

test('on a curved shell the transfer keeps force and moment', () => {
  const structure = createStructure(tank({ supports: [{ where: { z: 0 }, fix: 'all' }] }));
  const force = Float64Array.from(structure.mesh.positions, seeded());
  const { displacement } = run(structure, 8, 100, { force });
  let { linear, angular } = structure.reactionProbe()();
  for (let vertex = 0; 3 * vertex < force.length; vertex++) {
    const at = add(pointAt(structure.mesh.positions, vertex), pointAt(displacement, vertex));
    [linear, angular] = [add(linear, pointAt(force, vertex)), add(angular, cross(at, pointAt(force, vertex)))];
  }
  expect(Math.max(length(linear), length(angular))).toBeLessThan(1e-5);
});

test('no vertex of a shell in a fluid is lighter than the facets around it', () => {
  const options = flap({ supports: [], inFluid: true, damping: {}, integrator: { type: 'newmark' } });
  const { positions, triangles, massPerArea } = createStructure(options).mesh;
  for (let vertex = 0; 3 * vertex < positions.length; vertex += 3) {
    const force = positions.map((_, k) => (k === 3 * vertex ? 1 : 0));
    const { velocity } = run(createStructure(options), 1, 1e-8, { force });
    const area = (0.01 * triangles.filter((corner) => corner === vertex).length) / triangles.length;
    expect((velocity[3 * vertex] / 1e-8) * massPerArea * area).toBeLessThan(1.001);
  }
});

test('a snapshot that names no transfer goes on with the vertices at the nodes', () => {
  const structure = createStructure(tank());
  structure.resume({ ...structure.snapshot(), transfer: undefined });
  const places = structure.motion().displacement.map((value, k) => value + structure.mesh.positions[k]);
  expect([...places]).toEqual(Array.from(structure.frame().mesh.positions, (value) => expect.closeTo(value, 12)));
  expect(structure.snapshot().transfer).toBe('nodal');
});
