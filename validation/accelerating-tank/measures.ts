import { GRAVITY, largest, type MeasuredRun, type Measures, resultCurve, timePlot } from '../measuring.ts';
import { fluidOf, type Particle, pressureErrors } from '../particles.ts';

const [LENGTH, DEPTH, ACCELERATION, STEADY_FROM] = [0.2, 0.2, 2, 1.5];

export default function measure(run: MeasuredRun): Measures {
  const { density } = fluidOf(run);
  const inTank = (x: number, z: number): number =>
    density * ((GRAVITY + ACCELERATION) * (DEPTH - z) - ACCELERATION * (x - LENGTH / 2));
  const travel = new Map(run.summary.frameTimes.map((time, frame) => [time, run.frame('tank', frame).points[0]]));
  const exact = ({ x, z }: Particle, time: number): number =>
    inTank(x - Number(travel.get(time)), z - Number(travel.get(time)));
  const errors = pressureErrors(run, exact, density * GRAVITY * DEPTH);
  const steady = [STEADY_FROM, run.summary.time];
  const curves = Object.entries({ rear: 0, front: LENGTH }).flatMap(([name, x]) => [
    resultCurve(run.series(name), 1, name),
    { label: `${name}, exact`, kind: 'exact', x: steady, y: steady.map(() => inTank(x, 0)) } as const,
  ]);
  return {
    figures: { pressureError: largest(run.between(errors, STEADY_FROM, Infinity).value) },
    plots: [timePlot("Pressure in the floor's corners", 'pressure (Pa)', ...curves)],
  };
}
