import fc from 'fast-check';
import { expect, test } from 'vitest';
import { balancedPartition, forRanksNear, ownerOf } from '../../src/distribution/partition.ts';
import { planFluid } from '../../src/index.ts';
import { RECORD } from '../../src/solver/particles.ts';

const COUNT = 6000;
const REACH = 2.3;

/**
 * A wedge of water of this size, and a little spray far above it. One process holds it all, so a sum changes nothing.
 */
function cloud(size: number, extent: number[]) {
  const random = (k: number, axis: number) => (k * [0.8191725, 0.6710436, 0.5497005][axis]) % 1;
  const records = new Float32Array(RECORD * COUNT);
  for (let k = 0; k < COUNT; k++) {
    const [x, y, z] = extent.map((side, axis) => side * random(k, axis));
    records.set([x, y, (z * x) / extent[0] + (k % 500 === 0 ? 2 * extent[0] : 0)], RECORD * k);
  }
  const partition = balancedPartition({ size, sum() {} }, records);
  return {
    records,
    partition,
    owners: Array.from({ length: COUNT }, (_, k) => ownerOf(partition, records, RECORD * k)),
  };
}

const clouds = fc
  .tuple(
    fc.integer({ min: 2, max: 19 }),
    fc.integer({ min: 10, max: 300 }),
    fc.nat(40),
    fc.integer({ min: 10, max: 60 }),
  )
  .map(([size, ...extent]) => ({ size, extent }));

test('any number of ranks get equal parts', () => {
  const property = fc.property(clouds, ({ size, extent }) => {
    const loads = Array(size).fill(0);
    for (const owner of cloud(size, extent).owners) loads[owner]++;
    expect(Math.max(...loads)).toBeLessThan((1.05 * COUNT) / size);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a particle reaches the owners of all its neighbours, each once', () => {
  const property = fc.property(clouds, ({ size, extent }) => {
    const { records, partition, owners } = cloud(size, extent);
    for (let k = 0; k < COUNT; k += 61) {
      const near: number[] = [];
      forRanksNear(partition, records, RECORD * k, REACH, (rank) => near.push(rank));
      const gap = (other: number, axis: number) =>
        Math.abs(records[RECORD * other + axis] - records[RECORD * k + axis]);
      const needed = owners.filter((_, other) => Math.max(gap(other, 0), gap(other, 1), gap(other, 2)) < REACH);
      expect(needed.filter((rank) => !near.includes(rank))).toEqual([]);
      expect(new Set(near).size).toBe(near.length);
      near.length = 0;
      forRanksNear(partition, records, RECORD * k, 0, (rank) => near.push(rank));
      expect(near).toEqual([owners[k]]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test('the limit on particles grows with the processes', () => {
  const options = {
    spacing: 1,
    density: 1,
    kinematicViscosity: 0,
    fill: [{ box: { min: [0, 0, 0], max: [1e3, 1e3, 100] } }],
  };
  expect(() => planFluid(options)).toThrow(
    'the limit is 8000000. Use a larger spacing, dimensions: 2, or more MPI ranks',
  );
  expect(() => planFluid({ ...options, processes: 16 })).toThrow('the limit is 96000000');
});
