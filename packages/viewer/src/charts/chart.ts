import uPlot from 'uplot';
import type { Curve, Figure } from '../data.ts';
import { button, element, FAINT_INK, FONT, INK } from '../dom.ts';
import { nearest, readable } from '../numbers.ts';

/** Okabe and Ito's colours stay distinct with any colour vision. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
/** A measurement with more points than this is a line. */
const MOST_RINGS = 120;

export interface ChartOptions {
  /** The curves are read along this axis, which is that of time or of the load. */
  readonly along: 'x' | 'y';
  /** Puts a place on that axis in words. */
  readonly describe: (at: string) => string;
  /** The chart calls this with the point of the first curve that the user has clicked. */
  readonly onPick?: (index: number) => void;
}

function styleOf({ kind, x }: Curve): 'solid' | 'dashed' | 'dots' | 'rings' {
  if (kind === 'measured') return x.length <= MOST_RINGS ? 'rings' : 'solid';
  return ({ result: 'solid', exact: 'dashed', published: 'dots' } as const)[kind];
}

/** The points keep their own order, since a load curve may turn back and a measurement has its own times. */
function trace(plot: uPlot, curve: Curve): uPlot.Series.Paths {
  const [path, clip] = [new Path2D(), new Path2D()];
  const radius = { solid: 0, dashed: 0, dots: 3.2, rings: 2.6 }[styleOf(curve)] * devicePixelRatio;
  for (let k = 0; k < curve.x.length; k++) {
    const [x, y] = [plot.valToPos(curve.x[k], 'x', true), plot.valToPos(curve.y[k], 'y', true)];
    if (radius > 0) {
      path.moveTo(x + radius, y);
      path.arc(x, y, radius, 0, 2 * Math.PI);
    } else path.lineTo(x, y);
  }
  const { left, top, width, height } = plot.bbox;
  clip.rect(left - 2 * radius, top - 2 * radius, width + 4 * radius, height + 4 * radius);
  return { stroke: path, fill: styleOf(curve) === 'dots' ? path : undefined, clip };
}

function extent(curves: readonly Curve[], axis: 'x' | 'y', margin: number): { min: number; max: number } {
  let [min, max] = [Infinity, -Infinity];
  for (const { [axis]: values } of curves) {
    for (let k = 0; k < values.length; k++) {
      if (Number.isFinite(values[k])) [min, max] = [Math.min(min, values[k]), Math.max(max, values[k])];
    }
  }
  if (min > max) return { min: 0, max: 1 };
  const isFlat = max - min <= Math.max(1e-30, 1e-9 * Math.abs(max));
  const room = isFlat ? (Math.abs(max) > 1e-30 ? 0.1 * Math.abs(max) : 1) : margin * (max - min);
  return { min: min - room, max: max + room };
}

function axisOf(label: string): uPlot.Axis {
  return {
    label,
    stroke: FAINT_INK,
    font: `12px ${FONT}`,
    labelFont: `12px ${FONT}`,
    labelSize: 18,
    grid: { stroke: '#e8ecf0', width: 1 },
    ticks: { show: false },
    incrs: Array.from({ length: 70 }, (_, k) => [1, 2, 5].map((step) => Number(`${step}e${k - 35}`))).flat(),
    splits(_plot, _axis, min, max, step): number[] {
      const first = Math.ceil(min / step - 1e-9);
      return Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (_, k) => (first + k) * step);
    },
    values: (_plot, splits) => splits.map((value) => readable(value, 11)),
  };
}

/** A chart's legend reads the curves' values. Drag to zoom, double-click to see all, click a name to hide it. */
export class Chart {
  readonly node: HTMLElement;
  readonly #plot: uPlot;
  readonly #options: ChartOptions;
  readonly #readings: HTMLDataElement[];
  readonly #dots: HTMLElement[];
  readonly #place = element('span', { class: 'place' });
  readonly #playhead: HTMLElement;
  #curves: readonly Curve[];
  #marked?: number;
  #pointed?: number[];
  #isZoomed = false;

  constructor({ title, xLabel, yLabel, curves }: Figure, options: ChartOptions) {
    this.#curves = curves;
    this.#options = options;
    const colours = curves.map(({ kind }, k) => (kind === 'result' ? COLOURS[k % COLOURS.length] : INK));
    this.#readings = curves.map(() => element('data'));
    this.#dots = colours.map((colour) => element('i', { class: 'dot', style: `color: ${colour}` }));
    this.#playhead = element('i', { class: `playhead along-${options.along}` });
    const holder = element('div', { class: 'plot' });
    const legend = element('div', { class: 'legend' }, ...colours.map((colour, k) => this.#entry(k, colour)));
    this.node = element('figure', {}, element('figcaption', {}, element('b', {}, title), this.#place), legend, holder);
    const series = curves.map(
      (curve, k): uPlot.Series => ({
        stroke: colours[k],
        width: curve.kind === 'result' ? 1.75 : 1.2,
        fill: colours[k],
        dash: styleOf(curve) === 'dashed' ? [5 * devicePixelRatio, 3 * devicePixelRatio] : undefined,
        facets: [{ scale: 'x' }, { scale: 'y' }],
        paths: (plot) => trace(plot, this.#curves[k]),
      }),
    );
    const scale: uPlot.Scale = { time: false, auto: false, min: 0, max: 1, range: (_plot, min, max) => [min, max] };
    const labelWidth = (labels: string[] | null): number =>
      14 + 7 * Math.max(4, ...(labels ?? []).map((t) => t.length));
    this.#plot = new uPlot(
      {
        mode: 2,
        width: 400,
        height: 200,
        padding: [8, 16, 0, 0],
        legend: { show: false },
        scales: { x: { ...scale }, y: { ...scale } },
        axes: [
          { ...axisOf(xLabel), size: 24, space: 60 },
          { ...axisOf(yLabel), size: (_plot, labels) => labelWidth(labels), space: 26 },
        ],
        series: [{}, ...series],
        cursor: {
          x: false,
          y: false,
          points: { show: false },
          drag: { x: true, y: true, uni: 20, dist: 6, setScale: true },
          dataIdx: () => null,
          bind: { dblclick: () => null },
        },
        hooks: { draw: [(): void => this.#read()], setSelect: [(): void => this.#noteZoom()] },
      },
      this.#data(),
      holder,
    );
    this.#plot.over.append(this.#playhead, ...this.#dots);
    this.#listen();
    this.#showAll();
    new ResizeObserver(() => this.#plot.setSize({ width: holder.clientWidth, height: holder.clientHeight })).observe(
      holder,
    );
  }

  /** Takes the same curves with more points. */
  update(curves: readonly Curve[]): void {
    this.#curves = curves;
    this.#pointed = undefined;
    this.#plot.setData(this.#data(), false);
    if (!this.#isZoomed) this.#showAll();
  }

  /** Puts the cursor on a point of every curve. */
  mark(index: number): void {
    this.#marked = index;
    this.#read();
  }

  #data(): uPlot.AlignedData {
    return [null, ...this.#curves.map(({ x, y }) => [x, y])] as unknown as uPlot.AlignedData;
  }

  #noteZoom(): void {
    this.#isZoomed = true;
  }

  #entry(k: number, colour: string): HTMLElement {
    const curve = this.#curves[k];
    const style = styleOf(curve);
    const entry = button(element('i', { class: style, style: `color: ${colour}` }), 'Show or hide', () => {
      const show = !this.#plot.series[k + 1].show;
      entry.setAttribute('aria-pressed', String(show));
      this.#plot.setSeries(k + 1, { show });
      this.#showAll();
    });
    entry.append(element('span', {}, curve.label), this.#readings[k]);
    entry.setAttribute('aria-pressed', 'true');
    return entry;
  }

  #showAll(): void {
    const shown = this.#curves.filter((_, k) => this.#plot.series[k + 1].show);
    this.#isZoomed = false;
    this.#plot.batch(() => {
      this.#plot.setScale('x', extent(shown, 'x', this.#options.along === 'x' ? 0 : 0.04));
      this.#plot.setScale('y', extent(shown, 'y', 0.06));
    });
  }

  #listen(): void {
    const { over } = this.#plot;
    const { along, onPick } = this.#options;
    const pointsAt = ({ clientX, clientY }: MouseEvent): number[] => {
      const { left, top } = over.getBoundingClientRect();
      const value = this.#plot.posToVal(along === 'x' ? clientX - left : clientY - top, along);
      return this.#curves.map(({ [along]: values }) => nearest(values.length, (k) => values[k] - value));
    };
    const point = (indices?: number[]): void => {
      this.#pointed = indices;
      this.#read();
    };
    over.addEventListener('pointermove', (event) => point(pointsAt(event)));
    over.addEventListener('pointerleave', () => point());
    over.addEventListener('click', (event) => onPick?.(pointsAt(event)[0]));
    over.addEventListener('dblclick', () => this.#showAll());
  }

  /** Shows the values under the pointer, or else those at the cursor. */
  #read(): void {
    const { along, describe } = this.#options;
    const place = (node: HTMLElement, curve: Curve, index: number | undefined, axes: readonly ('x' | 'y')[]): void => {
      node.hidden = axes.some((axis) => {
        const [value, { min = 0, max = 0 }] = [curve[axis][index ?? -1], this.#plot.scales[axis]];
        node.style[axis === 'x' ? 'left' : 'top'] = `${this.#plot.valToPos(value, axis)}px`;
        return !(value >= min && value <= max);
      });
    };
    place(this.#playhead, this.#curves[0], this.#marked, [along]);
    this.#curves.forEach((curve, k) => {
      const index = this.#pointed?.[k] ?? this.#marked ?? -1;
      const value: number | undefined = curve[along === 'x' ? 'y' : 'x'][index];
      this.#readings[k].value = String(value ?? '');
      this.#readings[k].textContent = value === undefined ? '' : readable(value);
      place(this.#dots[k], curve, this.#plot.series[k + 1].show ? index : undefined, ['x', 'y']);
      if (k === 0) this.#place.textContent = value === undefined ? '' : describe(readable(curve[along][index], 5));
    });
  }
}
