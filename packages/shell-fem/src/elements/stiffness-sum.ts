import { createWorkspace, type Workspace } from '../sparse/kernels.ts';

/** Sums weight·BᵀDB over integration points. */
export class StiffnessSum {
  /** B is the derivative of the strains by each degree of freedom, one after another. */
  readonly B: Float64Array;
  /** D is the derivative of the stresses by the strains. It is symmetric. */
  readonly D: Float64Array;
  private readonly strains: number;
  private readonly size: number;
  private readonly space: Workspace<'B' | 'D' | 'DB' | 'K'>;

  /** `strains` must be even. */
  constructor(strains: number, size: number) {
    this.strains = strains;
    this.size = size;
    this.space = createWorkspace({ B: strains * size, D: strains * strains, DB: strains * size, K: size * size });
    this.B = this.space.arrays.B;
    this.D = this.space.arrays.D;
  }

  add(weight: number): void {
    const { kernels, at } = this.space;
    kernels.addCongruent(at.B, at.D, this.strains, this.size, weight, at.DB, at.K);
  }

  /** Adds the sum to `stiffness`, and starts again from zero. */
  moveTo(stiffness: Float64Array): void {
    const { kernels, at, arrays } = this.space;
    const { K } = arrays;
    kernels.mirror(at.K, this.size);
    for (let k = 0; k < K.length; k++) stiffness[k] += K[k];
    K.fill(0);
  }
}
