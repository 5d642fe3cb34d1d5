import type { Figure, ProbeTable } from '../data.ts';
import { nearest } from '../numbers.ts';
import { Chart } from './chart.ts';

/** A static analysis has the load factor upwards, as load curves are drawn. */
function figuresOf({ times, probes }: ProbeTable, isStatic: boolean): Figure[] {
  return probes.map(({ name, meaning, unit, columns }) => {
    const quantity = unit ? `${meaning} (${unit})` : meaning;
    return {
      title: name,
      xLabel: isStatic ? quantity : 'time (s)',
      yLabel: isStatic ? 'load factor' : quantity,
      curves: columns.map(({ name: label, values }) =>
        isStatic ? { label, kind: 'result', x: values, y: times } : { label, kind: 'result', x: times, y: values },
      ),
    };
  });
}

/** The row of each frame. A load factor may pass one value twice, so equal values are matched in their order. */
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

/** One chart for each probe. */
export class ProbeCharts {
  readonly #charts: readonly Chart[];
  readonly #isStatic: boolean;

  constructor(parent: HTMLElement, table: ProbeTable, isStatic: boolean, onPick: (row: number) => void) {
    this.#isStatic = isStatic;
    this.#charts = figuresOf(table, isStatic).map(
      (figure) => new Chart(figure, { along: isStatic ? 'y' : 'x', onPick }),
    );
    parent.append(...this.#charts.map(({ node }) => node));
  }

  update(table: ProbeTable): void {
    for (const [k, { curves }] of figuresOf(table, this.#isStatic).entries()) this.#charts[k].update(curves);
  }

  mark(row: number): void {
    for (const chart of this.#charts) chart.mark(row);
  }
}
