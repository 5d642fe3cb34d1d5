// Runs the dam break on a rubber plate without writing a file, and follows the plate's tip as a stream.
import { createSimulation } from 'hydroflex';
import { filter, max, take } from 'rxjs';

const simulation = createSimulation('dam-break-plate', { set: { dimensions: 2, 'time.end': 0.5 } });

simulation.warnings$.subscribe((warning) => console.warn(`warning: ${warning}`));

simulation.probes$
  .pipe(
    filter((row) => row['load.x'] > 1),
    take(1),
  )
  .subscribe(({ time }) => console.log(`The water reaches the plate at ${time.toFixed(3)} s.`));

simulation.probes$
  .pipe(max((a, b) => a['tip.x'] - b['tip.x']))
  .subscribe((row) =>
    console.log(`The tip bends by ${(1000 * row['tip.x']).toFixed(1)} mm, at ${row.time.toFixed(3)} s.`),
  );

const summary = await simulation.execute();
console.log(`The run of ${summary.particles} particles has ${summary.status}.`);
