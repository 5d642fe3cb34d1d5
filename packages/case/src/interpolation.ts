import type { TimeFunction } from './expression.ts';
import { intervalAt, type Series } from './tables/series.ts';

/** The slope at each point: a parabola's through its neighbours, limited so that no cubic overshoots (Steffen 1990). */
function slopesOf({ time, value }: Series): number[] {
  const last = time.length - 1;
  const width = (k: number): number => time[k + 1] - time[k];
  const secant = (k: number): number => (value[k + 1] - value[k]) / width(k);
  const atEnd = (near: number, far: number): number => {
    const slope = secant(near) + ((secant(near) - secant(far)) * width(near)) / (width(near) + width(far));
    return slope * secant(near) <= 0 ? 0 : Math.sign(slope) * Math.min(Math.abs(slope), 2 * Math.abs(secant(near)));
  };
  return time.map((_, k) => {
    if (last === 1) return secant(0);
    if (k === 0) return atEnd(0, 1);
    if (k === last) return atEnd(last - 1, last - 2);
    const [before, after] = [secant(k - 1), secant(k)];
    const parabola = (before * width(k) + after * width(k - 1)) / (width(k - 1) + width(k));
    return (Math.sign(before) + Math.sign(after)) * Math.min(Math.abs(before), Math.abs(after), Math.abs(parabola) / 2);
  });
}

/** A curve with a continuous slope through two or more points in increasing time, held at the ends. */
export function smoothCurve(series: Series): TimeFunction {
  const { time, value } = series;
  const slopes = slopesOf(series);
  return (t) => {
    const k = intervalAt(time, t);
    const width = time[k + 1] - time[k];
    const s = Math.min(1, Math.max(0, (t - time[k]) / width));
    const bend = width * s * (1 - s) * (slopes[k] * (1 - s) - slopes[k + 1] * s);
    return value[k] + (value[k + 1] - value[k]) * s * s * (3 - 2 * s) + bend;
  };
}
