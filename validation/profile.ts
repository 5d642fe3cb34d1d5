import { largest, type Measures, mean } from './measuring.ts';
import type { Particle } from './particles.ts';

/** The `profileError` of flow between two heights: the largest mean error of any layer, over the exact top speed. */
export function profile(
  particles: readonly Particle[],
  [bottom, top]: readonly [number, number],
  spacing: number,
  exact: (z: number) => number,
  title = 'Velocity profile',
): Required<Measures> {
  const count = Math.round((top - bottom) / spacing);
  const layers = Array.from({ length: count }, (_, layer) =>
    particles.filter(({ z }) => Math.min(count - 1, Math.floor((z - bottom) / spacing)) === layer),
  );
  const errors = layers.map((layer) => Math.abs(mean(layer.map(({ z, u }) => u - exact(z)))));
  const heights = Array.from({ length: 41 }, (_, k) => bottom + (k * (top - bottom)) / 40);
  const inLayers = (key: 'z' | 'u'): number[] => layers.map((layer) => 1000 * mean(layer.map((it) => it[key])));
  return {
    figures: { profileError: largest(errors) / largest(heights.map(exact)) },
    plots: [
      {
        title,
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
