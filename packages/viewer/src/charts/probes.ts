import type { Figure, ProbeTable } from '../data.ts';
import { Chart } from './chart.ts';

/** A static analysis has the load factor upwards, as load curves are drawn. */
function figuresOf({ times, probes }: ProbeTable, isStatic: boolean): Figure[] {
  return probes.map(({ name, meaning, unit, columns }) => {
    const quantity = unit ? `${meaning} (${unit})` : meaning;
    return {
      title: name,
      xLabel: isStatic ? quantity : 'time (s)',
      yLabel: isStatic ? 'load factor' : quantity,
      curves: columns.map(({ name: heading, values }) => ({
        label: heading.slice(name.length + 1) || heading,
        kind: 'result',
        ...(isStatic ? { x: values, y: times } : { x: times, y: values }),
      })),
    };
  });
}

/** Each probe gets one chart. */
export class ProbeCharts {
  readonly #charts: readonly Chart[];
  readonly #isStatic: boolean;

  constructor(parent: HTMLElement, table: ProbeTable, isStatic: boolean, onPick: (row: number) => void) {
    const describe = (at: string): string => (isStatic ? `load factor ${at}` : `t = ${at} s`);
    this.#isStatic = isStatic;
    this.#charts = figuresOf(table, isStatic).map(
      (figure) => new Chart(figure, { along: isStatic ? 'y' : 'x', describe, onPick }),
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
