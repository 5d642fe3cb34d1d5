import { type Box, dot, length, perAxis, subtract, type Vec3 } from '@hydroflex/geometry';
import {
  COURANT_NUMBER,
  ERGUN_FORM_DRAG,
  ERGUN_VISCOUS_DRAG,
  INCOMPRESSIBLE_SPEED_OVER_FLOW,
  LEAST_SPEED_OVER_FLOW,
  SOUND_OVER_FLOW,
  WATER_SOUND_SPEED,
} from '../../kernels/constants.ts';
import type { FluidOptions, SoundSpeedDemand } from '../types.ts';
import type { Materials } from './materials.ts';
import { boundsOfFill } from './shapes.ts';
import { cornersOf } from './survey.ts';
import { stepsAt } from './time-step.ts';

/** Demands are estimates, so one that exceeds the ordinary sound speed by less than this factor is met by it. */
const MARGIN = 1.1;

/** The fastest water or structure that the case itself gives. */
export function givenSpeed({ fill, inlets = [], outlets = [], structures = [] }: FluidOptions): number {
  const sheared = fill.map((it) => {
    const { min, max } = boundsOfFill(it);
    const rises = (it.velocityGradient ?? []).map(
      (row) =>
        dot(
          perAxis((k) => Math.abs(row[k])),
          subtract(max, min),
        ) / 2,
    );
    return length(it.velocity ?? [0, 0, 0]) + Math.max(0, ...rises);
  });
  const flows = [...inlets, ...outlets].map(({ velocity }) => length(velocity ?? [0, 0, 0]));
  return Math.max(...sheared, ...flows, ...structures.map(({ speed = 0 }) => speed));
}

/** The speed of a long wave in water that fell from its highest point to the lowest of all the geometry. */
function fallSpeed(water: Box, all: Box, gravity: Vec3, { all: fluids, lightest }: Materials): number {
  const potentials = (box: Box): number[] => cornersOf(box).map((corner) => -dot(gravity, corner));
  const heaviest = Math.max(...fluids.map(({ density }) => density));
  return Math.sqrt(((Math.max(...potentials(water)) - Math.min(...potentials(all))) * heaviest) / lightest);
}

/** The pressure over the density that it takes to drive an inlet's flow through all the porous zones. */
function porousLoss({ inlets = [], porous = [], kinematicViscosity }: FluidOptions): number {
  const lossOf = (flow: Vec3): number =>
    porous.reduce((sum, { box, porosity, grainSize }) => {
      const solid = (1 - porosity) / grainSize;
      const resistance =
        (solid * (ERGUN_VISCOUS_DRAG * kinematicViscosity * solid + ERGUN_FORM_DRAG * length(flow))) / porosity ** 3;
      return (
        sum +
        resistance *
          dot(
            perAxis((axis) => Math.abs(flow[axis])),
            subtract(box.max, box.min),
          )
      );
    }, 0);
  return Math.max(0, ...inlets.map(({ velocity }) => lossOf(velocity)));
}

/** Returns the sound speed for the flow alone. `water` and `all` bound the water at the start, and all the geometry. */
export function ordinarySoundSpeed(
  options: FluidOptions,
  materials: Materials,
  water: Box,
  all: Box,
  gravity: Vec3,
  wallSpeed: number,
): number {
  const pressed = Math.sqrt(fallSpeed(water, all, gravity, materials) ** 2 + porousLoss(options));
  const fastest = Math.max(pressed, givenSpeed(options), wallSpeed) || 0.1;
  const { scheme = 'weakly-compressible', spacing, step = 0 } = options;
  const speed = (scheme === 'incompressible' ? INCOMPRESSIBLE_SPEED_OVER_FLOW : SOUND_OVER_FLOW) * fastest;
  const suited = Math.max(LEAST_SPEED_OVER_FLOW * fastest, Math.min(speed, (COURANT_NUMBER * spacing) / step));
  return Number((scheme === 'incompressible' ? suited : speed).toPrecision(3));
}

/** A flat impact that the ordinary sound speed can bear is no harder than the rest of the flow. */
export const notableDemands = (demands: readonly SoundSpeedDemand[], ordinary: number): SoundSpeedDemand[] =>
  demands.filter(({ cause, soundSpeed }) => cause !== 'flat-impact' || soundSpeed > MARGIN * ordinary);

/** Raises the ordinary sound speed to the demands, as far as a given step stays stable. */
export function automaticSoundSpeed(
  ordinary: number,
  demands: readonly SoundSpeedDemand[],
  { step = 0 }: FluidOptions,
  spacing: number,
  materials: Materials,
): number {
  let speed = Math.min(WATER_SOUND_SPEED, Math.max(0, ...demands.map(({ soundSpeed }) => soundSpeed)));
  while (speed > MARGIN * ordinary && stepsAt(speed, spacing, materials).stepLimit < step * MARGIN) speed /= MARGIN;
  return speed > MARGIN * ordinary ? Number(speed.toPrecision(3)) : ordinary;
}
