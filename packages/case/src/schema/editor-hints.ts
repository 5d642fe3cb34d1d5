import type { z } from 'zod';

/** What an editor should accept where a schema reads its value by a function: a JSON Schema, or any of several schemas. */
export type EditorHint = z.core.JSONSchema.JSONSchema | readonly z.ZodType[];

const hints = new WeakMap<object, EditorHint>();

export function withHint<Schema extends z.ZodType>(schema: Schema, hint: EditorHint): Schema {
  hints.set(schema._zod.def, hint);
  return schema;
}

/** A refined schema keeps the hint of the one that it refines. */
export function hintOf({ _zod: { def, parent } }: z.core.$ZodType): EditorHint | undefined {
  return hints.get(def) ?? (parent && hintOf(parent));
}
