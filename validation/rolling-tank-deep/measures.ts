import { meanRange, measured, measuredCurves, reversed } from '../benchmarking.ts';
import {
  type Curve,
  type MeasuredRun,
  type Measures,
  mean,
  resultCurve,
  risesThrough,
  timePlot,
} from '../measuring.ts';

/** Of the roll in the case file, s. Once it is steady it passes zero at `DELAY` and every half period from then. */
const PERIOD = 1.2132;
const DELAY = 0.2513;
const STEADY = 2.44;
const QUOTED: Curve = { label: 'measured extremes', kind: 'published', x: [3.05, 3.63], y: [-75.3, 70.6] };

export default function measure(run: MeasuredRun): Measures {
  const tip = run.series('tip.x');
  const steady = run.between(tip, STEADY, Infinity);
  const crossings = [steady, reversed(steady)].flatMap((series) => risesThrough(series, 0));
  const record = measured(run, 'idelsohn-2008-deep-oil-tip.csv', 'displacement_m');
  const curves = [resultCurve(tip, 1000), QUOTED, ...measuredCurves('Idelsohn et al. (2008)', record)];
  return {
    figures: {
      range: meanRange(run, tip, STEADY, PERIOD),
      lag: mean(crossings.map((time) => (time - DELAY) % (PERIOD / 2))),
    },
    plots: [timePlot('Tip of the beam', "displacement in the tank's frame (mm)", ...curves)],
  };
}
