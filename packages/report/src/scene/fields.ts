import type { Field, Grid } from '@hydroflex/results/grid';
import type { FieldRange } from '@hydroflex/viewer';

const UNITS: readonly (readonly [RegExp, string])[] = [
  [/^displacement$/, 'm'],
  [/^speed$/, 'm/s'],
  [/pressure|stress|mises/, 'Pa'],
];
const VON_MISES = 'von Mises stress';
/** The fields that the menus offer first. */
const LEADING = ['pressure', 'displacement', VON_MISES];

function titleOf(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase();
  return words.replace(/^velocity$/, 'speed').replace(/^von mises( |$)/, (_, face) => VON_MISES + (face && ', '));
}

/** A scalar as it is, and a vector as its length. What a diverged run left undefined becomes 0. */
function magnitudes(field: Field, count: number): Float32Array {
  const values = new Float32Array(count);
  for (let k = 0; k < count; k++) {
    values[k] =
      field.length === count ? field[k] : Math.sqrt(field[3 * k] ** 2 + field[3 * k + 1] ** 2 + field[3 * k + 2] ** 2);
    if (!Number.isFinite(values[k])) values[k] = 0;
  }
  return values;
}

function meanAtPoints({ cells, nodesPerCell, points }: Grid, values: Float32Array): Float32Array {
  const [sums, counts] = [new Float32Array(points.length / 3), new Uint32Array(points.length / 3)];
  cells.forEach((node, k) => {
    sums[node] += values[Math.floor(k / nodesPerCell)];
    counts[node]++;
  });
  return sums.map((sum, node) => sum / (counts[node] || 1));
}

/** One value at each point, for every scalar and vector field of a grid. */
export function scalarsOf(grid: Grid): Record<string, Float32Array> {
  const scalars = (data: Grid['cellData'], count: number): [string, Float32Array][] =>
    Object.entries(data ?? {})
      .filter(([name, { length }]) => name !== 'id' && (length === count || length === 3 * count))
      .map(([name, field]) => [titleOf(name), magnitudes(field, count)]);
  const inCells = scalars(grid.cellData, grid.cells.length / grid.nodesPerCell);
  const fields: Record<string, Float32Array> = Object.fromEntries([
    ...inCells.map(([name, values]) => [name, meanAtPoints(grid, values)]),
    ...scalars(grid.pointData, grid.points.length / 3),
  ]);
  // A shell yields first on whichever face has the higher stress.
  const [top, bottom] = [fields[`${VON_MISES}, top`], fields[`${VON_MISES}, bottom`]];
  return top && bottom ? { ...fields, [VON_MISES]: top.map((stress, k) => Math.max(stress, bottom[k])) } : fields;
}

/** Away from zero, to a number that the ticks of a colour bar reach. */
function roundOut(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.abs(value)));
  const leading = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((end) => end * power >= 0.9999 * Math.abs(value)) ?? 10;
  return Number((Math.sign(value) * leading * power).toPrecision(2));
}

/** The value below which `fraction` of the `sorted` ones lie. */
export const quantile = (sorted: Float32Array, fraction: number): number =>
  sorted[Math.round(fraction * (sorted.length - 1))] ?? 0;

/** Ranges from zero that leave out the fraction `outliers` of the samples at each end. */
export function rangesOf(samples: ReadonlyMap<string, readonly number[]>, outliers: number): FieldRange[] {
  const ranges = [...samples].map(([name, values]): FieldRange => {
    const sorted = Float32Array.from(values).sort();
    const [least, most, peak] = [outliers, 1 - outliers, 1].map((fraction) => quantile(sorted, fraction));
    const low = least < -0.1 * most ? roundOut(least) : 0;
    const high = most > 0 ? roundOut(most) : low < 0 ? 0 : 1;
    return { name, unit: UNITS.find(([names]) => names.test(name.toLowerCase()))?.[1] ?? '', low, high, peak };
  });
  const rank = ({ name }: FieldRange): number => (LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length);
  return ranges.sort((a, b) => rank(a) - rank(b));
}
