import { describe, expect, test } from 'vitest';
import { MATERIAL_MODELS } from '../src/materials/built-in.ts';
import { restModuli } from '../src/materials/hyperelastic.ts';

const [LAMBDA, MU] = [3, 2];
const STRAIN = [0.21, -0.08, 0.05, 0.17, -0.11, 0.06];

function evaluate(law, strain) {
  const stress = new Float64Array(strain.length);
  return { energy: law.stress(Float64Array.from(strain), stress), stress };
}

describe.each(Object.entries(MATERIAL_MODELS))('%s', (_, model) => {
  const [solid, sheet] = [model.solid(LAMBDA, MU), model.planeStress(LAMBDA, MU)];

  test.each([6, 3])('with %i components, the stress and the moduli are derivatives of the strain energy', (size) => {
    const [law, strain, step] = [size === 6 ? solid : sheet, STRAIN.slice(0, size), 1e-6];
    const moduli = new Float64Array(size * size);
    law.moduli(Float64Array.from(strain), moduli);
    for (let j = 0; j < size; j++) {
      const [after, before] = [step, -step].map((change) => evaluate(law, strain.with(j, strain[j] + change)));
      expect(evaluate(law, strain).stress[j]).toBeCloseTo((after.energy - before.energy) / (2 * step), 7);
      for (let i = 0; i < size; i++) {
        expect(moduli[i * size + j]).toBeCloseTo((after.stress[i] - before.stress[i]) / (2 * step), 7);
      }
    }
  });

  test("at small strain it is Hooke's law", () => {
    restModuli(solid, 6).forEach((modulus, k) => {
      const [i, j] = [Math.floor(k / 6), k % 6];
      expect(modulus).toBeCloseTo((i < 3 && j < 3 ? LAMBDA : 0) + (i !== j ? 0 : i < 3 ? 2 * MU : MU), 12);
    });
  });

  test("its strain energy is the sum of a term in each of Lamé's constants", () => {
    const [first, second] = [model.solid(LAMBDA, 0), model.solid(0, MU)].map((law) => evaluate(law, STRAIN).energy);
    expect(first + second).toBeCloseTo(evaluate(solid, STRAIN).energy, 12);
  });

  test('its plane-stress form is the solid one with no stress across the thickness', () => {
    const [xx, yy, xy] = STRAIN;
    const squaredVolume = sheet.volumeRatio(Float64Array.of(xx, yy, xy)) ** 2;
    const zz = (squaredVolume / ((1 + 2 * xx) * (1 + 2 * yy) - xy * xy) - 1) / 2;
    const { energy, stress } = evaluate(solid, [xx, yy, zz, xy, 0, 0]);
    expect(stress[2]).toBeCloseTo(0, 12);
    expect(evaluate(sheet, [xx, yy, xy]).energy).toBeCloseTo(energy, 12);
  });
});
