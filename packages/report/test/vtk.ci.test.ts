import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { MARKUP, runWithReport, SPLASH } from './pages.ts';

/** Debian's python3-vtk9 reports a fault on standard error, and goes on. */
function readWithVtk(collection) {
  const script = join(import.meta.dirname, 'read_frames.py');
  const { stdout, stderr, status } = spawnSync('/usr/bin/python3', [script, collection], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  expect([status, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

it("gives VTK's own reader the right times, counts and fields", async () => {
  const { folder, summary } = await runWithReport(scratch(), SPLASH, [`walls.lid.name=${JSON.stringify(MARKUP)}`]);
  const [fluid, plate, tank, lid] = summary.parts.map(({ stem }) => readWithVtk(join(folder, `${stem}.pvd`)));
  for (const frames of [fluid, plate, tank, lid])
    expect(frames.map(({ time }) => time)).toEqual([0, 0.05, 0.1, 0.15, 0.2]);

  for (const { points, fields } of fluid) {
    expect([points.length, new Set(fields.id.flat()).size]).toEqual([500, 500]);
    expect([fields.pressure[0].length, fields.velocity[0].length]).toEqual([1, 3]);
  }
  fluid[0].points.forEach(([, , z], k) => {
    expect(Math.abs(fluid[0].fields.pressure[k][0] - 1000 * 9.81 * (0.2 - z))).toBeLessThan(0.06 * 1962);
  });
  expect(Math.max(...fluid[4].fields.velocity.map(([u]) => u))).toBeGreaterThan(0.5);

  expect([plate[0].points.length, plate[0].cellTypes]).toEqual([15, [22, 22, 22, 22]]);
  expect(plate[0].area).toBeCloseTo(0.01, 8);
  const tip = plate[0].points.findIndex(([, y, z]) => Math.hypot(y - 0.05, z - 0.1) < 1e-4);
  const bent = readRun(folder).column('tip.x').at(-1);
  expect(bent).toBeGreaterThan(1e-3);
  expect(plate[4].fields.displacement[tip][0]).toBeCloseTo(bent, 9);
  expect(plate[4].points[tip][0]).toBeCloseTo(0.26 + bent, 9);

  expect(tank[4].area).toBeCloseTo(2 * (0.05 + 0.15 + 0.03), 8);
  expect(Math.min(...lid[4].points.map(([x]) => x))).toBeCloseTo(0.35, 12);
});
