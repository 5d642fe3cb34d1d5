import { expect, test } from 'vitest';
import { cellsOf } from '../src/mesh/topology.ts';
import { SparseLdlt } from '../src/sparse/ldlt.ts';
import { seeded, sheet } from './fixtures.ts';

function patternOf(divisions) {
  const mesh = sheet(1, 1, divisions);
  const cells = cellsOf(mesh);
  const centre = (nodes, k) => [...nodes].reduce((sum, node) => sum + mesh.positions[3 * node + k], 0);
  return {
    blockCount: mesh.positions.length / 3,
    cellBlocks: cells.map((nodes) => Int32Array.from(nodes)),
    centres: Float64Array.from(cells.flatMap((nodes) => [0, 1, 2].map((k) => centre(nodes, k)))),
  };
}

test('solves an indefinite system, and counts its negative eigenvalues', () => {
  const pattern = patternOf([7, 5]);
  const random = seeded();
  // The diagonal dominates, so its signs are those of the eigenvalues.
  const sign = (unknown) => (unknown % 7 === 0 ? -1 : 1);
  const x = Float64Array.from({ length: 3 * pattern.blockCount }, random);
  const b = new Float64Array(x.length);
  const matrices = pattern.cellBlocks.map((blocks) => {
    const unknown = (k) => 3 * blocks[Math.floor(k / 3)] + (k % 3);
    const matrix = new Float64Array(18 * 18);
    for (let i = 0; i < 18; i++) {
      for (let j = 0; j <= i; j++) matrix[18 * i + j] = matrix[18 * j + i] = i === j ? 20 * sign(unknown(i)) : random();
    }
    for (let k = 0; k < matrix.length; k++) b[unknown(Math.floor(k / 18))] += matrix[k] * x[unknown(k % 18)];
    return matrix;
  });
  const solver = new SparseLdlt(pattern);
  solver.factorise((cell, matrix) => matrix.set(matrices[cell]));
  solver.solve(b);
  expect(Math.max(...b.map((value, k) => Math.abs(value - x[k])))).toBeLessThan(1e-12);
  expect(solver.negativePivots).toBe(x.filter((_, k) => sign(k) < 0).length);
});

test('fill grows like n log n, where a band would grow like n^1.5', () => {
  const growth = new SparseLdlt(patternOf([48, 48])).entries / new SparseLdlt(patternOf([12, 12])).entries;
  expect(growth).toBeLessThan(30);
});
