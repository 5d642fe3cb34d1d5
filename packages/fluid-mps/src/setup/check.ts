import type { Surface } from '@hydroflex/geometry';
import { LARGEST_RADIUS, LEAST_RADIUS } from '../../kernels/constants.ts';
import { FluidSetupError } from '../errors.ts';
import type { FluidOptions } from '../types.ts';
import { checkPhysics } from './check-physics.ts';
import { MAX_THREADS, MAX_TRIANGLES } from './limits.ts';

function checkSurface(option: string, { positions, triangles }: Surface): void {
  if (triangles.length > 3 * MAX_TRIANGLES) {
    const problem = `has ${triangles.length / 3} triangles, and the limit is ${MAX_TRIANGLES}; export it more coarsely`;
    throw new FluidSetupError(option, problem);
  }
  if (positions.length % 3 !== 0 || triangles.length % 3 !== 0 || triangles.some((at) => 3 * at >= positions.length)) {
    throw new FluidSetupError(option, 'needs three coordinates per vertex, and three existing vertices per triangle');
  }
  if (!positions.every(Number.isFinite))
    throw new FluidSetupError(option, 'has a coordinate that is not a finite number');
}

export function checkOptions(options: FluidOptions): void {
  for (const key of ['spacing', 'density', 'soundSpeed', 'duration'] as const) {
    const value = options[key] ?? (key === 'soundSpeed' || key === 'duration' ? 1 : Number.NaN);
    if (!(value > 0 && value < Infinity)) throw new FluidSetupError(key, `must be a number above 0, not ${value}`);
  }
  if (!(options.kinematicViscosity >= 0 && options.kinematicViscosity < Infinity)) {
    throw new FluidSetupError('kinematicViscosity', `must be a number of 0 or more, not ${options.kinematicViscosity}`);
  }
  if (options.gravity && !options.gravity.every(Number.isFinite)) {
    throw new FluidSetupError('gravity', 'must be three finite numbers');
  }
  const { threads = 1 } = options;
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS)) {
    throw new FluidSetupError('threads', `must be a whole number from 1 to ${MAX_THREADS}, not ${threads}`);
  }
  if (options.fill.length === 0 && !options.inlets?.length) {
    throw new FluidSetupError('fill', 'is empty; add a box, another shape, or an inlet');
  }
  const { radius = LEAST_RADIUS } = options.method ?? {};
  if (!(radius >= LEAST_RADIUS && radius <= LARGEST_RADIUS)) {
    throw new FluidSetupError(
      'method.radius',
      `must be from ${LEAST_RADIUS} to ${LARGEST_RADIUS} spacings, not ${radius}`,
    );
  }
  checkPhysics(options);
  for (const [index, wall] of (options.walls ?? []).entries()) checkSurface(`walls.${index}`, wall.surface);
  for (const [index, wet] of (options.structures ?? []).entries()) checkSurface(`structures.${index}`, wet.mesh);
  for (const [index, fill] of options.fill.entries()) {
    if ('surface' in fill) checkSurface(`fill.${index}`, fill.surface);
  }
}
