import { escapeXml } from '@hydroflex/common/escape';
import { formatNumber } from '@hydroflex/common/format';
import type { Curve, Plot } from './plot.ts';

const [WIDTH, LEFT, RIGHT, TOP, BOTTOM] = [640, 72, 620, 40, 300];
/** These colours are distinct with any kind of colour vision (Okabe and Ito 2008). */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const MOST_MARKS = 120;
const MOST_POINTS = 800;

type Point = readonly [x: number, y: number];

interface Axis {
  readonly ticks: readonly number[];
  /** The pixel of a value. */
  at(value: number): number;
}

/** Round ticks that take in all the values. */
function axisOf(values: readonly number[], from: number, to: number): Axis {
  let low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  let high = values.reduce((a, b) => Math.max(a, b), low);
  if (high - low <= 1e-9 * Math.abs(high))
    [low, high] = [low - (Math.abs(low) / 10 || 1), high + (Math.abs(high) / 10 || 1)];
  const decade = 10 ** Math.floor(Math.log10((high - low) / 7));
  const step = decade * ([1, 2, 5].find((factor) => (high - low) / (factor * decade) <= 7) ?? 10);
  const [first, last] = [Math.floor(low / step + 0.02), Math.ceil(high / step - 0.02)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, k) => (first + k) * step),
    at: (value) => Math.round(10 * (from + ((value / step - first) / (last - first)) * (to - from))) / 10,
  };
}

/** Keeps the lowest and highest point of each stretch, so that no peak is lost. */
function thinned(points: readonly Point[]): readonly Point[] {
  if (points.length <= MOST_POINTS) return points;
  const size = Math.ceil((2 * points.length) / MOST_POINTS);
  return Array.from({ length: Math.ceil(points.length / size) }, (_, k) => {
    const stretch = points.slice(k * size, (k + 1) * size);
    const byHeight = stretch.toSorted((a, b) => a[1] - b[1]);
    return stretch.filter((point) => point === byHeight[0] || point === byHeight.at(-1));
  }).flat();
}

const isMarked = ({ kind, x }: Curve): boolean =>
  (kind === 'measured' || kind === 'published') && x.length <= MOST_MARKS;

function draw(pixels: readonly Point[], curve: Curve, colour: string): string {
  const { kind } = curve;
  if (isMarked(curve)) {
    const fill = kind === 'published' ? '#222' : 'none';
    return `<g stroke="#222" fill="${fill}">${pixels.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3"/>`).join('')}</g>`;
  }
  const style = kind === 'result' ? `stroke="${colour}" stroke-width="1.6"` : 'stroke="#222" stroke-width="1.2"';
  const dashes = kind === 'exact' ? ' stroke-dasharray="6 4"' : '';
  return `<polyline fill="none" stroke-linejoin="round" ${style}${dashes} points="${pixels.join(' ')}"/>`;
}

const text = (x: number, y: number, content: string, attributes = 'text-anchor="middle"'): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`;

/** A self-contained picture, with the references drawn over the results. */
export function renderSvg(plot: Plot): string {
  const curves = plot.curves.toSorted((a, b) => Number(a.kind !== 'result') - Number(b.kind !== 'result'));
  const points = curves.map(({ x, y }) =>
    thinned(x.map((at, k): Point => [at, y[k]]).filter((point) => point.every(Number.isFinite))),
  );
  const across = axisOf(
    points.flat().map(([x]) => x),
    LEFT,
    RIGHT,
  );
  const up = axisOf(
    points.flat().map(([, y]) => y),
    BOTTOM,
    TOP,
  );
  const height = BOTTOM + 54 + 18 * Math.ceil(curves.length / 2);
  const drawn = curves.flatMap((curve, k) => {
    const colour = COLOURS[k % COLOURS.length];
    const [left, line] = [LEFT + ((k % 2) * (RIGHT - LEFT)) / 2, BOTTOM + 58 + 18 * Math.floor(k / 2)];
    const sample = (isMarked(curve) ? [left + 11] : [left, left + 22]).map((x): Point => [x, line]);
    const pixels = points[k].map(([x, y]): Point => [across.at(x), up.at(y)]);
    return [
      draw(pixels, curve, colour),
      draw(sample, curve, colour),
      text(left + 32, line + 4, curve.label, 'text-anchor="start"'),
    ];
  });
  const grid = [
    ...across.ticks.map((x) => `M${across.at(x)} ${TOP}V${BOTTOM}`),
    ...up.ticks.map((y) => `M${LEFT} ${up.at(y)}H${RIGHT}`),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${escapeXml(plot.title)}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<path stroke="#e2e2e2" d="${grid.join('')}"/>`,
    text(LEFT, 24, plot.title, 'font-size="14" font-weight="bold"'),
    ...across.ticks.map((x) => text(across.at(x), BOTTOM + 17, formatNumber(x, 10))),
    ...up.ticks.map((y) => text(LEFT - 7, up.at(y) + 4, formatNumber(y, 10), 'text-anchor="end"')),
    text((LEFT + RIGHT) / 2, BOTTOM + 36, plot.xLabel),
    text(-(TOP + BOTTOM) / 2, 16, plot.yLabel, 'text-anchor="middle" transform="rotate(-90)"'),
    ...drawn,
    '</svg>\n',
  ].join('\n');
}
