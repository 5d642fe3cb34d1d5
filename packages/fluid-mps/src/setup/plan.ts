// Settles all that the options leave open.

import { type Box, boundsOf, perAxis, subtract, type Vec3 } from '@hydroflex/geometry';
import { VERLET_SKIN } from '../../kernels/constants.ts';
import { cornersOfSlab, type Source } from '../borders/openings.ts';
import { periodsOf } from '../borders/periods.ts';
import { type Sink, sinkOf } from '../borders/sinks.ts';
import { FluidSetupError } from '../errors.ts';
import type { FluidOptions, FluidPlan } from '../types.ts';
import { checkOptions } from './check.ts';
import { demandsOf } from './demands/demands.ts';
import { automaticDomain } from './domain.ts';
import { forecastOf } from './forecast.ts';
import { bytesPerParticle, capacityFor } from './limits.ts';
import { type Materials, materialsOf } from './materials.ts';
import { boxAround, type Obstacle, obstaclesOf } from './obstacles.ts';
import { radiusOf } from './radius.ts';
import { type Seed, seedOf } from './seed.ts';
import { midWidthOf } from './shapes.ts';
import { automaticSoundSpeed, givenSpeed, notableDemands, ordinarySoundSpeed } from './sound-speed.ts';
import { surveyWall } from './survey.ts';
import { stepsAt } from './time-step.ts';

export interface Setup {
  readonly options: FluidOptions;
  readonly plan: FluidPlan;
  readonly seed: Seed;
  readonly dimensions: 2 | 3;
  readonly gravity: Vec3;
  readonly materials: Materials;
  readonly obstacles: readonly Obstacle[];
  readonly sources: readonly Source[];
  readonly sinks: readonly Sink[];
  /** The most particles that a process may ever hold, with those that flow in and the ghosts. */
  readonly capacity: number;
}

function capacityOf(options: FluidOptions, seed: Seed, domain: Box): number {
  const { duration = 1, dimensions } = options;
  const inflow = seed.sources.reduce((sum, it) => sum + it.layerCount * (it.lastLayer(duration) + 8), 0);
  const sides = subtract(domain.max, domain.min).filter((_, axis) => dimensions !== 2 || axis !== 1);
  const room = sides.reduce((product, side) => (product * side) / seed.spacing, 1);
  let count = seed.count + Math.min(inflow, room);
  for (const { axis, min, max } of periodsOf(options)) {
    const borders = (radiusOf(options) + VERLET_SKIN) * seed.spacing;
    if (max - min < borders) {
      throw new FluidSetupError(
        `periodic.${'xyz'[axis]}`,
        `must span at least ${Number(borders.toPrecision(3))} m at this spacing`,
      );
    }
    // All the water may gather at a border, and old ghosts stay until the sort.
    count *= max - min < 2 * borders ? 5 : 3;
  }
  return Math.max(Math.ceil(seed.count / (options.processes ?? 1)), capacityFor(count, options.processes));
}

export function setUp(options: FluidOptions): Setup {
  checkOptions(options);
  const { dimensions = 3, spacing, duration = 1 } = options;
  const flat = dimensions === 2;
  const given = options.gravity ?? [0, 0, -9.81];
  const gravity = perAxis((axis) => (flat && axis === 1 ? 0 : given[axis]));
  const midWidth = midWidthOf(options.fill, options.inlets);
  const resolution = { spacing, midWidth: flat ? midWidth : undefined };
  const surveys = (options.walls ?? []).map((wall, k) => surveyWall(wall, duration, flat, `walls.${k}.motion`));
  const [materials, obstacles] = [materialsOf(options), obstaclesOf(options, resolution.midWidth)];
  const seed = seedOf(options, materials, obstacles, resolution, gravity);
  const sinks = (options.outlets ?? []).map((outlet, k) =>
    sinkOf(outlet, { ...resolution, spacing: seed.spacing }, options, obstacles, `outlets.${k}`),
  );

  const meshes = (options.structures ?? []).map(({ mesh }) => boundsOf(mesh.positions));
  const exits = sinks.map(({ gone }) =>
    boundsOf(cornersOfSlab(gone).flatMap(([x, y, z]) => [x, resolution.midWidth ?? y, z])),
  );
  const all = boxAround([seed.bounds, ...surveys.map(({ bounds }) => bounds), ...meshes, ...exits]);
  const wallSpeed = Math.max(0, ...surveys.map(({ speed }) => speed));
  const ordinary = ordinarySoundSpeed(options, materials, seed.bounds, all, gravity, wallSpeed);
  const demands = notableDemands(demandsOf(options, materials, obstacles, seed.bounds), ordinary);
  const soundSpeed = options.soundSpeed ?? automaticSoundSpeed(ordinary, demands, options, seed.spacing, materials);
  const domain = options.domain ?? automaticDomain(options, all, gravity, givenSpeed(options));
  const overlaps = (axis: number): boolean =>
    domain.min[axis] < seed.bounds.max[axis] && domain.max[axis] > seed.bounds.min[axis];
  if (!(flat ? [0, 2] : [0, 1, 2]).every(overlaps)) {
    throw new FluidSetupError('domain', 'holds none of the fluid; enlarge it, or leave it out');
  }

  const plan: FluidPlan = {
    particles: seed.count,
    soundSpeed,
    demands,
    ...stepsAt(soundSpeed, seed.spacing, materials),
    domain,
    midWidth,
    outermost: seed.outermost,
    missedGaps: seed.missedGaps,
    volumes: seed.volumes,
    memoryBytes: seed.count * bytesPerParticle(options),
    ...(seed.sources.length + sinks.length > 0 && { forecast: forecastOf(options, seed, sinks) }),
  };
  const capacity = capacityOf(options, seed, domain);
  return { options, plan, seed, dimensions, gravity, materials, obstacles, sources: seed.sources, sinks, capacity };
}

/**
 * Returns the particle count, sound speed, step and domain of some options without running. Throws `FluidSetupError`.
 */
export const planFluid = (options: FluidOptions): FluidPlan => setUp(options).plan;
