// This program was written against release 0.1.0, and must compile and run for ever. Never change it.
import assert from 'node:assert/strict';
import {
  type CouplingStatistics,
  canCheckpoint,
  connectStructure,
  createRun,
  type FluidParticipant,
  fitStep,
  type Loads,
  type Motion,
  PartnerError,
  type Progress,
  type RunSnapshot,
  type Sample,
  type StructureParticipant,
  serveStructure,
  type TimeWindow,
} from 'hydroflex/coupler';
import { createFluid, type Fluid, type FluidOptions, FluidSetupError, planFluid } from 'hydroflex/fluid-mps';
import { areaOf, boxSurface, indexSurface, place, poseOf, type Surface, type Vec3 } from 'hydroflex/geometry';
import { createRigidBody, type RigidBody } from 'hydroflex/rigid-body';
import { BUILT_IN_ELEMENTS, checkElement, createStructure, rectangleMesh, type Structure } from 'hydroflex/shell-fem';
import { filter, firstValueFrom, lastValueFrom, map, merge, type Observable, toArray } from 'rxjs';

const GRAVITY = 9.81;

function near(what: string, found: number, exact: number, tolerance: number): void {
  assert.ok(Math.abs(found / exact - 1) <= tolerance, `${what} is ${found}, and should be ${exact}`);
  console.log(`ok ${what}`);
}

const tank: Surface = boxSurface({ min: [0, 0, 0], max: [0.3, 0.1, 0.3] });
near('area', areaOf(tank), 0.3, 1e-12);
near('closest point', indexSurface(tank).closestPoint([0.5, 0.05, 0.1])?.point[0] ?? 0, 0.3, 1e-6);
near('rotation', place(poseOf([0, 0, 0], [0, 0, 1], Math.PI / 2), [2, 0, 0])[1], 2, 1e-12);

// A cantilever under a small end load bends by FL³ / 3EI.
const strip: Structure = createStructure({
  name: 'strip',
  mesh: rectangleMesh({ origin: [0, 0, 0], u: [10, 0, 0], v: [0, 1, 0], divisions: [16, 2] }),
  thickness: 0.1,
  material: { young: 1.2e6, poisson: 0, density: 1 },
  supports: [{ where: { x: 0 }, fix: 'all' }],
  loads: [{ where: { x: 10 }, force: [0, 0, 0.003] }],
});
const tip: () => Vec3 = strip.displacementProbe([10, 0.5, 0]);
assert.ok([...strip.loadSteps(1)].every(({ stable }) => stable));
near('cantilever', tip()[2], 0.01, 0.01);
assert.ok(checkElement(BUILT_IN_ELEMENTS[0]).every(({ passed }) => passed));

// Still water stands around a plate, while a box falls above it.
const water: FluidOptions = {
  dimensions: 2,
  spacing: 0.01,
  density: 1000,
  kinematicViscosity: 1e-6,
  threads: 1,
  fill: [{ box: { min: [0, 0, 0], max: [0.3, 0.1, 0.1] } }],
  walls: [{ name: 'tank', surface: tank }],
};
assert.equal(planFluid(water).particles, 300);
assert.throws(() => planFluid({ ...water, spacing: -1 }), FluidSetupError);

async function coupledRun(end: number, resume?: RunSnapshot) {
  const plate = createStructure({
    name: 'plate',
    dimensions: 2,
    mesh: rectangleMesh({ origin: [0.2, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.06], divisions: [1, 4] }),
    thickness: 0.01,
    material: { young: 1e7, poisson: 0.3, density: 2000 },
    supports: [{ where: { z: 0 }, fix: 'all' }],
    inFluid: true,
  });
  const surface = boxSurface({ min: [0.05, 0, 0.2], max: [0.1, 0.1, 0.25] });
  const box: RigidBody = createRigidBody({ name: 'box', dimensions: 2, surface, density: 500 });
  const structures: StructureParticipant[] = [plate, box];
  const fluid: Fluid = await createFluid({ ...water, structures });
  assert.ok(canCheckpoint({ fluid, structures }));
  const run = createRun({
    fluid,
    structures,
    step: fitStep(fluid.plan.step, 0.01),
    end,
    coupling: { scheme: 'serial' },
    probes: {
      interval: 0.01,
      sample: () => ({ pressure: fluid.pressureAt([0.1, 0.05, 0]), fall: -box.displacementAt([0.05, 0, 0.2])[2] }),
    },
    frames: { interval: 0.05, sample: () => fluid.particles() },
    checkpoints: { interval: 0.05 },
    resume,
  });
  const progress$: Observable<Progress> = run.progress$;
  const probes$: Observable<Sample<{ pressure: number; fall: number }>> = run.probes$;
  const [rows, finished, checkpoint, emitted, result] = await Promise.all([
    lastValueFrom(probes$.pipe(toArray())),
    firstValueFrom(progress$.pipe(filter(({ fraction }) => fraction === 1))),
    firstValueFrom(run.checkpoints$),
    lastValueFrom(merge(run.frames$.pipe(map(({ value }) => value.id.length))).pipe(toArray())),
    run.execute(),
  ]);
  const statistics: CouplingStatistics = run.statistics();
  for (const participant of [fluid, ...structures]) await participant.close();
  assert.deepEqual([result.status, finished.time, emitted.at(-1)], ['completed', end, 300]);
  return { rows, checkpoint, statistics };
}

const whole = await coupledRun(0.1);
assert.equal(whole.rows.length, 11);
const meanPressure = whole.rows.reduce((sum, { value }) => sum + value.pressure, 0) / whole.rows.length;
near('hydrostatic pressure', meanPressure, 1000 * GRAVITY * 0.1, 0.05);
near('free fall', whole.rows[10].value.fall, (GRAVITY * 0.1 ** 2) / 2, 1e-6);
const resumed = await coupledRun(0.1, whole.checkpoint);
assert.deepEqual([resumed.rows, resumed.statistics], [whole.rows.slice(6), whole.statistics]);
console.log('ok resume');

// Participants of the program's own meet over a WebSocket: a steady wind pushes three free unit masses.
class Masses implements StructureParticipant {
  readonly name = 'masses';
  readonly mesh = { positions: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0), triangles: Uint32Array.of(0, 1, 2) };
  private state: Motion = { displacement: new Float64Array(9), velocity: new Float64Array(9) };
  private saved = this.state;

  motion(): Motion {
    return this.state;
  }
  advance({ duration }: TimeWindow, { force }: Loads): Motion {
    const { displacement, velocity } = this.state;
    this.state = {
      displacement: displacement.map((value, k) => value + duration * (velocity[k] + (duration * force[k]) / 2)),
      velocity: velocity.map((value, k) => value + duration * force[k]),
    };
    return this.state;
  }
  save(): void {
    this.saved = this.state;
  }
  restore(): void {
    this.state = this.saved;
  }
  close(): void {}
}

const wind: FluidParticipant = {
  advance: () => [{ force: new Float64Array(9).fill(4) }],
  save() {},
  restore() {},
  close() {},
};
const server = await serveStructure(() => new Masses());
const remote = await connectStructure(server.address, { name: 'masses', dimensions: 3, gravity: [0, 0, 0] });
await createRun({ fluid: wind, structures: [remote], step: 0.1, end: 1, coupling: { scheme: 'implicit' } }).execute();
near('served structure', remote.motion().displacement[0], 2, 1e-9);
await assert.rejects(remote.energy(), PartnerError);
await remote.close();
await server.close();
console.log('done');
