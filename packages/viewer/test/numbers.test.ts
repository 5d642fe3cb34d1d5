import { expect, it } from 'vitest';
import { expand } from '../src/frame-source.ts';
import { prefixed, readable, rowsOfFrames, ticks } from '../src/numbers.ts';
import { slice } from '../src/scene/strokes.ts';

it('writes numbers for people', () => {
  expect([0, 0.1 + 0.2, -1234.56, 2.5e-7, 3e9, Number.NaN].map((value) => readable(value))).toEqual([
    '0',
    '0.3',
    '−1235',
    '2.5e−7',
    '3e9',
    '–',
  ]);
  expect(
    [prefixed('Pa', 4000), prefixed('Pa', 0.2), prefixed('m', 0.06), prefixed('', 5000)].map(({ unit }) => unit),
  ).toEqual(['kPa', 'Pa', 'mm', '']);
});

it.each([1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8])('puts a tick at both ends of a colour bar from 0 to %d mm', (end) => {
  const values = ticks(0, end / 1000, 7);
  expect(values.length).toBeLessThanOrEqual(7);
  expect([values[0] + 0, readable(1000 * values.at(-1))]).toEqual([0, String(end)]);
});

it('finds the row of each frame, also on a load path that turns back', () => {
  expect(rowsOfFrames(Float64Array.of(0, 0.1, 0.2, 0.3), [0, 0.19, 0.5])).toEqual([0, 2, 3]);
  expect(rowsOfFrames(Float64Array.of(0, 0.5, 0.6, 0.2, 0.5, 1), [0, 0.6, 0.5, 1])).toEqual([0, 2, 4, 5]);
});

it('expands each component over its own range', () => {
  expect([...expand({ steps: Uint16Array.of(0, 65535, 65535, 0), low: [1, -4], high: [2, 4] })]).toEqual([1, 4, 2, -4]);
});

it('cuts a wall where it crosses the slice', () => {
  const points = Float32Array.of(0, -1, 0, 4, 1, 0, 0, 3, 8, 0, 5, 0);
  expect([...slice(points, Uint32Array.of(0, 1, 2, 1, 2, 3))]).toEqual([2, 0, 0, 0, 0, 2]);
});
