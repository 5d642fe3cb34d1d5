import { type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';

/** Three whole periods, after the waves have passed the gauges. */
const [FROM, TO] = [3, 6];

export default function measure(run: MeasuredRun): Measures {
  /** Of the part with the piston's period, by Fourier's integral. */
  const heightAt = (gauge: string): number => {
    const { time, value } = run.between(run.series(gauge), FROM + 1e-6, TO);
    const along = (wave: (phase: number) => number): number =>
      mean(value.map((z, k) => z * wave(2 * Math.PI * time[k])));
    return 4 * Math.hypot(along(Math.sin), along(Math.cos));
  };
  const height = mean(['near', 'middle', 'far'].map(heightAt));
  return {
    figures: { height, left: heightAt('end') / height },
    plots: [timePlot('Level, 0.87 m from the piston', 'level (mm)', resultCurve(run.series('middle'), 1000))],
  };
}
