import { largest, type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';

const START_DEPTH = 0.3;
const FINAL_DEPTH = (START_DEPTH * 0.6) / 1.61;

export default function measure(run: MeasuredRun): Measures {
  const { time, columns } = run.summary;
  const atEnd = (name: string): number => mean(run.between(run.series(name), time - 3, time).value);
  const level = mean(columns.filter(({ name }) => name.startsWith('gauge')).map(({ name }) => atEnd(name)));
  const [kinetic, potential] = [run.column('energy.kinetic'), run.column('energy.potential')];
  const energy = kinetic.map((part, row) => (part + potential[row]) / potential[0]);
  const atRest = FINAL_DEPTH / START_DEPTH;
  const floor = { label: 'level water', kind: 'exact', x: [0, time], y: [atRest, atRest] } as const;
  return {
    figures: {
      volume: level / FINAL_DEPTH,
      energy: largest(energy),
      potential: atEnd('energy.potential') / potential[0] / atRest,
    },
    plots: [timePlot('Mechanical energy', 'energy / its start', resultCurve({ time: run.time, value: energy }), floor)],
  };
}
