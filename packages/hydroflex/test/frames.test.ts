import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { encodeGrid, encodeIndex } from '../../results/src/vtk.ts';
import { particleGrid } from '../../simulation/src/parts/grids.ts';
import { readResults, runCase } from '../src/index.ts';

const SAMPLES = join(import.meta.dirname, 'samples');

test('each particle is a vertex cell, also after the poly-vertex frames of a resumed run', async () => {
  const out = scratch();
  cpSync(join(SAMPLES, 'format-1'), out, { recursive: true });
  const set = ['time.end=0.06'];
  const { summary } = await runCase(join(SAMPLES, 'slosh.yaml'), { out, set, resume: true, threads: 1 });
  const { frame } = await readResults(out);
  const [first, last] = [frame('fluid', 0), frame('fluid', -1)];
  expect(first).toMatchObject({ cellType: 2, nodesPerCell: summary.particles });
  expect(last).toMatchObject({ cellType: 1, nodesPerCell: 1, cells: first.cells });
  expect(summary.warnings).toEqual([]);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('fluid');
});

test('the velocity of a frame without particles has three components', () => {
  const none = new Float32Array(0);
  const particles = () => ({ id: new Uint32Array(0), position: new Float64Array(0), velocity: none, pressure: none });
  const grid = particleGrid({ particles });
  for (const text of [String(encodeGrid(grid)[0]), encodeIndex(grid, [])]) {
    expect(text).toContain('Name="velocity" NumberOfComponents="3"');
    expect(text).toContain('Name="pressure" NumberOfComponents="1"');
  }
});
