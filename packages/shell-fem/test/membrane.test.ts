import { expect, test } from 'vitest';
import { createStructure } from '../src/index.ts';
import { clampedAt, expectWithin, run, sheet, solved } from './fixtures.ts';

const material = { young: 1e8, poisson: 0, density: 1000, model: 'saint-venant-kirchhoff' };
const FILM = { element: 'membrane-t6', thickness: 1e-3, material };

test.each([3, 2])('a flat strip under pressure becomes an arc of a circle, in %i dimensions', (dimensions) => {
  // Half the angle of the arc, and the pressure that its tension holds.
  const angle = 0.5;
  const stretch = angle / Math.sin(angle);
  const pressure = ((1e5 * stretch * (stretch ** 2 - 1)) / 2) * 2 * Math.sin(angle);
  const supports = [...clampedAt({ x: 0 }), ...clampedAt({ x: 1 })];
  const film = solved({ ...FILM, dimensions, mesh: sheet(1, 0.1, [8, 1]), supports, loads: [{ pressure }] });
  expectWithin(film.displacementProbe([0.5, 0.05, 0])()[2], Math.tan(angle / 2) / 2, 0.002);
  expectWithin(film.stressProbe([0.5, 0.05, 0])()[0].vonMises[0], (1e8 * stretch * (stretch ** 2 - 1)) / 2, 0.01);
});

test('a stretched strip sounds like a string', () => {
  const supports = [...clampedAt({ x: 0 }), { where: { x: 1 }, fix: 'all', displacement: [0.01, 0, 0] }];
  const options = { name: 'string', ...FILM, dimensions: 2, mesh: sheet(1, 0.1, [8, 1]), supports };
  const modes = createStructure({ ...options, start: 'equilibrium' }).modes(3);
  const speed = Math.sqrt((1e8 * (1.01 ** 2 - 1)) / 2 / 1000);
  expect(modes).toHaveLength(3);
  for (const [k, { frequency }] of modes.entries()) expectWithin(frequency, ((k + 1) * speed) / 2, 0.002);
});

test.each([3, 2])(
  'stiffness damping costs few iterations, and leaves a string its swing, in %i dimensions',
  (dimensions) => {
    // A small swing of a taut string hardly strains it, so the centre reaches twice its static sag of p·L² / 8T.
    const tension = (1e5 * (1.01 ** 2 - 1)) / 2;
    const supports = [...clampedAt({ x: 0 }), { where: { x: 1 }, fix: 'all', displacement: [0.01, 0, 0] }];
    const film = createStructure({
      name: 'string',
      ...FILM,
      dimensions,
      mesh: sheet(1, 0.1, [16, 1]),
      supports,
      damping: { stiffness: 0.002 },
      loads: [{ pressure: (time) => (time > 0 ? 1 : 0) }],
      start: 'equilibrium',
    });
    const before = film.statistics().iterations;
    run(film, 100, 1 / Math.sqrt(tension) / 100);
    expect(film.statistics().iterations - before).toBeLessThan(300);
    expectWithin(film.displacementProbe([0.5, 0.05, 0])()[2], (2 * 1.01) / (8 * tension), 0.03);
  },
);
