import { rotationOffset } from '@hydroflex/geometry/rotation';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { restBowsOf } from './membrane-tying.ts';
import { RelativeTurn } from './relative-turn.ts';
import { directors, products, rate, ShellPoint, SIZE, SPIN, strain } from './shell-point.ts';
import { SECTION_SIZE } from './shell-section.ts';
import { shellStrip } from './shell-strip.ts';
import { StiffnessSum } from './stiffness-sum.ts';

const NEXT = [1, 2, 0];
const PREVIOUS = [2, 0, 1];

/** Each point's rotation less the identity, and the turn from it to the next point. */
const offsets = NEXT.map(() => new Float64Array(9));
const turns = NEXT.map(() => new RelativeTurn());
const sum = new StiffnessSum(SECTION_SIZE, SIZE);
const unusedForce = new Float64Array(SIZE);
const pointStress = new Float64Array(12);

function prepare(restBows: Float64Array, state: ElementState): void {
  const { rotation, velocity } = state;
  products.update(restBows, state);
  for (let p = 0; p < 3; p++) {
    rotationOffset(rotation, 4 * p, offsets[p]);
    turns[p].update(rotation, p, NEXT[p], offsets[p], velocity, SPIN);
  }
}

class ShellT6 implements Element {
  private readonly points: ShellPoint[];
  private readonly restBows: Float64Array;

  constructor(cell: Cell) {
    this.points = NEXT.map((_, p) => new ShellPoint(cell, p));
    this.restBows = restBowsOf(cell.positions);
  }

  force(state: ElementState, force: Float64Array): number {
    let energy = 0;
    prepare(this.restBows, state);
    for (let p = 0; p < 3; p++) {
      this.points[p].measure(state, offsets[p], turns[p], turns[PREVIOUS[p]]);
      energy += this.points[p].addForce(force, turns[p], turns[PREVIOUS[p]]);
    }
    for (let p = 0; p < 3; p++) turns[p].addForce(SPIN + 3 * p, SPIN + 3 * NEXT[p], force);
    products.addGradient(products.forces, 0, force, 0, 1);
    return energy;
  }

  stiffness(state: ElementState, rateFactor: number, K: Float64Array): void {
    prepare(this.restBows, state);
    for (let p = 0; p < 3; p++) {
      const point = this.points[p];
      point.measure(state, offsets[p], turns[p], turns[PREVIOUS[p]]);
      point.addForce(unusedForce, turns[p], turns[PREVIOUS[p]]);
      point.addGeometricStiffness(K);
      point.section.tangent(strain, rate, rateFactor, sum.D);
      point.differentiate(sum.B, turns[p].slope, turns[PREVIOUS[p]].slope);
      sum.add(point.weight);
    }
    sum.moveTo(K);
    products.addGeometricStiffness(SIZE, K);
    for (let p = 0; p < 3; p++) turns[p].addGeometricStiffness(offsets[p], SPIN + 3 * p, SPIN + 3 * NEXT[p], SIZE, K);
  }

  stress(state: ElementState, stress: Float64Array): void {
    prepare(this.restBows, state);
    for (let p = 0; p < 3; p++) {
      this.points[p].measure(state, offsets[p], turns[p], turns[PREVIOUS[p]]);
      this.points[p].section.surfaceStress(strain, directors, pointStress);
      for (let k = 0; k < 12; k++) {
        const at = 36 * Math.floor(k / 6) + (k % 6);
        stress[at + 6 * (3 + p)] = pointStress[k];
        // Linear extrapolation: a corner has the sum of the two sides that meet in it, less the side opposite.
        for (let corner = 0; corner < 3; corner++)
          stress[at + 6 * corner] += (corner === PREVIOUS[p] ? -1 : 1) * pointStress[k];
      }
    }
  }
}

/**
 * The geometrically exact t6-3i shell of Campello, Pimenta and Wriggers (2003), as in section 2.3 of Amaro Junior et
 * al. (2022): quadratic displacements on six nodes, and rotations that vary linearly between the three middle ones.
 */
export const shellT6: ElementType = {
  name: 'shell-t6',
  shape: 'triangle6',
  rotatingNodes: [3, 4, 5],
  viscous: true,
  stressLayers: ['top', 'bottom'],
  planeStrain: shellStrip,
  create: (cell) => new ShellT6(cell),
};
