import type { Vec3 } from '@hydroflex/geometry';
import { dofCountOf } from '../elements/state.ts';
import { blend } from '../mesh/interpolation.ts';
import { SHAPES } from '../mesh/shapes.ts';
import { gatherPoints } from '../mesh/topology.ts';
import type { Transfer } from '../mesh/wet-surface.ts';
import { SparseLdlt } from '../sparse/ldlt.ts';
import type { SkewPart } from '../sparse/skew.ts';
import type { StructureOptions } from '../types.ts';
import type { Body, Configuration } from './body.ts';
import type { Instant } from './instant.ts';
import { AppliedLoads } from './loads.ts';
import { Mass } from './mass.ts';
import { bodyOf } from './setup.ts';
import { Supports } from './supports.ts';

/**
 * A linearisation defines the matrix K + `rate`·C + `mass`·M at a state. Its factorisation can be rebuilt from it, bit
 * for bit.
 */
export interface Linearisation {
  readonly state: Configuration;
  readonly instant: Instant;
  readonly rate: number;
  readonly mass: number;
}

/** The discrete equations of one structure. It holds no state of the motion. */
export class Model {
  readonly name: string;
  readonly dimensions: number;
  readonly gravity: Vec3;
  /** This is Rayleigh's α in C = αM + βK, 1/s. */
  readonly massDamping: number;
  readonly body: Body;
  readonly mass: Mass;
  readonly supports: Supports;
  readonly solver: SparseLdlt;
  /** The solver holds the factorisation of this matrix. */
  factorised?: Linearisation;
  readonly counts = { steps: 0, iterations: 0, factorisations: 0 };
  readonly loads: AppliedLoads;
  /** The trace sums the matrix's diagonal over the displacements, N/m. */
  trace = 0;

  constructor(options: StructureOptions, transfer: Transfer = 'fitted') {
    this.name = options.name;
    this.dimensions = options.dimensions ?? 3;
    this.gravity = options.gravity ?? [0, 0, 0];
    this.massDamping = options.damping?.mass ?? 0;
    const body = bodyOf(options);
    this.body = body;
    const isWetSheet = options.inFluid && SHAPES[body.type.shape].dimension < this.dimensions;
    this.mass = new Mass(body, isWetSheet ? transfer : undefined);
    this.supports = new Supports(body, options.supports ?? [], this.dimensions);
    this.loads = new AppliedLoads(body, options.loads ?? [], this.dimensions, this.gravity, this.mass.nodal);
    const { isFixed } = this.supports;
    const isHeld = (block: number): boolean =>
      isFixed[3 * block] + isFixed[3 * block + 1] + isFixed[3 * block + 2] === 3;
    const mean = Array.from(body.cellNodes[0], () => 1 / body.cellNodes[0].length);
    this.solver = new SparseLdlt({
      blockCount: body.size / 3,
      cellBlocks: body.cellBlocks.map((blocks) => blocks.map((block) => (isHeld(block) ? -1 : block))),
      centres: Float64Array.from(
        body.cellNodes.flatMap((nodes) => blend(mean, gatherPoints(body.mesh.positions, nodes))),
      ),
    });
  }

  /** Fills in the internal forces less the applied ones, and returns the strain energy. */
  staticResidual(state: Configuration, instant: Instant, force: Float64Array): number {
    const energy = this.body.internalForce(state, force);
    this.loads.subtractFrom(force, state.displacement, instant);
    return energy;
  }

  /**
   * Assembles and factorises the symmetric part of the matrix. The rest goes to `skew` if that is given, and is dropped
   * otherwise.
   */
  factorise(linearisation: Linearisation, skew?: SkewPart): void {
    const { state, instant, rate, mass } = linearisation;
    const { body } = this;
    const { isFixed } = this.supports;
    const size = dofCountOf(body.type);
    this.trace = 0;
    this.solver.factorise((cell, matrix) => {
      body.elements[cell].stiffness(body.stateOf(cell, state), rate, matrix);
      this.loads.addStiffness(cell, state.displacement, instant, size, matrix);
      if (mass !== 0) this.mass.addToCell(cell, mass, size, matrix);
      const blocks = body.cellBlocks[cell];
      for (let row = 0; row < size; row++) {
        const block = blocks[(row / 3) | 0];
        if (block < body.nodeCount) this.trace += Math.abs(matrix[row * size + row]);
        if (!isFixed[3 * block + (row % 3)]) continue;
        for (let k = 0; k < size; k++) matrix[row * size + k] = matrix[k * size + row] = 0;
        matrix[row * size + row] = 1;
      }
      skew?.addCell(blocks, matrix);
    });
    this.factorised = linearisation;
    this.counts.factorisations++;
  }

  /** Returns the value of rᵀK⁻¹r that rounding of the displacements alone causes, J. No iteration can get below it. */
  roundingEnergy({ displacement }: Configuration): number {
    let largest = 0;
    for (let k = 0; k < displacement.length; k++) largest = Math.max(largest, Math.abs(displacement[k]));
    return this.trace * (4 * Number.EPSILON * largest) ** 2;
  }
}
