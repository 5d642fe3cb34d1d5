import { create, type MathJsInstance, parseDependencies, unitDependencies } from 'mathjs';

let instance: MathJsInstance | undefined;

/** Only the parser and the units of mathjs, made on first use: all of it would take a second to start. */
export function mathjs(): Pick<MathJsInstance, 'parse' | 'unit'> {
  instance ??= create({ parseDependencies, unitDependencies });
  return instance;
}
