import { applyRotationIncrement } from '@hydroflex/geometry/rotation';
import { expect, test } from 'vitest';
import { completeElement, differencedStiffness } from '../src/elements/derived.ts';
import { shellT6 } from '../src/elements/shell-t6.ts';
import { moveState, restingState } from '../src/elements/state.ts';
import { triangleMesh } from '../src/index.ts';
import { atTime } from '../src/model/instant.ts';
import { Model } from '../src/model/model.ts';
import { cellMaterialOf } from '../src/model/setup.ts';
import { RUBBER, STEEL, seeded } from './fixtures.ts';

const CURVED = Float64Array.of(0, 0, 0, 1, 0.1, 0.2, 0.2, 0.9, 0, 0.5, 0.03, 0.14, 0.62, 0.5, 0.15, 0.1, 0.45, 0.03);
const symmetric = (K) => K.map((value, k) => (value + K[27 * (k % 27) + Math.floor(k / 27)]) / 2);
const gap = (a, b) => Math.max(...a.map((value, k) => Math.abs(value - b[k]))) / Math.max(...b.map(Math.abs));

test.each(['neo-hookean', 'saint-venant-kirchhoff'])('the tangent is the derivative of the force: %s', (model) => {
  const material = cellMaterialOf({ ...RUBBER, model }, { stiffness: 0.01 });
  const element = completeElement(shellT6, { positions: CURVED, thickness: 0.3, material });
  const random = seeded();
  const state = restingState(shellT6);
  const step = Float64Array.from({ length: 27 }, (_, k) => (k < 18 ? 0.04 : 0.4) * random());
  moveState(restingState(shellT6), step, 0, state);
  const [exact, differenced] = [new Float64Array(729), new Float64Array(729)];
  element.stiffness(state, 50, exact);
  differencedStiffness(shellT6, element.force.bind(element), 1)(state, 50, differenced);
  expect(gap(symmetric(exact), symmetric(differenced))).toBeLessThan(1e-8);
});

test('a free element has six modes without energy, and no seventh', () => {
  const element = completeElement(shellT6, { positions: CURVED, thickness: 0.1, material: cellMaterialOf(RUBBER) });
  const K = new Float64Array(729);
  element.stiffness(restingState(shellT6), 0, K);
  const least = 1e-11 * Math.max(...K);
  let rank = 0;
  for (; rank < 27; rank++) {
    const diagonal = Array.from({ length: 27 }, (_, k) => K[28 * k]);
    const p = diagonal.indexOf(Math.max(...diagonal));
    if (diagonal[p] < least) break;
    K.set(K.map((value, k) => value - (K[27 * p + (k % 27)] * K[27 * p + Math.floor(k / 27)]) / diagonal[p]));
  }
  expect(27 - rank).toBe(6);
});

/** Ten irregular triangles in a unit square, moved by a field, with the energy and the largest force inside. */
function patch(displacement, rotationIncrement) {
  const corners = [0, 0, 1, 0, 1, 1, 0, 1, 0.2, 0.15, 0.75, 0.25, 0.65, 0.7, 0.3, 0.6];
  const mesh = triangleMesh({
    positions: Float64Array.from(corners.flatMap((value, k) => (k % 2 ? [value, 0] : [value]))),
    triangles: Uint32Array.of(0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7, 4, 5, 6, 4, 6, 7),
  });
  const supports = [{ where: 'boundary', fix: 'all' }];
  const model = new Model({ name: 'patch', mesh, thickness: 0.01, material: STEEL, supports });
  const state = model.body.atRest();
  model.body.rotationBlock.forEach((block, node) => {
    const [x, y] = mesh.positions.subarray(3 * node);
    state.displacement.set(displacement(x, y), 3 * node);
    const at = 4 * (block - model.body.nodeCount);
    if (block >= 0)
      applyRotationIncrement(state.rotation, at, Float64Array.from(rotationIncrement(x, y)), 0, state.rotation);
  });
  const force = new Float64Array(model.body.size);
  const energy = model.staticResidual(state, atTime(0), force);
  const reaction = Math.max(...force.map(Math.abs));
  model.supports.release(force);
  return { energy, unbalanced: Math.max(...force.map(Math.abs)) / reaction };
}

const planeEnergy = (xx, yy, xy) => (2e11 / 0.91 / 2) * (xx * xx + yy * yy + 0.6 * xx * yy + 0.35 * xy * xy);

test('patch test: a constant stretch', () => {
  const { energy, unbalanced } = patch(
    (x, y) => [1e-9 * (x + y), 1e-9 * (x - 2 * y), 0],
    () => [0, 0, 0],
  );
  expect(energy / (0.01 * planeEnergy(1e-9, -2e-9, 2e-9))).toBeCloseTo(1, 7);
  expect(unbalanced).toBeLessThan(1e-7);
});

test('patch test: a constant curvature and twist', () => {
  const { energy, unbalanced } = patch(
    (x, y) => [0, 0, 1e-11 * (x * x + x * y - 2 * y * y)],
    (x, y) => [1e-11 * (x - 4 * y), -1e-11 * (2 * x + y), 0],
  );
  expect(energy / ((1e-6 / 12) * planeEnergy(2e-11, -4e-11, 2e-11))).toBeCloseTo(1, 7);
  expect(unbalanced).toBeLessThan(1e-5);
});
