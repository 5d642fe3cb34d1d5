import type { Dimension } from '@hydroflex/common/dimensions';
import type { Awaitable } from '@hydroflex/coupler';
import { IDENTITY_POSE, type RigidMotion } from '@hydroflex/geometry';
import type { Context, Model } from '../model.ts';
import type { ProbeSpec } from '../options.ts';
import { nameIn, optional, type ProbeKeys, type ValuesOf } from './keys.ts';

/** One value for each of the probe's columns. It is called once for each row, in order. */
export type ProbeReader = (time: number) => Awaitable<readonly number[]>;

interface ProbeBehaviour<Spec> {
  readonly type: string;
  /** What follows `name.` in each column's heading. Default: one column, headed `name`. */
  readonly components?: readonly string[];
  readonly dimension: Dimension;
  /**
   * Throws `InputError` if the model has nothing to read. What a reader carries from one row to the next goes in
   * `memory`, which checkpoints keep.
   */
  attach(spec: Spec, model: Model, memory: number[]): ProbeReader;
}

export interface ProbeType extends ProbeBehaviour<ProbeSpec> {
  readonly keys: ProbeKeys;
}

export const XYZ = ['x', 'y', 'z'] as const;

/** A probe type that takes `keys` besides its name and type. */
export function defineProbe<Keys extends ProbeKeys>(
  probe: ProbeBehaviour<ValuesOf<Keys>> & { readonly keys: Keys },
): ProbeType {
  return { ...probe, attach: probe.attach as unknown as ProbeType['attach'] };
}

/** The `frame` key: the wall that a probe rides with. */
export const frame = optional(nameIn('walls'));

/** Returns the motion of the wall that `frame` names, or no motion if it names none. */
export const frameMotion = ({ options }: Context, frame?: string): RigidMotion =>
  options.walls.find((wall) => wall.name === frame)?.motion ?? (() => IDENTITY_POSE);
