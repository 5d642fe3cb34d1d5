import type { CaseSetup } from '../case-setup.ts';

export function checkBodies({ input }: CaseSetup): void {
  const { bodies = [], walls, structures, analysis } = input.data;
  if (bodies.length > 0 && analysis.type !== 'dynamic')
    input.error('analysis.type', 'must be dynamic in a case with bodies');
  for (const [index, { name }] of bodies.entries()) {
    if (![...walls, ...structures].some((other) => other.name === name)) continue;
    input.error(`bodies.${index}.name`, 'is also the name of a wall or a structure; give each its own name');
  }
}
