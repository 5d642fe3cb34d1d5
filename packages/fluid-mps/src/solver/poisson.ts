// The incompressible scheme's pressure, by conjugate gradients. The passes are in kernels/poisson.

import { MAX_POISSON_ITERATIONS, POISSON_TOLERANCE } from '../../kernels/constants.ts';
import { Job, Setting, Shared, SUM_GROUP } from '../../kernels/layout.ts';
import { Row } from '../../kernels/poisson/layout.ts';
import { FluidRunError } from '../errors.ts';
import type { Exchange } from './exchange.ts';
import { runJob } from './faults.ts';
import type { Machine } from './machine.ts';
import type { Units } from './units.ts';

/** Room for rows twice as long as usual. */
const MATRIX_BYTES = 720;

export const poissonBytes = (particles: number, crowding: number): number =>
  (particles + 64) * (Row.Size + 5 + MATRIX_BYTES * crowding);

/** Returns the function that finds the pressure at a time in seconds, and gives its iterations. */
export function createPoisson(
  machine: Machine,
  units: Units,
  exchange: Exchange,
  crowding: number,
): (time: number) => number {
  const capacity = machine.word(Setting.Capacity) + 8;
  machine.setWord(Setting.Rows, machine.allocate(capacity * Row.Size));
  machine.setWord(Setting.Directions, machine.allocate(capacity * 4));
  machine.setWord(Setting.PartialSums, machine.allocate(16 * Math.ceil(capacity / SUM_GROUP)));
  const bytes = Math.floor(capacity * MATRIX_BYTES * crowding);
  const matrix = machine.allocate(bytes);
  machine.setWord(Setting.MatrixEnd, matrix + bytes);
  const sums = new Float64Array(2);

  /** Runs a pass, and returns its first sum. */
  function summed(job: Job, time: number): number {
    if (job === Job.Assemble) exchange.together(() => runJob(machine, units, job, time));
    else runJob(machine, units, job, time);
    sums.fill(0);
    const first = machine.word(Setting.PartialSums) / 8;
    for (let k = 0, end = 2 * Math.ceil(machine.word(Setting.Count) / SUM_GROUP); k < end; k++) {
      sums[k & 1] += machine.doubles[first + k];
    }
    exchange.sum(sums);
    return sums[0];
  }

  function redirect(beta: number, time: number): void {
    machine.setReal(Setting.Beta, beta);
    runJob(machine, units, Job.Redirect, time);
  }

  return (time) => {
    machine.setWord(Shared.MatrixCursor, matrix);
    let residual = summed(Job.Assemble, time);
    const goal = POISSON_TOLERANCE ** 2 * Math.max(sums[1], 1e-6 * residual, 1e-24);
    let iterations = 0;
    for (; !(residual <= goal); iterations++) {
      exchange.refreshReals(Setting.Directions);
      const curvature = summed(Job.Multiply, time);
      if (!(curvature > 0) || iterations === MAX_POISSON_ITERATIONS) {
        throw new FluidRunError(
          `The pressure equation found no solution at t = ${Number(time.toPrecision(6))} s. ` +
            'Shorten the time step, and check that no wall crushes the water.',
        );
      }
      machine.setReal(Setting.Alpha, residual / curvature);
      const next = summed(Job.Descend, time);
      if (next > goal) redirect(next / residual, time);
      residual = next;
    }
    redirect(-1, time);
    return iterations;
  };
}
