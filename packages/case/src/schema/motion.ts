import { z } from 'zod';
import { timeValue } from './time-value.ts';
import { direction, point, triple } from './values.ts';

export const motion = z
  .strictObject({
    translate: triple(timeValue('length')).optional(),
    rotate: z.strictObject({ about: point, axis: direction, angle: timeValue('angle') }).optional(),
  })
  .refine(({ translate, rotate }) => translate || rotate, 'needs translate, rotate or both');

export type MotionSpec = z.output<typeof motion>;
