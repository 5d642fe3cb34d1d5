import { rectangleMesh } from '@hydroflex/shell-fem';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { expectWithin, finish } from '../../hydroflex/test/structures/running.ts';
import { runCalculix } from '../src/bench/calculix.ts';
import { benchShell } from '../src/bench/shell.ts';

test('the first five frequencies of a cantilever plate are within 1% of those of CalculiX', async () => {
  const { summary } = await finish('plate-modes');
  const [{ mesh: given, thickness, material }] = summary.case.structures;
  // CalculiX's triangle converges from the stiff side, so it gets a finer mesh.
  const mesh = rectangleMesh({ ...given.rectangle, divisions: [48, 32] });
  const clamped = [...Array(mesh.positions.length / 3).keys()].filter((node) => mesh.positions[3 * node] === 0);
  const cards = ['*STEP', '*FREQUENCY', '5', '*END STEP'];
  const { results } = await runCalculix({ mesh, thickness, material, clamped }, cards, scratch());
  // The columns are the mode, ω², ω, the frequency, and an imaginary part.
  const theirs = Array.from(results.matchAll(/^ +\d +\S+ +\S+ +(\S+) +\S+ *$/gm), (row) => Number(row[1]));
  console.info({ hydroflex: summary.frequencies, calculix: theirs });
  expect(theirs).toHaveLength(5);
  for (const [k, frequency] of theirs.entries()) expectWithin(summary.frequencies[k], frequency, 0.01);
});

test('the benchmark gives both programs the same problem', async () => {
  const { unknowns, deflection, newtonSteps, calculix } = await benchShell(10_000, scratch());
  expectWithin(unknowns, 10_000, 0.1);
  expectWithin(deflection, calculix.deflection, 0.05);
  expect(Math.min(newtonSteps, calculix.newtonSteps)).toBeGreaterThan(1);
});
