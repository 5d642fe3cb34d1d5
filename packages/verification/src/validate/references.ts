/** What a figure is compared with. Self-consistency compares hydroflex with itself, and so shows no accuracy. */
export const REFERENCES = ['exact', 'measured', 'another-code', 'self-consistency'] as const;
export type Reference = (typeof REFERENCES)[number];

const WORDS: Readonly<Record<Reference, string>> = {
  exact: 'exact solution',
  measured: 'measurement',
  'another-code': 'another code',
  'self-consistency': 'self-consistency',
};

export const referenceInWords = (reference?: Reference): string => (reference ? WORDS[reference] : 'not classed');
