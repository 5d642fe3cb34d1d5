// The kinds of key that a probe can take. The case file's schema is made from them.
import type { Vec3 } from '@hydroflex/geometry';
import type { Where } from '@hydroflex/shell-fem';

export type PartList = 'walls' | 'structures' | 'bodies';

export type KeyKind =
  | { readonly kind: 'name'; readonly lists: readonly PartList[] }
  | { readonly kind: 'point' }
  | { readonly kind: 'nodes' }
  | { readonly kind: 'choice'; readonly choices: readonly string[] };

export type ProbeKey<Value> = KeyKind & {
  readonly isOptional?: boolean;
  readonly fallback?: Value;
};

export type ProbeKeys = Readonly<Record<string, ProbeKey<unknown>>>;

/** The values that a probe with these keys is given. */
export type ValuesOf<Keys extends ProbeKeys> = {
  readonly [Name in keyof Keys]: Keys[Name] extends ProbeKey<infer Value>
    ? Value | (Keys[Name] extends { isOptional: true } ? undefined : never)
    : never;
};

/** The name of a part in one of these lists. */
export const nameIn = (...lists: readonly PartList[]): ProbeKey<string> => ({ kind: 'name', lists });

export const point: ProbeKey<Vec3> = { kind: 'point' };

/** A set of a structure's nodes. */
export const nodes: ProbeKey<Where> = { kind: 'nodes' };

/** One of these words. The first is the default. */
export const choice = (...choices: readonly string[]): ProbeKey<string> => ({
  kind: 'choice',
  choices,
  fallback: choices[0],
});

export const optional = <Value>(key: ProbeKey<Value>): ProbeKey<Value> & { isOptional: true } => ({
  ...key,
  isOptional: true,
});

export const withDefault = <Value>(key: ProbeKey<Value>, fallback: Value): ProbeKey<Value> => ({ ...key, fallback });
