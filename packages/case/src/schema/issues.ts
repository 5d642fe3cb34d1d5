import { nearest, suggest } from '@hydroflex/common/suggest';
import type { z } from 'zod';
import type { Path } from '../document.ts';
import { isMap, show } from './values.ts';

export interface Fault {
  readonly path: Path;
  readonly message: string;
}

const KINDS: Readonly<Record<string, string>> = {
  object: 'a set of keys',
  record: 'a set of keys',
  array: 'a list',
  tuple: 'a list',
  string: 'text',
  boolean: 'true or false',
  int: 'a whole number',
};

const keysOf = (issue: z.core.$ZodRawIssue): string[] =>
  Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {});

function wrongChoice(input: unknown, values: readonly unknown[]): string {
  const choices = values.filter((value) => value !== undefined).map(String);
  if (input === undefined) return `is missing; give ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}`;
  const guess = typeof input === 'string' ? nearest(input, choices) : undefined;
  return `must be ${choices.join(' or ')}, not ${show(input)}${guess && guess !== input ? `; did you mean "${guess}"?` : ''}`;
}

/** Rewords zod's issues for users. An issue of unknown keys carries the known ones, for `faultsOf`. */
function wording(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'unrecognized_keys':
      return keysOf(issue).join(' ');
    case 'invalid_value':
      return wrongChoice(issue.input, issue.values);
    case 'invalid_union': {
      const { discriminator, options } = issue as { discriminator?: string; options?: unknown[] };
      if (discriminator && options && isMap(issue.input)) return wrongChoice(issue.input[discriminator], options);
      return issue.input === undefined
        ? 'is missing'
        : `cannot be ${show(issue.input)}; see docs/reference/case-file.md`;
    }
    case 'invalid_type': {
      const keys = keysOf(issue);
      const kind = (KINDS[issue.expected] ?? `a ${issue.expected}`) + (keys.length > 0 ? ` (${keys.join(', ')})` : '');
      return issue.input === undefined ? `is missing; give ${kind}` : `must be ${kind}, not ${show(issue.input)}`;
    }
    case 'too_small':
      return issue.origin === 'array'
        ? `needs at least ${issue.minimum} item${issue.minimum === 1 ? '' : 's'}`
        : undefined;
    case 'too_big':
      return issue.origin === 'array' ? `takes at most ${issue.maximum} items` : undefined;
    default:
      return undefined;
  }
}

function faultsOf(issues: readonly z.core.$ZodIssue[]): Fault[] {
  const misspelt = new Set<string>();
  const faults = issues.flatMap((issue): Fault[] => {
    const path = issue.path as Path;
    if (issue.code !== 'unrecognized_keys') return [{ path, message: issue.message }];
    const known = issue.message.split(' ');
    return issue.keys.map((key) => {
      misspelt.add([...path, nearest(key, known)].join('.'));
      return { path: [...path, key], message: `unknown key; ${suggest(key, known, 'the keys here')}` };
    });
  });
  // A misspelt key is reported once, and not a second time as a missing key.
  return faults.filter(({ path, message }) => !(message.startsWith('is missing') && misspelt.has(path.join('.'))));
}

/** The checked value, or all that is wrong with it. */
export function applySchema<T>(schema: z.ZodType<T>, raw: unknown): { data: T } | { faults: Fault[] } {
  const result = schema.safeParse(raw, { error: wording });
  return result.success ? { data: result.data } : { faults: faultsOf(result.error.issues) };
}
