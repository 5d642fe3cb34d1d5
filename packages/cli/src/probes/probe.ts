import type { Awaitable } from '@hydroflex/coupler';
import { IDENTITY_POSE, type RigidMotion } from '@hydroflex/geometry';
import { z } from 'zod';
import type { Dimension } from '../case/units.ts';
import { name, nameIn } from '../case/values.ts';
import type { Model } from '../model.ts';

/** An entry of `probes`, with the further keys of its type. */
export interface ProbeSpec {
  readonly name: string;
  readonly type: string;
  readonly [key: string]: unknown;
}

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
  readonly schema: z.ZodObject;
}

export const XYZ = ['x', 'y', 'z'] as const;

/** A probe type that takes `keys` besides its name and type. */
export function defineProbe<Keys extends z.ZodRawShape>(
  probe: ProbeBehaviour<z.output<z.ZodObject<Keys>>> & { readonly keys: Keys },
): ProbeType {
  const schema = z.strictObject({ name, type: z.literal(probe.type), ...probe.keys });
  return { ...probe, schema, attach: probe.attach as unknown as ProbeType['attach'] };
}

/** The `frame` key: the wall that a probe rides with. */
export const frame = nameIn('walls').optional();

/** The motion of the wall that `frame` names; rest, without one. */
export const frameMotion = ({ walls }: Model, frame?: string): RigidMotion =>
  walls.find((wall) => wall.name === frame)?.motion ?? (() => IDENTITY_POSE);
