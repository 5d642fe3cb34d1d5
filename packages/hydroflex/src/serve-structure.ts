import type { CaseFile } from '@hydroflex/case/case-file';
import { builtInStructureOf, type StructureRecipe, threadOf } from '@hydroflex/case/options/structures';
import { surroundingsOf } from '@hydroflex/case/options/surroundings';
import type { Case } from '@hydroflex/case/schema/case';
import { InputError } from '@hydroflex/common/errors';
import { suggest } from '@hydroflex/common/suggest';
import type { Greeting, ServedStructure } from '@hydroflex/coupler';
import type { Vec3 } from '@hydroflex/geometry';
import { createBuiltIn } from '@hydroflex/simulation/parts/structure';
import { threadParticipant } from '@hydroflex/simulation/threads/threaded';

/** Picks the structure, and builds it once, so that its faults are reported before anyone connects. */
async function recipeOf(input: CaseFile, name?: string): Promise<StructureRecipe> {
  const { data, path } = input;
  const names = data.structures.filter((spec) => !('external' in spec)).map((spec) => spec.name);
  if (names.length === 0) throw new InputError(`${path} has no built-in structure to serve`);
  if (name === undefined && names.length > 1) throw new InputError(`choose with --structure among ${names.join(', ')}`);
  const index = data.structures.findIndex((spec) => spec.name === (name ?? names[0]));
  const [spec, key] = [data.structures[index], `structures.${index}`];
  if (!spec || 'external' in spec) {
    throw new InputError(`--structure: "${name}" is not a built-in structure; ${suggest(name ?? '', names, 'they')}`);
  }
  await input.loadReaders();
  await builtInStructureOf(spec, key, surroundingsOf(input))
    .then(createBuiltIn)
    .catch((error) => input.blame(key, error));
  input.settle();
  return { data, path, spec, key };
}

/** A served structure is in the client's fluid, so it gets the damped integrator even if its own case has no fluid. */
function wetAnalysis({ analysis }: Case): Case['analysis'] {
  const given = analysis.type === 'dynamic' ? analysis : { type: 'dynamic' as const };
  if (given.integrator?.type === 'newmark') return given;
  return { ...given, integrator: { type: 'generalised-alpha', spectralRadius: given.integrator?.spectralRadius ?? 0 } };
}

/** The structure solves on its own thread while this one answers heartbeats. The client sets dimensions and gravity. */
async function open(recipe: StructureRecipe, { dimensions, gravity, midWidth }: Greeting): Promise<ServedStructure> {
  const data = { ...recipe.data, dimensions, gravity, analysis: wetAnalysis(recipe.data) };
  const thread = threadOf({ ...recipe, data, midWidth });
  const readers = new Map<string, () => Vec3>();
  return {
    ...(await threadParticipant(thread, recipe.spec.name)),
    energy: () => thread.call('model', 'energy'),
    async displacementAt(at): Promise<Vec3> {
      const read = readers.get(`${at}`) ?? (await thread.call<() => Vec3>('model', 'displacementProbe', at));
      readers.set(`${at}`, read);
      return read();
    },
  };
}

/** Checks one built-in structure of a case, and returns the function that opens it for each client of a server. */
export async function structureToServe(
  input: CaseFile,
  name?: string,
): Promise<(greeting: Greeting) => Promise<ServedStructure>> {
  const recipe = await recipeOf(input, name);
  return (greeting) => open(recipe, greeting);
}
