/** Formats a number for people to read, to `digits` significant figures. */
export function readable(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (isPlain ? String(rounded) : rounded.toExponential().replace('+', '')).replaceAll('-', '−');
}

/** Returns the largest of 1, 2 and 5 times a power of ten that is not above `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value * (1 + 1e-9)) ?? 1);
}

/** Returns up to `most` round values from `low` to `high`. */
export function ticks(low: number, high: number, most: number): number[] {
  const least = (high - low) / (most - 1);
  const step = roundDown(least) > 0.999 * least ? roundDown(least) : roundDown(2.6 * roundDown(least));
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, k) => (first + k) * step);
}

/** Returns the unit with the SI prefix that suits values up to `size`, and its worth in the bare unit. */
export function prefixed(unit: string, size: number): { unit: string; factor: number } {
  const [least, most] = unit === '' ? [0, 0] : unit === 'Pa' ? [0, 3] : [-3, 0];
  const power = Math.max(least, Math.min(most, Math.floor(Math.log10(size || 1) / 3)));
  return { unit: ['n', 'µ', 'm', '', 'k', 'M', 'G'][power + 3] + unit, factor: 1000 ** power };
}

/** Returns the index from 0 to `count` at which `distance` is least. */
export function nearest(count: number, distance: (index: number) => number): number {
  let [best, least] = [0, Infinity];
  for (let index = 0; index < count; index++) {
    const here = Math.abs(distance(index));
    if (here < least) [best, least] = [index, here];
  }
  return best;
}

/** Finds each frame's row. A load factor may pass one value twice, so equal values are matched in their order. */
export function rowsOfFrames(rows: Float64Array, frames: readonly number[]): number[] {
  let row = 0;
  const isSorted = rows.every((time, k) => k === 0 || time >= rows[k - 1]);
  return frames.map((time) => {
    if (isSorted) {
      while (row + 1 < rows.length && Math.abs(rows[row + 1] - time) <= Math.abs(rows[row] - time)) row++;
      return row;
    }
    const same = rows.indexOf(time, row);
    row = same >= 0 ? same : nearest(rows.length, (k) => rows[k] - time);
    return row;
  });
}
