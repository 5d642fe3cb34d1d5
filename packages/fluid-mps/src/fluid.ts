import type { Loads, Motion, Snapshot, TimeWindow } from '@hydroflex/coupler';
import { LONGEST_MOVE } from '../kernels/constants.ts';
import { Setting } from '../kernels/layout.ts';
import { outletFlowsOf } from './borders/outflow.ts';
import { blameOverfill } from './borders/overfill.ts';
import { resumePieces } from './distribution/pieces.ts';
import type { Ranks } from './distribution/ranks.ts';
import { compressibilityOf } from './probes/compressibility.ts';
import { frameOf } from './probes/frame.ts';
import { frontOf } from './probes/front.ts';
import { levelAt } from './probes/level.ts';
import { sampleAt } from './probes/point.ts';
import { centroidOf, energyOf } from './probes/totals.ts';
import { setUp } from './setup/plan.ts';
import { stepsAt } from './setup/time-step.ts';
import { chooseStep } from './solver/method.ts';
import { takeOverflows } from './solver/overflows.ts';
import { ownCount } from './solver/particles.ts';
import { raiseSoundSpeed } from './solver/raise.ts';
import { applySnapshot, checkSnapshot, type FluidSnapshot, takeSnapshot } from './solver/snapshot.ts';
import { createSolver, refreshLists, type Solver, takeStep } from './solver/solver.ts';
import type { Fluid, FluidOptions, FluidStatus } from './types.ts';

function statusOf({ setup, progress, threads, seconds, solvePressure }: Solver): FluidStatus {
  const { particles, admitted, discharged, steps, particleSteps, pressureIterations, wallOverflows } = progress;
  return {
    particles,
    escapedParticles: setup.seed.count + admitted - discharged - particles,
    ...(setup.sources.length + setup.sinks.length > 0 && {
      admittedParticles: admitted,
      dischargedParticles: discharged,
    }),
    ...(progress.outlets && { outlets: outletFlowsOf(setup, progress.outlets) }),
    ...(solvePressure && { pressureIterations: pressureIterations / (steps || 1) }),
    ...(wallOverflows && { wallOverflows }),
    steps,
    particleSteps,
    threads,
    phaseSeconds: { ...seconds },
  };
}

/**
 * Creates an MPS fluid: places the particles and starts the threads. Rejects with `FluidSetupError`.
 *
 * With `ranks`, every process makes the same calls and gets the same answers. The exceptions are `particles`, `share`
 * and `snapshot`, which give the process's own part, and `resume`, which takes only that.
 */
export async function createFluid(options: FluidOptions, ranks?: Ranks): Promise<Fluid> {
  const setup = setUp({ ...options, processes: ranks?.size });
  const solver = createSolver(setup, ranks);
  const { machine, units, walls, exchange } = solver;
  let saved: FluidSnapshot | undefined;

  function advance({ start, duration }: TimeWindow, asked: number, motions: readonly Motion[]): readonly Loads[] {
    if (!(duration > 0 && Number.isInteger(asked) && asked >= 1 && motions.length === walls.flexible.length)) {
      throw new RangeError(
        'advance needs a duration above 0, a whole number of steps, and a motion for each structure',
      );
    }
    for (const [k, wall] of walls.flexible.entries()) wall.aim(motions[k]);
    // The totals so far must count once in the sum at the end.
    if (exchange.rank > 0) walls.impulses.fill(0);
    const step = duration / asked;
    for (let k = 0; k < asked; k++) {
      const move = (machine.real(Setting.TopSpeed) * step) / units.time;
      const parts = options.adaptiveStep === false ? 1 : Math.max(1, Math.ceil(move / LONGEST_MOVE));
      chooseStep(machine, step / parts / units.time, options.method?.density);
      for (let part = 0; part < parts; part++) {
        const [from, to] = [start + (k + part / parts) * step, start + (k + (part + 1) / parts) * step];
        takeStep(solver, from, to, 1 / ((asked - k) * parts - part));
      }
    }
    const loads = walls.flexible.map((wall) => wall.takeLoads(duration));
    for (const { force } of loads) exchange.sum(force);
    exchange.sum(walls.impulses);
    takeOverflows(machine, exchange, solver.progress);
    return loads;
  }

  const stepsOf: Fluid['stepsAt'] = (speed) => stepsAt(speed, units.length, setup.materials, setup.plan.soundSpeed);

  return {
    plan: setup.plan,
    dimensions: setup.dimensions,
    get soundSpeed() {
      return units.speed;
    },
    get stepLimit() {
      return stepsOf(units.speed).stepLimit;
    },
    midWidth: setup.plan.midWidth,
    wetSurfaces: options.structures ?? [],
    advance(window, steps, motions) {
      try {
        return advance(window, steps, motions);
      } catch (error) {
        throw blameOverfill(solver, error);
      }
    },
    save() {
      // The next step would do this first, and again after each restore.
      refreshLists(solver);
      saved = takeSnapshot(solver, saved);
    },
    restore() {
      if (!saved) throw new RangeError('restore needs a save before it');
      applySnapshot(solver, saved);
    },
    snapshot: () => takeSnapshot(solver),
    resume(snapshot: Snapshot) {
      checkSnapshot(solver, snapshot as FluidSnapshot);
      applySnapshot(solver, snapshot as FluidSnapshot);
    },
    resumePieces: (pieces) => resumePieces(solver, pieces),
    share() {
      const particles = ownCount(machine);
      return { particles, ghosts: machine.word(Setting.Count) - particles };
    },
    compressibility: () => compressibilityOf(solver),
    stepsAt: stepsOf,
    raiseSoundSpeed: (speed) => raiseSoundSpeed(solver, speed),
    status: () => statusOf(solver),
    particles: () => frameOf(solver),
    pressureAt: (point) => sampleAt(solver, point).pressure,
    velocityAt: (point) => sampleAt(solver, point).velocity,
    levelAt: (point) => levelAt(solver, point),
    front: () => frontOf(solver),
    centroid: () => centroidOf(solver),
    energy: () => energyOf(solver, setup.gravity),
    impulseOn: walls.impulseOn,
    close: solver.stopThreads,
  };
}
