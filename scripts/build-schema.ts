// Writes the JSON Schema of the case file, and from it the type of a case that a program gives as an object.
import { mkdirSync, writeFileSync } from 'node:fs';
import { SCHEMA_FILE } from '../packages/case/src/editor-schema.ts';
import { alternativesOf, caseJsonSchema, type JsonSchema } from '../packages/case/src/schema/json-schema.ts';

/** Lists are read-only and of any length, so that a `number[]` fits as well as a tuple marked `as const`. */
function typeOf(schema: JsonSchema, indent = ''): string {
  const union = (types: string[]): string => [...new Set(types)].join(' | ');
  const alternatives = alternativesOf(schema);
  if (alternatives.length > 0) return union(alternatives.map((choice) => typeOf(choice, indent)));
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (values) return union(values.map((value) => JSON.stringify(value)));
  if (schema.type === 'array') {
    return `ReadonlyArray<${union([schema.items ?? []].flat().map((item) => typeOf(item as JsonSchema, indent)))}>`;
  }
  if (schema.type !== 'object') return union([schema.type ?? 'unknown'].flat());
  const keys = Object.entries(schema.properties as Record<string, JsonSchema>).flatMap(([name, key]) => [
    `/** ${key.description} */`,
    `readonly ${name}${schema.required?.includes(name) ? '' : '?'}: ${typeOf(key, `${indent}  `)};`,
  ]);
  return `{\n${keys.map((line) => `${indent}  ${line}\n`).join('')}${indent}}`;
}

const schema = caseJsonSchema();
const comment = '/** A case as an object. Its keys are those of a case file. */';
writeFileSync(SCHEMA_FILE, `${JSON.stringify(schema, null, 2)}\n`);
mkdirSync('packages/case/generated', { recursive: true });
writeFileSync('packages/case/generated/case-input.ts', `${comment}\nexport interface CaseInput ${typeOf(schema)}\n`);
