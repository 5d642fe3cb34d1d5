import type { CaseSetup } from '../case-setup.ts';

export function checkStructures({ input, structures }: CaseSetup): void {
  const { analysis } = input.data;
  input.data.structures.forEach((spec, index) => {
    if (!('external' in spec) || analysis.type === 'dynamic') return;
    input.error(`structures.${index}.external`, `serves only a dynamic analysis, and this one is ${analysis.type}`);
  });
  for (const { key, solver } of structures) {
    if (analysis.type !== 'modal') input.attempt(key, () => solver?.checkFor(analysis.type as 'static' | 'dynamic'));
    else if (solver?.statistics().unknowns === 0)
      input.error(`${key}.supports`, 'fix every node, so there is no mode; free some');
  }
}
