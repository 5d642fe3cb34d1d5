import type { CouplingOptions } from './scheme.ts';

export type CouplingSettings = Required<CouplingOptions>;

type Rule = readonly [expected: string, holds: (value: never) => boolean];

const oneOf = (...names: string[]): Rule => [`one of ${names.join(', ')}`, (name: string) => names.includes(name)];
const wholeFrom = (least: number): Rule => [
  `a whole number from ${least} up`,
  (value: number) => Number.isInteger(value) && value >= least,
];
const FRACTION: Rule = ['above 0 and at most 1', (value: number) => value > 0 && value <= 1];

const OPTIONS: { readonly [Key in keyof CouplingSettings]: readonly [fallback: CouplingSettings[Key], rule: Rule] } = {
  scheme: ['serial', oneOf('serial', 'parallel', 'implicit')],
  fluidSteps: [1, wholeFrom(1)],
  structureSteps: [1, wholeFrom(1)],
  cutTwice: [false, ['true or false', (value: boolean) => typeof value === 'boolean']],
  acceleration: ['iqn-ils', oneOf('constant', 'aitken', 'iqn-ils')],
  relaxation: [0.1, FRACTION],
  tolerance: [1e-3, FRACTION],
  absoluteTolerance: [1e-12, ['0 or more', (value: number) => value >= 0]],
  maxIterations: [100, wholeFrom(1)],
  reuse: [8, wholeFrom(0)],
  filter: [1e-2, FRACTION],
};

/** Fills in the defaults of the options. Throws `RangeError`. */
export function couplingSettings(options: CouplingOptions): CouplingSettings {
  const entries = Object.entries(OPTIONS).map(([key, [fallback, [expected, holds]]]) => {
    const value = options[key as keyof CouplingOptions] ?? fallback;
    if (!holds(value as never)) throw new RangeError(`coupling.${key} must be ${expected}, not ${value}`);
    return [key, value];
  });
  return Object.fromEntries(entries);
}
