import { InputError, messageOf } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { BUILT_IN_ELEMENTS, checkElement, type ElementType } from '@hydroflex/shell-fem';
import type { CaseFile } from '../case-file.ts';
import { importFault, withPlacedErrors } from '../plugins/faults.ts';
import { importPlugin } from '../plugins/import.ts';

const loaded = new WeakMap<CaseFile, Promise<ElementType[]>>();

async function importElements(
  input: CaseFile,
  key: string,
  file: string,
  taken: readonly ElementType[],
): Promise<ElementType[]> {
  const source = Buffer.from(input.read(file, LIMITS.tableBytes)).toString();
  const plugin = { path: input.resolve(file), name: file };
  const exported = await importPlugin(plugin.path, source, input.digests[file]).catch(async (error) => {
    throw await importFault(plugin, error);
  });
  try {
    const given = [exported ?? []].flat() as ElementType[];
    // An export that is not an element type is passed on unchanged, so that `checkElement` can name its fault.
    const types = given.map((type) => (typeof type?.create === 'function' ? withPlacedErrors(plugin, type) : type));
    if (types.length === 0) throw new Error('its default export must be an element type, or a list of them');
    for (const type of types) {
      const failures = checkElement(type).filter(({ passed }) => !passed);
      if (type.name === 'solid' || taken.some(({ name }) => name === type.name))
        throw new Error(`the name "${type.name}" is taken`);
      for (const { name, dimensions, detail } of failures) {
        input.warn(key, `${type.name} fails the check of ${name} in ${dimensions} dimensions: ${detail}`);
      }
    }
    return types;
  } catch (error) {
    throw new InputError(`${file} cannot be used: ${messageOf(error)}`);
  }
}

async function loadPlugins(input: CaseFile): Promise<ElementType[]> {
  const types = [...BUILT_IN_ELEMENTS];
  for (const [index, file] of input.data.plugins.entries()) {
    const key = `plugins.${index}`;
    types.push(...((await importElements(input, key, file, types).catch((error) => input.blame(key, error))) ?? []));
  }
  return types;
}

/** The built-in element types and those of the case's plug-ins, which are run and checked once. */
export function elementTypesOf(input: CaseFile): Promise<ElementType[]> {
  if (!loaded.has(input)) loaded.set(input, loadPlugins(input));
  return loaded.get(input) as Promise<ElementType[]>;
}
