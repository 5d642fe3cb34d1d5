import { scale, type Vec3 } from '@hydroflex/geometry';
import type { Varying } from '../types.ts';

/**
 * An instant gives the time at which loads and supports are read, and the factors on the constant and on the varying
 * ones.
 */
export interface Instant {
  readonly time: number;
  readonly constant: number;
  readonly varying: number;
}

export const atTime = (time: number): Instant => ({ time, constant: 1, varying: 1 });

/** A static analysis scales constant loads by the load factor, and passes it to varying ones as their time. */
export const atLoadFactor = (factor: number): Instant => ({ time: factor, constant: factor, varying: 1 });

/** The search for a dynamic run's initial equilibrium scales all the loads of time 0 by the load factor. */
export const beforeStart = (factor: number): Instant => ({ time: 0, constant: factor, varying: factor });

export const scalarAt = (value: Varying<number>, instant: Instant): number =>
  typeof value === 'function' ? instant.varying * value(instant.time) : instant.constant * value;

export const vectorAt = (value: Varying<Vec3>, instant: Instant): Vec3 =>
  typeof value === 'function' ? scale(value(instant.time), instant.varying) : scale(value, instant.constant);
