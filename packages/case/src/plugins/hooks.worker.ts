// Node's module hooks for plug-ins. They load TypeScript, and an ES module in a project whose type is "commonjs".
import { existsSync, readFileSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isEsModule, isTypeScript, PLUGIN_QUERY, withoutTypes } from './source.ts';

/** A plug-in's own files inherit its query, by which these hooks know them. Packages are left to Node. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const { parentURL } = context;
  if (!parentURL?.includes(PLUGIN_QUERY) || !/^\.\.?\//.test(specifier)) return next(specifier, context);
  // TypeScript lets an import leave out the ending .ts, or write .js for it.
  const forms = [specifier, specifier.replace(/\.(m?)js$/, '.$1ts'), `${specifier}.ts`];
  const url = forms.map((form) => new URL(form, parentURL)).find((form) => existsSync(form));
  return next(url ? url.href + new URL(parentURL).search : specifier, context);
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.includes(PLUGIN_QUERY)) return next(url, context);
  const path = fileURLToPath(url);
  const source = readFileSync(path, 'utf8');
  if (isTypeScript(path)) return { format: 'module', source: await withoutTypes(source), shortCircuit: true };
  return path.endsWith('.js') && isEsModule(source)
    ? { format: 'module', source, shortCircuit: true }
    : next(url, context);
};
