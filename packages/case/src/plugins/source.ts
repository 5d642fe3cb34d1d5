// The text of a plug-in's files.

/** Starts the query in the URL of each file of a plug-in. */
export const PLUGIN_QUERY = '?hydroflex-plugin=';

export const isTypeScript = (path: string): boolean => /\.m?ts$/.test(path);

export const isEsModule = (source: string): boolean => /(^|[;}])[ \t]*(export[\s{*]|import[\s{*'"])/m.test(source);

/** Returns JavaScript in which every line keeps its number. A syntax error has the line as `loc.line`. */
export async function withoutTypes(source: string): Promise<string> {
  const { transform } = await import('sucrase');
  return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
}
