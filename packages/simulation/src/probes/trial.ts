import type { Setup } from '../model.ts';
import { fluidProbes } from './fluid.ts';
import { typeOf } from './probe-set.ts';

/**
 * Attaches each probe as a run would, and records its faults, without making the fluid or contacting an external
 * solver. `isOnThreads` says that a run would move each built-in structure to a thread of its own.
 */
export function tryProbes(setup: Setup, isOnThreads: boolean): void {
  const { options, diagnostics } = setup;
  const structures = setup.structures.map((it) => (isOnThreads ? { ...it, solver: undefined } : it));
  options.probes.forEach((spec, index) => {
    const type = typeOf(spec);
    if (options.fluid && fluidProbes.includes(type)) return;
    const isBuilt = spec.of === undefined || structures.some(({ participant }) => participant.name === spec.of);
    const isExternal = options.structures.some((it) => 'external' in it && it.name === spec.of);
    // A part that could not be built has an error already, and an external solver gives displacements.
    if (!isBuilt && !fluidProbes.includes(type) && (!isExternal || type.type === 'displacement')) return;
    diagnostics.attempt(`probes.${index}`, () => type.attach(spec, { ...setup, structures }, []));
  });
}
