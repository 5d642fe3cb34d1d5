import type { CouplingOptions } from '@hydroflex/coupler';
import type { Case } from '../case/schema.ts';
import type { ModelStructure, Surroundings } from '../model.ts';
import { buildStructure } from '../structures/build.ts';
import { externalModel } from './external.ts';
import { moveToThread } from './threaded.ts';

/** The `coupling` section, or nothing where nothing is coupled. */
export const couplingOptions = ({ fluid, structures, bodies = [], coupling }: Case): CouplingOptions =>
  fluid && structures.length + bodies.length > 0 ? coupling : {};

/** The entry of `structures` at `key`, wherever it is solved. Undefined leaves it out of a `check`. */
export async function placeStructure(
  spec: Case['structures'][number],
  key: string,
  surroundings: Surroundings,
): Promise<ModelStructure | undefined> {
  const { input, purpose } = surroundings;
  const { scheme } = couplingOptions(input.data);
  if ('external' in spec) return externalModel(spec, key, surroundings, scheme === 'implicit');
  const local = await buildStructure(spec, key, surroundings);
  return scheme === 'parallel' && purpose === 'run' ? moveToThread(local, spec, surroundings) : local;
}
