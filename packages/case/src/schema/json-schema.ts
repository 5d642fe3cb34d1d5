// The JSON Schema of the case file, for editors. It is made at build time from the schema that checks a case.
import { z } from 'zod';
import { caseSchema } from './case.ts';
import { descriptionOf } from './descriptions.ts';
import { hintOf } from './editor-hints.ts';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

function convert(schema: z.ZodType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    target: 'draft-7',
    io: 'input',
    override({ zodSchema, jsonSchema }): void {
      const hint = hintOf(zodSchema);
      if (!hint) return;
      const choices = Array.isArray(hint) ? hint.map(convert) : [hint];
      Object.assign(jsonSchema, structuredClone(choices.length === 1 ? choices[0] : { anyOf: choices }));
    },
  });
  return converted;
}

/** The schemas that stand for the same value as this one. */
export const alternativesOf = ({ anyOf, oneOf }: JsonSchema): JsonSchema[] => (anyOf ?? oneOf ?? []) as JsonSchema[];

/** Calls `visit` for every key below `schema`. A path has no indices of lists. */
export function visitKeys(
  schema: JsonSchema,
  visit: (path: string[], key: JsonSchema) => void,
  path: string[] = [],
): void {
  for (const inner of [...alternativesOf(schema), ...[schema.items ?? []].flat()])
    visitKeys(inner as JsonSchema, visit, path);
  for (const [name, key] of Object.entries(schema.properties ?? {})) {
    visit([...path, name], key as JsonSchema);
    visitKeys(key as JsonSchema, visit, [...path, name]);
  }
}

export function caseJsonSchema(): JsonSchema {
  // The copy shares no node between two keys, so each key can take its own description.
  const schema: JsonSchema = JSON.parse(JSON.stringify(convert(caseSchema)));
  visitKeys(schema, (path, key) => {
    key.description = [descriptionOf(path), key.description].filter(Boolean).join(' ');
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'hydroflex case',
    ...schema,
    // The name of a case defaults to that of its file.
    required: schema.required?.filter((key) => key !== 'name'),
  };
}
