import { expect, test } from 'vitest';
import { BUILT_IN_ELEMENTS, checkElement } from '../src/index.ts';

const failures = (type) => checkElement(type).filter(({ passed }) => !passed);
const [shell, membrane] = BUILT_IN_ELEMENTS;

test.each(BUILT_IN_ELEMENTS.map((type) => [type.name, type]))('%s conforms', (_, type) => {
  expect(failures(type)).toEqual([]);
});

/** `type` in three dimensions, with some members of its elements replaced. */
const spoilt = (type, spoil) => ({
  ...type,
  planeStrain: undefined,
  create(cell) {
    const sound = type.create(cell);
    return { force: (state, force) => sound.force(state, force), ...spoil(sound, cell) };
  },
});

test.each([
  [
    'tangent',
    spoilt(shell, (sound) => ({
      stiffness: (state, rate, K) => sound.stiffness({ ...state, displacement: new Float64Array(18) }, rate, K),
    })),
  ],
  // This shell leaves its damping out of the stiffness.
  ['tangent', spoilt(shell, (sound) => ({ stiffness: (state, _, K) => sound.stiffness(state, 0, K) }))],
  ['mass', spoilt(membrane, () => ({ mass: new Float64Array(36).fill(1) }))],
  [
    'rigid modes',
    {
      ...membrane,
      planeStrain: undefined,
      create: (cell) => membrane.create({ ...cell, integrationPoints: () => cell.integrationPoints(1) }),
    },
  ],
  [
    'patch test',
    {
      ...membrane,
      planeStrain: undefined,
      create: (cell) => membrane.create({ ...cell, thickness: cell.integrationPoints(1)[0].weight }),
    },
  ],
  ['objectivity', spoilt(membrane, () => ({ force: undefined, energy: ({ displacement: u }) => (u[3] - u[0]) ** 2 }))],
])('the check of %s finds an element that breaks it', (name, type) => {
  expect(failures(type).map((check) => check.name)).toContain(name);
});

test('what is no element type is refused with the reason', () => {
  expect(() => checkElement({ ...shell, shape: 'triangle7' })).toThrow(/shape of shell-t6 must be one of triangle3/);
  expect(() => checkElement({ ...shell, rotatingNodes: [6] })).toThrow(/from 0 to 5/);
  expect(() => checkElement({ ...shell, create: () => ({}) })).toThrow(/energy\(\) or force\(\)/);
});
