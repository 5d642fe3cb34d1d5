import { type Box, dot, length, perAxis, subtract, type Vec3 } from '@hydroflex/geometry';
import { FORM_DRAG, VISCOUS_DRAG } from '../../kernels/terms/layout.ts';
import type { FluidOptions } from '../types.ts';
import type { Materials } from './materials.ts';
import { boundsOfFill } from './shapes.ts';
import { cornersOf } from './survey.ts';

/**
 * Sound this much faster than the flow keeps the density within about 1% of rest. The incompressible scheme has no sound,
 * and the same speed is that at which it mends a divergence.
 */
const SOUND_OVER_FLOW = { 'weakly-compressible': 10, incompressible: 6 };
/** As far as the incompressible scheme lowers that, to suit a given step. */
const LEAST_OVER_FLOW = 4;

/** c·Δt/l0: the automatic one, and the largest that is stable. */
export const COURANT = { automatic: 0.375, limit: 0.45 };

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
        (solid * (VISCOUS_DRAG * kinematicViscosity * solid + FORM_DRAG * length(flow))) / porosity ** 3;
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

/** `water` and `all` bound the water at the start, and all the geometry. */
export function automaticSoundSpeed(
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
  const speed = SOUND_OVER_FLOW[scheme] * fastest;
  const suited = Math.max(LEAST_OVER_FLOW * fastest, Math.min(speed, (COURANT.automatic * spacing) / step));
  return Number((scheme === 'incompressible' ? suited : speed).toPrecision(3));
}
