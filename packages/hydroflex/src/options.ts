import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { suggest } from '@hydroflex/common/suggest';

/** The options of `loadCase`. */
export interface LoadOptions {
  /**
   * Changes to the case by dotted path, such as `{ 'fluid.spacing': '5 mm' }`. The value `null` removes a key. A list of
   * `key=value`, as `--set` takes them, works too.
   */
  readonly set?: Readonly<Record<string, unknown>> | readonly string[];
}

/** The options of `createSimulation`. */
export interface SimulationOptions extends LoadOptions {
  /** The number of threads for the fluid. The default is one for each core. Results do not depend on it. */
  readonly threads?: number;
  /** Stops the run after its present step. The run then ends with the status `stopped`, and does not throw. */
  readonly signal?: AbortSignal;
}

/** The options of `runCase`. They are the flags of `hydroflex run`. */
export interface RunOptions extends SimulationOptions {
  /** The folder for the results. The default is a new one under `runs/`. */
  readonly out?: string;
  /** Continues from the folder's last checkpoint. */
  readonly resume?: boolean;
  /** Replaces the run that the folder holds. */
  readonly force?: boolean;
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean'];

const RULES: Readonly<Record<keyof RunOptions, Rule>> = {
  set: [
    "a plain object such as { 'time.end': 0.5 }",
    (value) => (Array.isArray(value) ? value.every(isText) : {}.toString.call(value) === '[object Object]'),
  ],
  threads: [
    `a whole number from 1 to ${LIMITS.threads}`,
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= LIMITS.threads,
  ],
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  out: ['the path of a folder', isText],
  resume: SWITCH,
  force: SWITCH,
};

/** Refuses unknown options. In plain JavaScript, a misspelt option would otherwise be ignored. */
export function checkOptions<Options extends object>(
  options: Options,
  known: readonly (keyof Options & keyof RunOptions)[],
): void {
  if (typeof options !== 'object' || options === null)
    throw new InputError(`the options must be an object with ${known.join(', ')}`);
  for (const [name, value] of Object.entries(options)) {
    const key = known.find((candidate) => candidate === name);
    if (!key) throw new InputError(`there is no option "${name}" here; ${suggest(name, known, 'the options')}`);
    const [expected, holds] = RULES[key];
    if (value !== undefined && !holds(value)) throw new InputError(`the option "${name}" must be ${expected}`);
  }
}
