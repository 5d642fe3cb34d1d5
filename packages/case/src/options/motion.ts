import { poseOf, type RigidMotion } from '@hydroflex/geometry';
import type { CaseFile } from '../case-file.ts';
import type { MotionSpec } from '../schema/motion.ts';
import { timeFunction } from './time-function.ts';

/** Builds a motion that first rotates about the given axis, and then translates. */
export function buildMotion(input: CaseFile, key: string, { translate, rotate }: MotionSpec): RigidMotion {
  const [x, y, z] = (translate ?? [0, 0, 0]).map((spec, axis) =>
    timeFunction(input, `${key}.translate.${axis}`, spec, 'length'),
  );
  const angle = timeFunction(input, `${key}.rotate.angle`, rotate?.angle ?? 0, 'angle');
  return (t) => poseOf(rotate?.about ?? [0, 0, 0], rotate?.axis ?? [0, 0, 1], angle(t), [x(t), y(t), z(t)]);
}
