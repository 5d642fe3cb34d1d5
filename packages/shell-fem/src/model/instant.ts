import { scale, type Vec3 } from '@hydroflex/geometry';
import type { Varying } from '../types.ts';

/** When loads and supports are read, and what share of the constant and of the varying ones acts. */
export interface Instant {
  readonly time: number;
  readonly constant: number;
  readonly varying: number;
}

export const atTime = (time: number): Instant => ({ time, constant: 1, varying: 1 });

export const scalarAt = (value: Varying<number>, instant: Instant): number =>
  typeof value === 'function' ? instant.varying * value(instant.time) : instant.constant * value;

export const vectorAt = (value: Varying<Vec3>, instant: Instant): Vec3 =>
  typeof value === 'function' ? scale(value(instant.time), instant.varying) : scale(value, instant.constant);
