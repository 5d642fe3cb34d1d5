// The equations of a step, over all pairs and in double precision, with walls as explicit mirrored particles. The
// kernels reflect the particle instead, and use lists, single precision and vectors. Lengths are in spacings, speeds in
// sound speeds. Equation numbers are those of Amaro Junior et al. (2022).
import { add, cross, dot, length, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import type { Method } from '../src/index.ts';
import { type Particle, total } from './scenes.ts';

/** An endless wall. Walls meet at 180° over a whole number, and under gravity only at right angles. */
export interface Plane {
  readonly point: Vec3;
  /** Into the water. */
  readonly normal: Vec3;
  readonly velocity: Vec3;
  readonly noSlip: boolean;
}

export interface Constants {
  readonly dimensions: 2 | 3;
  readonly method: Method;
  readonly step: number;
  readonly gravity: Vec3;
  /** So high that the flow along a wall is laminar. */
  readonly viscosity: number;
  readonly radius: number;
  readonly bulkViscosity: number;
  readonly diffusionTime: number;
  readonly anchoring: number;
  readonly anchorRange: number;
  readonly collisionRate: number;
  readonly leastCollisionPressure: number;
  /** The mean compression at the start, which the lattice stands for. */
  readonly restCompression: number;
}

export interface State extends Particle {
  readonly compression: number;
}

interface Neighbour extends Particle {
  /** The velocity that viscosity sees. */
  readonly dragging: Vec3;
  readonly mirrors: readonly Plane[];
}

export const compressionAt = (pressure: number): number => (1 + 7 * pressure) ** (1 / 7) - 1;
const taitPressure = (compression: number): number => ((1 + compression) ** 7 - 1) / 7; // Eq. 10

const heightOver = ({ point, normal }: Plane, position: Vec3): number => dot(subtract(position, point), normal);

function mirrored(source: Neighbour, plane: Plane): Neighbour {
  const { normal, velocity: wall, noSlip } = plane;
  const bounced = (velocity: Vec3): Vec3 =>
    subtract(velocity, scale(normal, 2 * dot(subtract(velocity, wall), normal)));
  return {
    position: subtract(source.position, scale(normal, 2 * heightOver(plane, source.position))),
    velocity: bounced(source.velocity),
    dragging: noSlip ? subtract(scale(wall, 2), source.dragging) : bounced(source.dragging),
    pressure: source.pressure,
    mirrors: [...source.mirrors, plane],
  };
}

/** A particle, and all that a kaleidoscope of the planes makes of it. */
function withGhosts(particle: Particle, planes: readonly Plane[]): Neighbour[] {
  const found: Neighbour[] = [{ ...particle, dragging: particle.velocity, mirrors: [] }];
  for (const source of found) {
    for (const ghost of planes.map((plane) => mirrored(source, plane))) {
      if (found.every(({ position }) => length(subtract(position, ghost.position)) > 1e-9)) found.push(ghost);
    }
  }
  return found;
}

/** The weight ω, and the weight of the summed density, up to a factor each. */
function weightsAt(distance: number, { radius, method }: Constants): { weight: number; kernel: number } {
  if (distance >= radius) return { weight: 0, kernel: 0 };
  const q = distance / radius;
  if (method.weight === 'rational') return { weight: 1 / q - 1, kernel: 1 / q - 1 }; // Eq. 2
  // That weight is Wendland's function, and ω/r its slope.
  return { weight: distance ** 2 * (1 - q) ** 3, kernel: ((1 - q) ** 4 * (1 + 4 * q) * radius ** 2) / 20 };
}

/** The operators' scales, from a full lattice (Eqs. 3 and 8). */
function scalesOf(constants: Constants) {
  const steps = [-3, -2, -1, 0, 1, 2, 3];
  const distances = steps
    .flatMap((x) => (constants.dimensions === 3 ? steps : [0]).flatMap((y) => steps.map((z) => Math.hypot(x, y, z))))
    .filter((distance) => distance > 0);
  const sum = (term: (distance: number) => number): number => distances.reduce((all, it) => all + term(it), 0);
  const gradient = constants.dimensions / sum((it) => weightsAt(it, constants).weight);
  const fullKernelSum = sum((it) => weightsAt(it, constants).kernel);
  return {
    gradient,
    laplacian: (2 * constants.dimensions) / sum((it) => it ** 2 * weightsAt(it, constants).weight),
    fullKernelSum,
    density: constants.method.weight === 'rational' ? 1 / fullKernelSum : gradient,
  };
}

/** The acceleration along the pair's offset, per length of it. */
function collision(distance: number, separating: number, pairPressure: number, constants: Constants): number {
  const { method, step, collisionRate, leastCollisionPressure } = constants;
  const softened = distance ** 2 + (method.weight === 'rational' ? 0 : 0.02);
  const approach = Math.min(0, separating);
  if (method.collision === 'pairwise') return distance > 0.85 ? 0 : (((1 + 0.2) / 2 / step) * approach) / softened; // Eq. 9
  const wendland = (r: number): number => Math.max(0, 1 - r) ** 4 * (1 + 4 * r);
  const chi = Math.sqrt(wendland(distance) / wendland(0.5));
  const repulsion = Math.max(0, chi - 0.2) * Math.max(0.2 * pairPressure, leastCollisionPressure);
  return (Math.min(1, chi) * collisionRate * approach - repulsion) / softened;
}

/** Eq. 38, which goes with the pairwise collision. */
function wallRepulsion(plane: Plane, position: Vec3, topSpeed: number): Vec3 {
  const height = heightOver(plane, position);
  const force = (topSpeed ** 2 / height) * ((0.5 / height) ** 4 - (0.5 / height) ** 2);
  return scale(plane.normal, Math.min(Math.max(0, force), topSpeed ** 2));
}

type Matrix = readonly Vec3[];
const AXES: Matrix = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const times = (rows: Matrix, vector: Vec3) => rows.map((row) => dot(row, vector)) as unknown as Vec3;

/** The renormalisation matrix at a place. A mirrored particle gets its own from its own neighbours, like any other. */
function renormalisation(
  position: Vec3,
  everyone: readonly Neighbour[],
  gradient: number,
  constants: Constants,
): Matrix {
  const pairs = everyone
    .map((other) => subtract(other.position, position))
    .filter((offset) => length(offset) < constants.radius)
    .map((offset) => {
      const distance = Math.sqrt(dot(offset, offset) + 1e-4);
      return { offset, factor: (gradient * weightsAt(distance, constants).weight) / distance ** 2 };
    });
  const [a, b, c] = AXES.map((axis, k) =>
    k === 1 && constants.dimensions === 2
      ? axis
      : total(pairs.map(({ offset, factor }) => scale(offset, factor * offset[k]))),
  );
  const determinant = dot(a, cross(b, c));
  const [none, full] = [0.6, 0.8].map((bound) => bound ** (constants.dimensions / 2));
  const fraction = Math.max(0, Math.min(1, (determinant - none) / (full - none)));
  if (fraction === 0) return AXES;
  return [cross(b, c), cross(c, a), cross(a, b)].map((row, k) =>
    add(scale(row, fraction / determinant), scale(AXES[k], 1 - fraction)),
  );
}

export function stepAllPairs(
  states: readonly State[],
  planes: readonly Plane[],
  constants: Constants,
  topSpeed: number,
): State[] {
  const { step, gravity, viscosity, method } = constants;
  const scales = scalesOf(constants);
  const everyone = states.flatMap((state) => withGhosts(state, planes));
  const matrices = new Map<Vec3, Matrix>();
  const matrixAt = (position: Vec3): Matrix => {
    if (method.operators !== 'corrected') return AXES;
    if (!matrices.has(position))
      matrices.set(position, renormalisation(position, everyone, scales.gradient, constants));
    return matrices.get(position);
  };
  return states.map((own) => {
    const forces = [gravity];
    let [rate, excess, kernelSum] = [0, 0, 0];
    for (const other of everyone) {
      const offset = subtract(other.position, own.position);
      // The kernels' guard against two particles in one place.
      const distance = Math.sqrt(dot(offset, offset) + 1e-4);
      if (other.position === own.position || distance >= constants.radius) continue;
      const { weight, kernel } = weightsAt(distance, constants);
      // Behind a wall, the pressure goes on rising as it does in still water.
      const behind = other.mirrors.reduce((sum, { normal }) => sum + dot(gravity, normal) * dot(offset, normal), 0);
      const pairPressure = Math.max(0, own.pressure + other.pressure + behind);
      const separating = dot(subtract(other.velocity, own.velocity), offset);
      const pushing = (scales.gradient * weight * pairPressure) / distance ** 2; // Eq. 13
      const along = scale(add(times(matrixAt(own.position), offset), times(matrixAt(other.position), offset)), 0.5);
      forces.push(scale(offset, collision(distance, separating, pairPressure, constants)), scale(along, -pushing));
      forces.push(scale(subtract(other.dragging, own.velocity), viscosity * scales.laplacian * weight)); // Eq. 7
      rate -= (scales.gradient * weight * dot(subtract(other.velocity, own.velocity), along)) / distance ** 2; // Eq. 21
      kernelSum += kernel;
      const hydrostatic = Math.max(-own.pressure, Math.min(other.pressure, dot(gravity, offset)));
      if (other.mirrors.length === 0) excess += weight * (other.pressure - own.pressure - hydrostatic); // Eq. 20
    }
    if (method.collision === 'pairwise') forces.push(...planes.map((it) => wallRepulsion(it, own.position, topSpeed)));

    const diffusion = (constants.diffusionTime / Math.max(1, 6 * own.pressure + 0.75)) * scales.laplacian * excess;
    const gap = scales.density * (kernelSum - scales.fullKernelSum) + constants.restCompression - own.compression;
    const anchoring = gap > -constants.anchorRange ? constants.anchoring * gap : 0;
    const compression = own.compression + step * (rate + diffusion) + anchoring; // Eq. 19
    const velocity = add(own.velocity, scale(total(forces), step)); // Eq. 11
    return {
      position: add(own.position, scale(velocity, step)), // Eq. 12
      velocity,
      compression,
      pressure: Math.max(0, taitPressure(compression) + constants.bulkViscosity * rate),
    };
  });
}
