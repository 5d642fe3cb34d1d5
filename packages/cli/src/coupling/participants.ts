import type { CouplingOptions } from '@hydroflex/coupler';
import type { Case } from '../case/schema.ts';
import { InputError } from '../errors.ts';
import type { ModelStructure, Surroundings } from '../model.ts';
import { buildStructure } from '../structures/build.ts';

/** The `coupling` section, or nothing where nothing is coupled. */
export const couplingOptions = ({ fluid, structures, coupling }: Case): CouplingOptions =>
  fluid && structures.length > 0 ? coupling : {};

/** The entry of `structures` at `key`, wherever it is solved. Undefined leaves it out of a `check`. */
export async function placeStructure(
  spec: Case['structures'][number],
  key: string,
  surroundings: Surroundings,
): Promise<ModelStructure | undefined> {
  if ('external' in spec) throw new InputError('this version cannot reach an external solver; remove "external"');
  return buildStructure(spec, key, surroundings);
}
