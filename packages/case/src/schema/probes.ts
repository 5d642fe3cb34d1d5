import type { ProbeSpec } from '@hydroflex/simulation/options';
import type { KeyKind, ProbeKey } from '@hydroflex/simulation/probes/keys';
import { probeTypes } from '@hydroflex/simulation/probes/types';
import { z } from 'zod';
import { where } from './structures.ts';
import { name, nameIn, point } from './values.ts';

function schemaOfKind(key: KeyKind): z.ZodType {
  if (key.kind === 'name') return nameIn(...key.lists);
  if (key.kind === 'choice') return z.enum(key.choices);
  return key.kind === 'point' ? point : where;
}

function schemaOfKey(key: ProbeKey<unknown>): z.ZodType {
  const schema = schemaOfKind(key);
  if (key.fallback !== undefined) return schema.default(key.fallback);
  return key.isOptional ? schema.optional() : schema;
}

const [first, ...others] = probeTypes.map(({ type, keys }) => {
  const shape = Object.entries(keys).map(([word, key]) => [word, schemaOfKey(key)]);
  return z.strictObject({ name, type: z.literal(type), ...Object.fromEntries(shape) });
});

export const probe = z.discriminatedUnion('type', [first, ...others]) as unknown as z.ZodType<ProbeSpec>;
