import { largest, type MeasuredRun, type Measures, resultCurve, risesThrough, timePlot } from '../measuring.ts';

const AT_REST_FROM = 0.8;

export default function measure(run: MeasuredRun): Measures {
  const centre = run.column('centre.x');
  const swing = { time: run.time, value: centre.map((x) => x - centre[0]) };
  const starts = risesThrough(run.between(swing, AT_REST_FROM, Infinity), 0);
  const periods = starts.length - 1;
  const heights = starts.slice(1).map((end, k) => {
    const { value } = run.between(swing, starts[k], end);
    return largest(value) + largest(value.map((x) => -x));
  });
  return {
    figures: {
      period: (starts[periods] - starts[0]) / periods,
      damping: 1 - (heights[periods - 1] / heights[0]) ** (1 / (periods - 1)),
    },
    plots: [timePlot('Swing of the centre of mass', 'x − L/2 (mm)', resultCurve(swing, 1000))],
  };
}
