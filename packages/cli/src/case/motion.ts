import { poseOf, type RigidMotion } from '@hydroflex/geometry';
import { z } from 'zod';
import type { CaseFile } from './case-file.ts';
import { timeFunction, timeValue } from './time-value.ts';
import { direction, point, triple } from './values.ts';

export const motion = z
  .strictObject({
    translate: triple(timeValue('length')).optional(),
    rotate: z.strictObject({ about: point, axis: direction, angle: timeValue('angle') }).optional(),
  })
  .refine(({ translate, rotate }) => translate || rotate, 'needs translate, rotate or both');

/** The body turns about the given line, and is then shifted. */
export function buildMotion(input: CaseFile, key: string, { translate, rotate }: z.output<typeof motion>): RigidMotion {
  const [x, y, z] = (translate ?? [0, 0, 0]).map((spec, axis) =>
    timeFunction(input, `${key}.translate.${axis}`, spec, 'length'),
  );
  const angle = timeFunction(input, `${key}.rotate.angle`, rotate?.angle ?? 0, 'angle');
  return (t) => poseOf(rotate?.about ?? [0, 0, 0], rotate?.axis ?? [0, 0, 1], angle(t), [x(t), y(t), z(t)]);
}
