import {
  create,
  createUnitDependencies,
  type MathJsInstance,
  type MathNode,
  type Unit,
  unitDependencies,
} from 'mathjs';
import { create as createPlain, parseDependencies } from 'mathjs/number';
import { EXTRA_UNITS } from './unit-names.ts';

// Each part of mathjs is built on its first use, because building the whole library takes a second.
let parser: MathJsInstance | undefined;
let units: MathJsInstance | undefined;

export function parseTree(text: string): MathNode {
  parser ??= createPlain({ parseDependencies });
  return parser.parse(text);
}

export function parseUnit(text: string): Unit {
  if (!units) {
    units = create({ unitDependencies, createUnitDependencies });
    units.createUnit(EXTRA_UNITS);
  }
  return units.unit(text);
}
