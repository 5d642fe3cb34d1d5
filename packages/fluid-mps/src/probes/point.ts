// Values at a point, by Shepard's interpolation from the particles that are visible from it.
import { scale, type Vec3 } from '@hydroflex/geometry';
import { Setting } from '../../kernels/layout.ts';
import { crowdingOf } from '../setup/radius.ts';
import type { Machine } from '../solver/machine.ts';
import { densityOf, PRESSURE, RECORD, recordsOf, VELOCITY } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';

/** In spacings. */
export const PROBE_RADIUS = 2.5;
/** A point with no particle this close is dry. In a corner, the nearest is 0.87 spacings away. */
const WET_DISTANCE = 1.25;

/** A smooth bump over the probe's radius. */
export const probeWeight = (squaredDistance: number): number =>
  Math.max(0, 1 - squaredDistance / PROBE_RADIUS ** 2) ** 3;

/** A probe may lie on a wall, or this far behind it by rounding. */
const ON_WALL = 0.2;

/** Whether the particle whose record starts at `at` has a clear line to a point. */
export function sees(machine: Machine, at: number, x: number, y: number, z: number): boolean {
  const record = machine.word(Setting.Records) / 4 + at;
  const { reals, kernels } = machine;
  return kernels.isVisible(reals[record], reals[record + 1], reals[record + 2], x, y, z, ON_WALL) !== 0;
}

/** The weight that water would have around a point, if it filled all the room that the particle at `at` sees there. */
function roomAround({ machine, setup }: Solver, at: number, x: number, y: number, z: number): number {
  const [fromX, fromY, fromZ] = recordsOf(machine).subarray(at);
  const offsets = [-1.5, -0.5, 0.5, 1.5];
  let room = 0;
  for (const dx of offsets) {
    for (const dy of setup.dimensions === 2 ? [0] : offsets) {
      for (const dz of offsets) {
        const isOpen = machine.kernels.isVisible(fromX, fromY, fromZ, x + dx, y + dy, z + dz, 0) !== 0;
        if (isOpen) room += probeWeight(dx * dx + dy * dy + dz * dz);
      }
    }
  }
  return room / crowdingOf(setup.options);
}

/**
 * One process's weighted sums of 1, pressure and velocity; its nearest particle's squared distance, and the room there.
 */
function sumsAt(solver: Solver, point: Vec3): { sums: number[]; nearest: number; room: number } {
  const { machine, units, exchange } = solver;
  const [x, y, z] = units.inward(point);
  const [gx, gy, gz] = machine.reals.subarray(Setting.Gravity / 4);
  const records = recordsOf(machine);
  let [weights, pressure, u, v, w, nearest, closest] = [0, 0, 0, 0, 0, Infinity, 0];
  for (let at = 0; at < records.length; at += RECORD) {
    const dz = z - records[at + 2];
    if (Math.abs(dz) >= PROBE_RADIUS) continue;
    const dx = x - records[at];
    const dy = y - records[at + 1];
    const square = dx * dx + dy * dy + dz * dz;
    if (square >= PROBE_RADIUS ** 2 || !exchange.answersFor(at / RECORD) || !sees(machine, at, x, y, z)) continue;
    const weight = probeWeight(square);
    const own = records[at + PRESSURE];
    weights += weight;
    // Each pressure is carried to the point hydrostatically, or a floor would read half a spacing too little.
    if (own > 0) pressure += weight * (own + densityOf(machine, at / RECORD) * (gx * dx + gy * dy + gz * dz));
    u += weight * records[at + VELOCITY];
    v += weight * records[at + VELOCITY + 1];
    w += weight * records[at + VELOCITY + 2];
    if (square < nearest) [nearest, closest] = [square, at];
  }
  const room = nearest > WET_DISTANCE ** 2 ? 0 : roomAround(solver, closest, x, y, z);
  return { sums: [weights, pressure, u, v, w], nearest, room };
}

export function sampleAt(solver: Solver, point: Vec3): { pressure: number; velocity: Vec3 } {
  const { units, exchange } = solver;
  const parts = exchange.gather(sumsAt(solver, point));
  const [weights, pressure, u, v, w] = parts[0].sums.map((_, k) => parts.reduce((sum, { sums }) => sum + sums[k], 0));
  const { nearest, room } = parts.reduce((best, part) => (part.nearest < best.nearest ? part : best));
  if (nearest > WET_DISTANCE ** 2) return { pressure: 0, velocity: [0, 0, 0] };
  // A point on the free surface has water on one side. A point with less is in spray, and reads proportionally less.
  const wet = Math.max(weights, room / 2);
  return {
    pressure: Math.max(0, (units.pressure * pressure) / wet),
    velocity: scale([u, v, w], units.speed / weights),
  };
}
