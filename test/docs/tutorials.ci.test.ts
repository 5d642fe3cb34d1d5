import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { read } from './markdown.ts';
import { follow } from './reader.ts';

const NUMBER = /-?\d[\d,]*(?:\.\d+)?(?:e-?\d+)?/g;
const numbersIn = (line: string) => (line.match(NUMBER) ?? []).map((text) => Number(text.replaceAll(',', '')));
const wordsOf = (line: string) => line.replace(NUMBER, '#').replace(/\s+/g, ' ').trim();

/** The pages round their figures, and no figure may be further from the run's than this fraction. */
const TOLERANCE = 0.01;

function expectNear(actual: number[], stated: number[], what: string) {
  expect(actual, what).toHaveLength(stated.length);
  for (const [k, value] of stated.entries())
    expect(Math.abs(actual[k] - value), `${what}: ${actual}`).toBeLessThanOrEqual(TOLERANCE * Math.abs(value));
}

/** Follows a page, and checks the output that it quotes. Returns the page's text and a reader of its runs. */
async function followed(path: string) {
  const folder = mkdtempSync(join(tmpdir(), 'hydroflex-tutorial-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const quotations = await follow(path, folder);
  expect(quotations).not.toEqual([]);
  for (const { line, printed } of quotations) {
    const match = printed.split('\n').find((candidate) => wordsOf(candidate) === wordsOf(line));
    expect(match, `"${line}" in:\n${printed}`).toBeDefined();
    expectNear(numbersIn(match ?? ''), numbersIn(line), line);
  }
  const resultsOf = (run: string) => {
    const file = (name: string) => readFileSync(join(folder, 'runs', run, name), 'utf8');
    const [headings, ...rows] = file('probes.csv')
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    const column = (name: string) => rows.map((row) => Number(row[headings.indexOf(name)]));
    return { summary: JSON.parse(file('summary.json')), column, last: (name: string) => column(name)[rows.length - 1] };
  };
  return { page: read(path), resultsOf };
}

test('the first case gives the table of spacings', async () => {
  const { page, resultsOf } = await followed('docs/tutorials/first-case.md');
  const rows = page.match(/^\| [\d.]+ mm .*/gm) ?? [];
  expect(rows).toHaveLength(4);
  for (const row of rows) {
    const [spacing, ...stated] = numbersIn(row);
    const { summary, column, last } = resultsOf(`${spacing}mm`);
    const largest = (name: string) => Math.max(...column(name));
    expectNear([summary.particles, 1000 * largest('tip.x'), last('load.x'), largest('load.x')], stated, row);
    expect(summary.warnings).toEqual([]);
  }
});

test('the piston of your own solver swings about the place where the spring balances the water', async () => {
  const { page, resultsOf } = await followed('docs/tutorials/your-own-solver.md');
  let exact = 0;
  for (let k = 0; k < 20; k++) exact = (1000 * 9.81 * (0.02 / (0.2 + exact)) ** 2) / 2 / 5000;
  const [millimetres, percent] = numbersIn(/The solution is.*/.exec(page)?.[0] ?? '');
  expect(1000 * exact).toBeCloseTo(millimetres, 2);
  const { column } = resultsOf('piston');
  const time = column('time');
  const late = column('travel.x').filter((_, row) => time[row] > 1);
  const mean = late.reduce((sum, travel) => sum + travel) / late.length;
  expect(Math.abs(mean / exact - 1)).toBeLessThan(percent / 100);
});

test('your own element passes its checks, and stretches as the exact solution does', async () => {
  const { resultsOf } = await followed('docs/tutorials/your-own-element.md');
  expect(resultsOf('panel').summary.warnings).toEqual([]);
  expect(resultsOf('pull').last('corner.x') / 2e-6).toBeCloseTo(1, 4);
});

test('the programs of the page on the library print what it says', async () => {
  await followed('docs/how-to/library.md');
});
