import { GRAVITY, type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';

const WATER = 1000;
const RADIUS = 0.05;
const SIDE = 0.25;

/** The walls' images are dipoles at (m, n) sides away. Summed over m, row n gives π²/sinh²(πn), with alternating signs. */
const IMAGES = [1, 2, 3].reduce(
  (sum, n) => sum - (2 * (-1) ** n * Math.PI ** 2) / Math.sinh(Math.PI * n) ** 2,
  Math.PI ** 2 / 3,
);
const BLOCKAGE = IMAGES * (RADIUS / SIDE) ** 2;
const ADDED_MASS = (1 + BLOCKAGE) / (1 - BLOCKAGE);

export default function measure(run: MeasuredRun): Measures {
  const { density = NaN, release = 0 } = run.summary.case.bodies?.[0] ?? {};
  const theory = (GRAVITY * (WATER - density)) / (ADDED_MASS * WATER + density);
  const rise = run.between(run.series('centre.z'), release, Infinity);
  const exact = Array.from(rise.time, (time) => (theory * (time - release) ** 2) / 2);
  const held = run.between(run.series('load.z'), release / 2, release);
  const y = exact.map((z) => 1000 * z);
  const curve = { label: `theory, ${density} kg/m³`, kind: 'exact', x: rise.time, y } as const;
  return {
    figures: {
      ratio: mean(exact.map((z, row) => z * rise.value[row])) / mean(exact.map((z) => z * z)),
      buoyancy: mean(held.value) / (WATER * GRAVITY * Math.PI * RADIUS ** 2),
    },
    plots: [timePlot('Rise of the cylinder', 'z (mm)', resultCurve(rise, 1000), curve)],
  };
}
