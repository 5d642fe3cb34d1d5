import { scale, type Vec3 } from '@hydroflex/geometry';
import type { Varying } from '../types.ts';

/** When loads and supports are read, and what share of the constant and of the varying ones acts. */
export interface Instant {
  readonly time: number;
  readonly constant: number;
  readonly varying: number;
}

export const atTime = (time: number): Instant => ({ time, constant: 1, varying: 1 });

/** In a static analysis. */
export const atLoadFactor = (factor: number): Instant => ({ time: factor, constant: factor, varying: 1 });

/** On the way to the equilibrium from which a dynamic run starts. */
export const beforeStart = (factor: number): Instant => ({ time: 0, constant: factor, varying: factor });

export const scalarAt = (value: Varying<number>, instant: Instant): number =>
  typeof value === 'function' ? instant.varying * value(instant.time) : instant.constant * value;

export const vectorAt = (value: Varying<Vec3>, instant: Instant): Vec3 =>
  typeof value === 'function' ? scale(value(instant.time), instant.varying) : scale(value, instant.constant);
