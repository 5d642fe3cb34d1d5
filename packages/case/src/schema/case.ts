import { z } from 'zod';
import { bodySections } from './bodies.ts';
import { couplingSections } from './coupling.ts';
import { fluidSections } from './fluid.ts';
import { probe } from './probes.ts';
import { structureSections } from './structures.ts';
import { formatOne, isMap, name, namedList, nonNegative, positive, vector } from './values.ts';

const output = z.strictObject({
  probeInterval: positive('time').optional(),
  frameInterval: nonNegative('time').optional(),
  checkpointInterval: nonNegative('time').optional(),
});

/**
 * Checks that the sections fit each other. It runs beside the other checks, so any value may still be of the wrong
 * type.
 */
function checkSections(data: Record<string, unknown>, context: z.RefinementCtx): void {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: 'custom', path, message });
  const items = (list: unknown): Record<string, unknown>[] => (Array.isArray(list) ? list.filter(isMap) : []);
  const isDynamic = !isMap(data.analysis) || !['static', 'modal'].includes(String(data.analysis.type));
  if (data.fluid === undefined && items(data.structures).length + items(data.bodies).length === 0) {
    refuse(['fluid'], 'is missing; a case needs a fluid, a structure or a body');
  }
  if (isDynamic && data.time === undefined) refuse(['time'], 'is missing; give the end, such as time: { end: 1 s }');
  if (!isDynamic && data.fluid !== undefined) refuse(['analysis', 'type'], 'must be dynamic in a case with a fluid');
  const walls = new Set(items(data.walls).map((wall) => wall.name));
  items(data.structures).forEach((structure, index) => {
    if (typeof structure.name !== 'string' || !walls.has(structure.name)) return;
    refuse(['structures', index, 'name'], 'is also the name of a wall; give each its own name');
  });
}

/** The schema joins the general keys with the sections that the other files of this folder define. */
export const caseSchema = z
  .strictObject({
    format: formatOne.default(1),
    name,
    dimensions: z.literal([2, 3]).default(3),
    gravity: vector('acceleration').default([0, 0, -9.81]),
    time: z.strictObject({ end: positive('time'), step: positive('time').optional() }).optional(),
    ...fluidSections,
    ...structureSections,
    ...bodySections,
    ...couplingSections,
    probes: namedList(probe).default([]),
    output: output.default({}),
  })
  .superRefine(checkSections, { when: ({ value }) => isMap(value) });

export type Case = z.output<typeof caseSchema>;
