// Settles all that the options leave open.
import { add, type Box, boundsOf, dot, length, perAxis, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { FluidSetupError } from '../errors.ts';
import type { FluidOptions, FluidPlan } from '../types.ts';
import { checkOptions } from './check.ts';
import { BYTES_PER_PARTICLE } from './limits.ts';
import { boxAround, obstaclesOf } from './obstacles.ts';
import { type Seed, seedOf } from './seed.ts';
import { midWidthOf } from './shapes.ts';
import { cornersOf, surveyWall } from './survey.ts';

export interface Setup {
  readonly options: FluidOptions;
  readonly plan: FluidPlan;
  readonly seed: Seed;
  readonly dimensions: 2 | 3;
  readonly gravity: Vec3;
}

/** c·Δt/l0: the automatic one, and the largest that is stable. */
const COURANT = { automatic: 0.375, limit: 0.45 };
/** ν·Δt/l0², likewise. */
const VISCOUS = { automatic: 0.125, limit: 0.25 };
/** Keeps the density within about 1% of rest. */
const SOUND_OVER_FLOW = 10;

function automaticSoundSpeed({ fill }: FluidOptions, water: Box, all: Box, gravity: Vec3, wallSpeed: number): number {
  const potentials = (box: Box): number[] => cornersOf(box).map((corner) => -dot(gravity, corner));
  const fall = Math.max(...potentials(water)) - Math.min(...potentials(all));
  const fastest = Math.max(Math.sqrt(fall), wallSpeed, ...fill.map(({ velocity }) => length(velocity ?? [0, 0, 0])));
  return Number((SOUND_OVER_FLOW * (fastest || 0.1)).toPrecision(3));
}

function automaticDomain(options: FluidOptions, all: Box, gravity: Vec3): Box {
  const { fill, walls = [], structures = [], duration = 1, spacing } = options;
  const size = length(subtract(all.max, all.min));
  const margin = scale([1, 1, 1], 0.25 * size + 4 * spacing);
  const shifted = (shift: Vec3): Box => ({ min: add(all.min, shift), max: add(all.max, shift) });
  const speed = Math.max(...fill.map(({ velocity }) => length(velocity ?? [0, 0, 0])));
  const g = length(gravity);
  const reaches = [all];
  if (g > 0) reaches.push(shifted(scale(gravity, -(2 * size + speed ** 2 / g) / g)));
  if (walls.length + structures.length === 0) {
    // With nothing to hold it, the water flies freely and spreads.
    const flight = speed * duration + size;
    reaches.push(
      shifted(scale(gravity, duration ** 2 / 2)),
      shifted([flight, flight, flight]),
      shifted([-flight, -flight, -flight]),
    );
  }
  const { min, max } = boxAround(reaches);
  return { min: subtract(min, margin), max: add(max, margin) };
}

export function setUp(options: FluidOptions): Setup {
  checkOptions(options);
  const { dimensions = 3, spacing, kinematicViscosity, duration = 1 } = options;
  const flat = dimensions === 2;
  const given = options.gravity ?? [0, 0, -9.81];
  const gravity = perAxis((axis) => (flat && axis === 1 ? 0 : given[axis]));
  const midWidth = midWidthOf(options.fill);
  const surveys = (options.walls ?? []).map((wall, k) => surveyWall(wall, duration, flat, `walls.${k}.motion`));
  const seed = seedOf(options, obstaclesOf(options), { spacing, midWidth: flat ? midWidth : undefined }, gravity);

  const meshes = (options.structures ?? []).map(({ mesh }) => boundsOf(mesh.positions));
  const all = boxAround([seed.bounds, ...surveys.map(({ bounds }) => bounds), ...meshes]);
  const wallSpeed = Math.max(0, ...surveys.map(({ speed }) => speed));
  const soundSpeed = options.soundSpeed ?? automaticSoundSpeed(options, seed.bounds, all, gravity, wallSpeed);
  const domain = options.domain ?? automaticDomain(options, all, gravity);
  const overlaps = (axis: number): boolean =>
    domain.min[axis] < seed.bounds.max[axis] && domain.max[axis] > seed.bounds.min[axis];
  if (!(flat ? [0, 2] : [0, 1, 2]).every(overlaps)) {
    throw new FluidSetupError('domain', 'holds none of the fluid; enlarge it, or leave it out');
  }

  // Sound and viscosity act on the same shortest waves, so their rates add.
  const stepFor = (key: 'automatic' | 'limit'): number =>
    1 / Math.hypot(soundSpeed / (COURANT[key] * seed.spacing), kinematicViscosity / (VISCOUS[key] * seed.spacing ** 2));
  const plan: FluidPlan = {
    particles: seed.count,
    soundSpeed,
    step: Number(stepFor('automatic').toPrecision(4)),
    stepLimit: stepFor('limit'),
    domain,
    midWidth,
    memoryBytes: seed.count * BYTES_PER_PARTICLE,
  };
  return { options, plan, seed, dimensions, gravity };
}

/** What the options come to, without running. Throws `FluidSetupError`. */
export const planFluid = (options: FluidOptions): FluidPlan => setUp(options).plan;
