import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installation } from '@hydroflex/common/installation';

/** The JSON Schema of the case file, which the build makes from the schema that checks it. */
export const SCHEMA_FILE = join(installation.root, 'case.schema.json');

/** The first line of a case file in `folder`, by which an editor finds the schema. */
export function schemaComment(folder: string): string {
  const path = relative(folder, SCHEMA_FILE).replaceAll(sep, '/');
  // A relative path moves with the project that installed hydroflex. It may hold no space.
  const isInProject = /^(\.\.\/)*node_modules\/\S+$/.test(path);
  return `# yaml-language-server: $schema=${isInProject ? path : pathToFileURL(SCHEMA_FILE).href}`;
}
