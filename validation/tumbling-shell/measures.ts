import { largest, type MeasuredRun, type Measures, resultCurve, timePlot } from '../measuring.ts';

/** The blows are over by then, s. */
const FREE = 0.005;
const LENGTH = 0.3;
const MASS = 7800 * LENGTH * 0.06 * 0.002;

const gap = (a: readonly number[], b: readonly number[]): number => Math.hypot(...a.map((value, k) => value - b[k]));

export default function measure(run: MeasuredRun): Measures {
  const { time } = run.between(run.series('energy.strain'), FREE, Infinity);
  const column = (name: string): readonly number[] => run.column(name).slice(-time.length);
  const vectors = (name: string): number[][] => {
    const axes = ['x', 'y', 'z'].map((axis) => column(`${name}.${axis}`));
    return time.map((_, row) => axes.map((values) => values[row]));
  };
  const [flight, spin, start, middle, end] = ['flight', 'spin', 'start', 'middle', 'end'].map(vectors);
  const [kinetic, strain] = [column('energy.kinetic'), column('energy.strain')];
  const energy = time.map((_, row) => kinetic[row] + strain[row] - Math.hypot(...flight[row]) ** 2 / (2 * MASS));
  const drift = energy.map((value) => value / energy[0] - 1);
  const wander = spin.map((vector) => gap(vector, spin[0]) / Math.hypot(...spin[0]));
  const chords = end.map((tip, row) => tip.map((value, k) => value - start[row][k] + (k === 0 ? LENGTH : 0)));
  const directions = chords.map((chord) => chord.map((value) => value / Math.hypot(...chord)));
  const turned = directions.slice(1).reduce((sum, direction, row) => sum + gap(direction, directions[row]), 0);
  const bows = middle.map((at, row) => Math.hypot(...at.map((value, k) => value - (start[row][k] + end[row][k]) / 2)));
  const curves = [
    resultCurve({ time, value: drift }, 100, 'energy'),
    resultCurve({ time, value: wander }, 100, 'angular momentum'),
  ];
  return {
    figures: {
      energy: largest(drift.map(Math.abs)),
      spin: largest(wander),
      turns: turned / (2 * Math.PI),
      bow: largest(bows) / LENGTH,
      flexing: largest(strain) / energy[0],
    },
    plots: [timePlot('Conservation', 'change (%)', ...curves)],
  };
}
