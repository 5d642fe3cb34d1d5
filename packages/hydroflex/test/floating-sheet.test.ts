import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratch } from '../../../test/scratch.ts';
import { readResults, runCase } from '../src/index.ts';

// The board floats with its mid-surface in the water's surface, and starts under a film that is one particle deep.
const FILM = parse(`
dimensions: 2
time: { end: 1 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.14, 0.1, 0.04] }
    - box: { min: [0.04, 0, 0.04], max: [0.1, 0.1, 0.05] }
walls: [{ name: tank, box: { min: [0, 0, 0], max: [0.14, 0.1, 0.08] } }]
structures:
  - name: board
    mesh: { rectangle: { origin: [0.04, 0, 0.04], u: [0.06, 0, 0], v: [0, 0.1, 0], divisions: [2, 1] } }
    thickness: 8 mm
    material: { young: 50 MPa, poisson: 0.3, density: 500 }
    supports: [{ where: { x: 0.07 }, fix: [x] }]
output: { frameInterval: 0 }
`);

async function warningsAt(end: number) {
  const { folder } = await runCase(FILM, { out: scratch(), threads: 1, set: { 'time.end': end } });
  return (await readResults(folder)).summary.warnings.join('\n');
}

test('a run warns of the particles that a floating sheet still carries', async () => {
  expect(await warningsAt(0.01)).toMatch(/6 particles on its top, whose weight adds about 0.01 m to its draught/);
});

test('a film runs off a floating sheet', async () => {
  expect(await warningsAt(1.5)).not.toMatch(/on its top/);
});
