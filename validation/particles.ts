import {
  GRAVITY,
  largest,
  type MeasuredRun,
  type Measures,
  resultCurve,
  rms,
  type Series,
  timePlot,
} from './measuring.ts';

export interface Particle {
  readonly id: number;
  readonly x: number;
  readonly z: number;
  /** Velocity along x. */
  readonly u: number;
  readonly pressure: number;
}

export function particlesOf(run: MeasuredRun, frame: number): Particle[] {
  const { points, pointData } = run.frame('fluid', frame);
  return Array.from(pointData.id, (id, k) => ({
    id,
    x: points[3 * k],
    z: points[3 * k + 2],
    u: pointData.velocity[3 * k],
    pressure: pointData.pressure[k],
  }));
}

export const fluidOf = ({ summary }: MeasuredRun): NonNullable<typeof summary.case.fluid> =>
  summary.case.fluid as NonNullable<typeof summary.case.fluid>;

/** What the particles stand for at rest: m³, or m² in two dimensions. */
export const volumeOf = (run: MeasuredRun): number =>
  run.summary.particles * fluidOf(run).spacing ** run.summary.case.dimensions;

/** In each frame, the RMS over all particles of the difference from the `exact` pressure, as a share of `scale`. */
export function pressureErrors(
  run: MeasuredRun,
  exact: (particle: Particle, time: number) => number,
  scale: number,
): Series {
  const time = run.summary.frameTimes;
  return {
    time,
    value: time.map((at, frame) => rms(particlesOf(run, frame).map((it) => it.pressure - exact(it, at))) / scale),
  };
}

/** The `pressureError` of water that should stand from z = 0 to `level`, in its worst frame from `since` on. */
export function hydrostatics(run: MeasuredRun, level: number, since = 0): Required<Measures> {
  const weight = fluidOf(run).density * GRAVITY;
  const errors = pressureErrors(run, ({ z }) => weight * (level - z), weight * level);
  return {
    figures: { pressureError: largest(run.between(errors, since, Infinity).value) },
    plots: [timePlot('Pressure error', 'RMS error (% of ρgH)', resultCurve(errors, 100))],
  };
}
