import { rotationOffset } from '@hydroflex/geometry/rotation';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { restBowsOf } from './membrane-tying.ts';
import { RelativeRotation } from './relative-rotation.ts';
import { directors, FIRST_ROTATION, products, rate, ShellPoint, SIZE, strain } from './shell-point.ts';
import { SECTION_SIZE } from './shell-section.ts';
import { shellStrip } from './shell-strip.ts';
import { StiffnessSum } from './stiffness-sum.ts';

const NEXT = [1, 2, 0];
const PREVIOUS = [2, 0, 1];

/** These hold each point's rotation matrix less the identity, and the relative rotation from it to the next point. */
const offsets = NEXT.map(() => new Float64Array(9));
const relatives = NEXT.map(() => new RelativeRotation());
const sum = new StiffnessSum(SECTION_SIZE, SIZE);
const unusedForce = new Float64Array(SIZE);
const pointStress = new Float64Array(12);

function prepare(restBows: Float64Array, state: ElementState): void {
  const { rotation, velocity } = state;
  products.update(restBows, state);
  for (let p = 0; p < 3; p++) {
    rotationOffset(rotation, 4 * p, offsets[p]);
    relatives[p].update(rotation, p, NEXT[p], offsets[p], velocity, FIRST_ROTATION);
  }
}

class ShellT6 implements Element {
  private readonly points: ShellPoint[];
  private readonly restBows: Float64Array;

  constructor(cell: Cell) {
    this.points = NEXT.map((_, p) => new ShellPoint(cell, p));
    this.restBows = restBowsOf(cell.positions);
  }

  /**
   * Fills in the internal force, and returns the shell's strain energy, J. That is the sum over three points of the
   * area times the strain energy per area, which `ShellSection.resultants` defines.
   */
  force(state: ElementState, force: Float64Array): number {
    let strainEnergy = 0;
    prepare(this.restBows, state);
    for (let p = 0; p < 3; p++) {
      this.points[p].measure(state, offsets[p], relatives[p], relatives[PREVIOUS[p]]);
      strainEnergy += this.points[p].addForce(force, relatives[p], relatives[PREVIOUS[p]]);
    }
    for (let p = 0; p < 3; p++) relatives[p].addForce(FIRST_ROTATION + 3 * p, FIRST_ROTATION + 3 * NEXT[p], force);
    products.addGradient(products.forces, 0, force, 0, 1);
    return strainEnergy;
  }

  stiffness(state: ElementState, rateFactor: number, K: Float64Array): void {
    prepare(this.restBows, state);
    for (let p = 0; p < 3; p++) {
      const point = this.points[p];
      point.measure(state, offsets[p], relatives[p], relatives[PREVIOUS[p]]);
      point.addForce(unusedForce, relatives[p], relatives[PREVIOUS[p]]);
      point.addGeometricStiffness(K);
      point.section.tangent(strain, rate, rateFactor, sum.D);
      point.differentiate(sum.B, relatives[p].slope, relatives[PREVIOUS[p]].slope);
      sum.add(point.weight);
    }
    sum.moveTo(K);
    products.addGeometricStiffness(SIZE, K);
    for (let p = 0; p < 3; p++)
      relatives[p].addGeometricStiffness(offsets[p], FIRST_ROTATION + 3 * p, FIRST_ROTATION + 3 * NEXT[p], SIZE, K);
  }

  stress(state: ElementState, stress: Float64Array): void {
    prepare(this.restBows, state);
    for (let p = 0; p < 3; p++) {
      this.points[p].measure(state, offsets[p], relatives[p], relatives[PREVIOUS[p]]);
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
