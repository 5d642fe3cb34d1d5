// The zones that draw the velocity to a target: wave absorbers, and the water at inlets and outlets.

import { dot, length, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { writeVectors } from '@hydroflex/geometry/body';
import { ABSORPTION, PRESCRIBED_RATE, SLEEVE_LENGTH, WAITING_DEPTH } from '../../kernels/constants.ts';
import { Setting } from '../../kernels/layout.ts';
import { ForcingZone } from '../../kernels/terms/layout.ts';
import { dualsOf, type Slab } from '../borders/openings.ts';
import { metersOf } from '../borders/sinks.ts';
import type { Absorber } from '../physics.ts';
import type { Setup } from '../setup/plan.ts';
import type { Machine } from '../solver/machine.ts';
import type { Progress } from '../solver/progress.ts';
import type { Units } from '../solver/units.ts';

/** The plane, in the kernels' units, whose height rises from 0 at `corner` as `dual` says. */
const planeOf = (corner: Vec3, dual: Vec3, { origin, length }: Units): number[] => [
  ...scale(dual, length),
  dot(dual, subtract(origin, corner)),
];

/** Three planes, whose heights run from 0 to 1 across a slab. */
export const planesOf = (slab: Slab, units: Units): number[] =>
  dualsOf(slab).flatMap((dual) => planeOf(slab.corner, dual, units));

interface Zone {
  readonly planes: readonly number[];
  readonly velocity: Vec3;
  /** Returns the rate in the kernels' present units. */
  rate(): number;
}

function absorbing({ from, to }: Absorber, { gravity, seed }: Setup, units: Units): Zone {
  const span = units.inPlane(subtract(to, from));
  const depth = Math.abs(dot(gravity, subtract(seed.bounds.max, seed.bounds.min)));
  // No wave that is as short as the zone carries its energy faster than this.
  const groupSpeed = Math.sqrt(Math.min(depth, (length(gravity) * length(span)) / (4 * Math.PI)));
  return {
    planes: [...planeOf(from, scale(span, 1 / dot(span, span)), units), 0, 0, 0, 0.5, 0, 0, 0, 0.5],
    velocity: [0, 0, 0],
    rate: () => (ABSORPTION * groupSpeed * units.time) / length(span),
  };
}

/** Writes the zones into the kernels' memory, and returns whether there are any. */
export function writeForcingZones(machine: Machine, setup: Setup, units: Units): boolean {
  const zones: Zone[] = [
    ...(setup.options.absorbers ?? []).map((absorber) => absorbing(absorber, setup, units)),
    ...[...setup.sources, ...metersOf(setup.sinks)].map(({ held, velocity }) => ({
      planes: planesOf(held, units),
      velocity,
      rate: () => PRESCRIBED_RATE,
    })),
  ];
  machine.setWord(Setting.ForcingCount, zones.length);
  machine.setWord(Setting.ForcingZones, machine.allocate(zones.length * ForcingZone.Size));
  for (const [index, { planes, velocity, rate }] of zones.entries()) {
    const zone = machine.word(Setting.ForcingZones) + index * ForcingZone.Size;
    machine.reals.set(planes, (zone + ForcingZone.Planes) / 4);
    machine.reals[(zone + ForcingZone.Throttle) / 4] = 1;
    units.track(() => {
      writeVectors(machine, zone + ForcingZone.Target, scale(velocity, 1 / units.speed));
      machine.reals[(zone + ForcingZone.Rate) / 4] = rate();
    });
  }
  return zones.length > 0;
}

/** Writes how fast each outlet with a velocity draws, and its sleeve. Their zones are the last. */
export function writeThrottles(machine: Machine, { sinks }: Setup, { outlets }: Progress): void {
  let index = machine.word(Setting.ForcingCount) - metersOf(sinks).length;
  for (const [k, { meter }] of sinks.entries()) {
    if (!meter) continue;
    const zone = machine.word(Setting.ForcingZones) + index++ * ForcingZone.Size;
    machine.reals[(zone + ForcingZone.Throttle) / 4] = (outlets?.[k].throttle ?? 1) * meter.openFraction;
    machine.reals[(zone + ForcingZone.Sleeve) / 4] = (meter.reach - SLEEVE_LENGTH) / meter.length;
    machine.reals[(zone + ForcingZone.Stop) / 4] = (meter.reach + WAITING_DEPTH) / meter.length;
  }
}
