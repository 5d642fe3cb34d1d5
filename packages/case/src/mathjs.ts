import { create, type MathJsInstance, type MathNode, type Unit, unitDependencies } from 'mathjs';
import { create as createPlain, parseDependencies } from 'mathjs/number';

// Each part of mathjs is put together on its first use, and alone: all of it would take a second to start.
let parser: MathJsInstance | undefined;
let units: MathJsInstance | undefined;

export function parseTree(text: string): MathNode {
  parser ??= createPlain({ parseDependencies });
  return parser.parse(text);
}

export function parseUnit(text: string): Unit {
  units ??= create({ unitDependencies });
  return units.unit(text);
}
