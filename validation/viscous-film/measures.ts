import { largest, type MeasuredRun, type Measures, mean } from '../measuring.ts';
import { fluidOf, particlesOf } from '../particles.ts';

const [DEPTH, HALF_WINDOW, TERMS] = [0.02, 0.03, 20];

export default function measure(run: MeasuredRun): Measures {
  const { spacing, kinematicViscosity: viscosity } = fluidOf(run);
  const { time, frameTimes } = run.summary;
  const pull = run.summary.case.gravity[0] / viscosity;
  const exact = (z: number): number =>
    Array.from({ length: TERMS }, (_, n) => ((n + 0.5) * Math.PI) / DEPTH).reduce(
      (u, k) => u - ((2 * pull) / (DEPTH * k ** 3)) * Math.sin(k * z) * Math.exp(-viscosity * k * k * time),
      (pull * z * (2 * DEPTH - z)) / 2,
    );
  const middle = particlesOf(run, frameTimes.length - 1).filter(({ x }) => Math.abs(x) < HALF_WINDOW);
  const count = Math.round(DEPTH / spacing);
  const layers = Array.from({ length: count }, (_, layer) =>
    middle.filter(({ z }) => Math.min(count - 1, Math.floor(z / spacing)) === layer),
  );
  const errors = layers.map((layer) => Math.abs(mean(layer.map(({ z, u }) => u - exact(z)))));
  const heights = Array.from({ length: 41 }, (_, k) => (k * DEPTH) / 40);
  const inLayers = (key: 'z' | 'u'): number[] => layers.map((layer) => 1000 * mean(layer.map((it) => it[key])));
  return {
    figures: { profileError: largest(errors) / exact(DEPTH) },
    plots: [
      {
        title: 'Velocity profile',
        xLabel: 'height (mm)',
        yLabel: 'speed (mm/s)',
        curves: [
          { label: '', kind: 'result', x: inLayers('z'), y: inLayers('u') },
          { label: 'exact', kind: 'exact', x: heights.map((z) => 1000 * z), y: heights.map((z) => 1000 * exact(z)) },
        ],
      },
    ],
  };
}
