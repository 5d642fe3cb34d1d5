// Sweeps the depth of water in a tank, and compares the period of its sloshing with linear wave theory.
import { type CaseInput, loadCase, readResults, runCase } from 'hydroflex';

const LENGTH = 0.4;
const GRAVITY = 9.81;

const tank: CaseInput = {
  name: 'sloshing',
  dimensions: 2,
  time: { end: 2 },
  fluid: { spacing: '10 mm', fill: [{ flood: { from: [0.2, 0.05, 0.01], level: 0.1 } }] },
  walls: [
    {
      name: 'tank',
      box: { min: [0, 0, 0], max: [LENGTH, 0.1, 0.3] },
      slip: 'free',
      // One smooth shove sets the water sloshing.
      motion: { translate: ['t < 0.3 ? 0.005 * (1 - cos(pi * t / 0.3)) : 0.01', 0, 0] },
    },
  ],
  probes: [{ name: 'water', type: 'centroid', frame: 'tank' }],
  output: { frameInterval: 0 },
};

/** Twice the mean time between the instants at which the water's centre passes the middle of the tank. */
function periodOf(time: number[], centre: number[]): number {
  const side = (row: number): number => Math.sign(centre[row] - LENGTH / 2);
  const passes = time.filter((t, row) => t > 0.3 && side(row) !== side(row - 1));
  return (2 * (passes[passes.length - 1] - passes[0])) / (passes.length - 1);
}

const checked = await loadCase(tank);
for (const depth of [0.06, 0.1, 0.16]) {
  const set = { 'fluid.fill.0.flood.level': depth };
  const { folder, summary } = await runCase(checked, { out: `runs/depth-${depth}`, set, force: true });
  for (const warning of summary.warnings) console.warn(`warning: ${warning}`);

  const { probes } = await readResults(folder);
  const wavenumber = Math.PI / LENGTH;
  const theory = (2 * Math.PI) / Math.sqrt(GRAVITY * wavenumber * Math.tanh(wavenumber * depth));
  console.log(
    `depth ${depth} m: period ${periodOf(probes.time, probes['water.x']).toFixed(3)} s, theory ${theory.toFixed(3)} s`,
  );
}
