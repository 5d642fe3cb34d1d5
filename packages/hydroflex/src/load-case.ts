import type { CaseFile } from '@hydroflex/case/case-file';
import type { CaseInput } from '@hydroflex/case/case-input';
import { type CaseDocument, checkCase, documentOfFile, documentOfObject } from '@hydroflex/case/load';
import { settingsOf } from '@hydroflex/case/overrides';
import { setUpCase } from '@hydroflex/case/set-up';
import { formatProblem, InputError } from '@hydroflex/common/errors';
import type { Schedule, StoredCase } from '@hydroflex/results/summary';
import { closeStructures } from '@hydroflex/simulation/setup';
import { checkOptions, type LoadOptions } from './options.ts';

/** A case that has passed the checks of `hydroflex check`. It cannot be changed, and can be run any number of times. */
export interface LoadedCase {
  readonly name: string;
  /** Its keys in SI units, with the defaults filled in. To change one, give `set` to the function that runs it. */
  readonly data: StoredCase;
  /** The number of particles at the start. */
  readonly particles: number;
  /** The times of a dynamic run. */
  readonly schedule?: Schedule;
  /** Likely mistakes, each with its place. */
  readonly warnings: readonly string[];
}

/**
 * A case: the path of its file, the name of an example, an object with the keys of a case file, or what `loadCase`
 * returned. The files that an object names are relative to the working directory.
 */
export type CaseSource = string | CaseInput | LoadedCase;

interface Origin {
  readonly document: CaseDocument;
  readonly settings: readonly string[];
}

const origins = new WeakMap<object, Origin>();

function documentOf(source: CaseSource): CaseDocument {
  if (typeof source === 'string') return documentOfFile(source);
  if (source instanceof Promise) throw new InputError('the case is a promise; write "await" before loadCase');
  if (typeof source === 'object' && source !== null && !Array.isArray(source)) return documentOfObject(source);
  throw new InputError("give a case as a file's path, an example's name, or an object with the keys of a case file");
}

function originOf(source: CaseSource, set: LoadOptions['set'] = []): Origin {
  const { document, settings } = origins.get(source as object) ?? { document: documentOf(source), settings: [] };
  return {
    document,
    settings: [...settings, ...(Array.isArray(set) ? set : settingsOf(set as Record<string, unknown>))],
  };
}

/** Each call gives a case of its own, so that one run's warnings never reach another. */
export function caseFileOf(source: CaseSource, set: LoadOptions['set']): CaseFile {
  const { document, settings } = originOf(source, set);
  return checkCase(document, settings);
}

function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/**
 * Reads a case and checks it as `hydroflex check` does, without running it or contacting an external solver.
 * Rejects with a `CaseError` that lists every fault, or with another `InputError`.
 */
export async function loadCase(source: CaseSource, options: LoadOptions = {}): Promise<LoadedCase> {
  checkOptions(options, ['set']);
  const origin = originOf(source, options.set);
  const input = checkCase(origin.document, origin.settings);
  const { structures, fluidSetup, schedule } = await setUpCase(input, { purpose: 'check' });
  await closeStructures(structures);
  const loaded = deepFreeze({
    name: input.data.name,
    data: structuredClone(input.data),
    particles: fluidSetup?.plan.particles ?? 0,
    schedule,
    warnings: input.warnings.map(formatProblem),
  });
  origins.set(loaded, origin);
  return loaded;
}
