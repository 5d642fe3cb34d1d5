// Finds the file and the line of an error in a plug-in.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf, RunError } from '@hydroflex/common/errors';
import { installation } from '@hydroflex/common/installation';
import type { Element, ElementType } from '@hydroflex/shell-fem';
import { withoutTypes } from './source.ts';

/** A plug-in's file: where it lies, and what the case calls it. */
export interface PluginFile {
  readonly path: string;
  readonly name: string;
}

const FRAME = /(file:\/\/\/[^?\n]+?|(?:[A-Z]:\\|\/)[^?\n(]+?)(?:\?[^:\n]*)?:(\d+)(?::\d+)?\)?$/gm;
const OWN_IMPORT = /(?:from|import)\s*['"](\.\.?\/[^'"]+)['"]/g;

function placeIn({ path, name }: PluginFile, file: string, line: number | string): string {
  const real = realpathSync(path);
  return `${file === real || file === path ? name : join(dirname(name), relative(dirname(real), file))}:${line}`;
}

const isUsers = (file: string): boolean =>
  !file.includes(`${sep}node_modules${sep}`) &&
  !['dist', 'packages'].some((folder) => file.startsWith(join(installation.root, folder) + sep)) &&
  existsSync(file);

/** The innermost place in the user's own files that the error's stack names. */
function thrownAt(plugin: PluginFile, error: unknown): string | undefined {
  for (const [, address, line] of String((error as Error | undefined)?.stack).matchAll(FRAME)) {
    const file = address.startsWith('file:') ? fileURLToPath(address) : address;
    if (isUsers(file)) return placeIn(plugin, file, line);
  }
  return undefined;
}

/** Node does not say where a module's syntax is wrong, or where it imports a missing file, so its files are read again. */
async function unloadableAt(plugin: PluginFile): Promise<string | undefined> {
  const files = new Set([realpathSync(plugin.path)]);
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    const line = await withoutTypes(source).then(
      () => undefined,
      (error) => error.loc?.line,
    );
    if (line) return placeIn(plugin, file, line);
    for (const { 1: specifier, index } of source.matchAll(OWN_IMPORT)) {
      const base = resolve(dirname(file), specifier);
      const found = [base, base.replace(/js$/, 'ts'), `${base}.ts`].find((form) =>
        statSync(form, { throwIfNoEntry: false })?.isFile(),
      );
      if (!found) return placeIn(plugin, file, source.slice(0, index).split('\n').length);
      if (!found.endsWith('.json')) files.add(found);
    }
  }
  return undefined;
}

/** The error for a plug-in that could not be imported. */
export async function importFault(plugin: PluginFile, error: unknown): Promise<InputError> {
  const place = thrownAt(plugin, error) ?? (await unloadableAt(plugin)) ?? plugin.name;
  return new InputError(`${place} cannot be used: ${messageOf(error)}`, { cause: error });
}

/** The same element type, whose errors name their file and line. One in `create` is a fault of the input. */
export function withPlacedErrors(plugin: PluginFile, type: ElementType): ElementType {
  const guarded = <Method extends (...args: never[]) => unknown>(method: Method, Failure: typeof RunError): Method =>
    ((...args: never[]): unknown => {
      try {
        return method(...args);
      } catch (error) {
        throw new Failure(`${thrownAt(plugin, error) ?? plugin.name}: ${messageOf(error)}`, { cause: error });
      }
    }) as Method;
  const guardedElement = (element: Element): Element => ({
    energy: element.energy && guarded(element.energy.bind(element), RunError),
    force: element.force && guarded(element.force.bind(element), RunError),
    stiffness: element.stiffness && guarded(element.stiffness.bind(element), RunError),
    stress: element.stress && guarded(element.stress.bind(element), RunError),
    mass: element.mass,
  });
  const { name, shape, rotatingNodes, viscous, stressLayers, planeStrain } = type;
  return {
    ...{ name, shape, rotatingNodes, viscous, stressLayers },
    planeStrain: planeStrain && withPlacedErrors(plugin, planeStrain),
    create: guarded<ElementType['create']>((cell) => guardedElement(type.create(cell) ?? {}), InputError),
  };
}
