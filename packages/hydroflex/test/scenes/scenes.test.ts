// Whole scenes, drawn at random, and judged by what must always hold. Each lies anywhere, any way round, at any scale.
import { describe, test } from 'vitest';
import { flotation, rafts } from './afloat.ts';
import { continuity, flows } from './flows.ts';
import { forAll, TIMEOUT } from './judge.ts';
import { collapses, similarity } from './similarity.ts';
import { emptyTanks, hydrostatics, thingsInTanks } from './still-water.ts';

describe.each([
  [2, { tanks: 6, things: 3, rafts: 3, flows: 2, collapses: 2 }],
  [3, { tanks: 2, things: 1, rafts: 1, flows: 1, collapses: 1 }],
] as const)('in %i dimensions', { timeout: TIMEOUT }, (dimensions, counts) => {
  test('a tank bears the weight of its water, which keeps its level', () =>
    forAll(emptyTanks(dimensions), counts.tanks, hydrostatics));

  test('a fixed thing bears the weight of the water that it displaces', () =>
    forAll(thingsInTanks(dimensions), counts.things, hydrostatics));

  test('a raft floats at its draught', () => forAll(rafts(dimensions), counts.rafts, flotation));

  test('an opening passes its velocity times its area', () => forAll(flows(dimensions), counts.flows, continuity));

  test("a collapse is the same when it is shifted, turned, and scaled by Froude's law", () =>
    forAll(collapses(dimensions), counts.collapses, similarity));
});
