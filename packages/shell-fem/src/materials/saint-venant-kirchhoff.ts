import { type Hyperelastic, type PlaneStressLaw, squaredAreaRatio } from './hyperelastic.ts';

/** Hooke's law over `normals` normal components, followed by the shear components. */
class LinearLaw implements PlaneStressLaw {
  private readonly lambda: number;
  private readonly mu: number;
  private readonly normals: number;
  private readonly size: number;

  constructor(lambda: number, mu: number, normals: 2 | 3) {
    this.lambda = lambda;
    this.mu = mu;
    this.normals = normals;
    this.size = normals === 2 ? 3 : 6;
  }

  stress(strain: Float64Array, stress: Float64Array): number {
    const { lambda, mu, normals, size } = this;
    let trace = 0;
    let work = 0;
    for (let k = 0; k < normals; k++) trace += strain[k];
    for (let k = 0; k < size; k++) {
      stress[k] = k < normals ? lambda * trace + 2 * mu * strain[k] : mu * strain[k];
      work += stress[k] * strain[k];
    }
    return work / 2;
  }

  volumeRatio(strain: Float64Array): number {
    return Math.sqrt(squaredAreaRatio(strain) * (1 - (this.lambda / this.mu) * (strain[0] + strain[1])));
  }

  moduli(_strain: Float64Array, moduli: Float64Array): void {
    const { lambda, mu, normals, size } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) moduli[i * size + j] = i < normals && j < normals ? lambda : 0;
      moduli[i * size + i] += i < normals ? 2 * mu : mu;
    }
  }
}

/** The energy per volume is W = λ/2 (tr E)² + μ E:E. */
export const saintVenantKirchhoff: Hyperelastic = {
  solid: (lambda, mu) => new LinearLaw(lambda, mu, 3),
  planeStress: (lambda, mu) => new LinearLaw((2 * lambda * mu) / (lambda + 2 * mu), mu, 2),
};
