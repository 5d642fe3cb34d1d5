import { dot, pointAt, subtract } from '@hydroflex/geometry';
import { basisAt, metricAt, placePoint } from '../mesh/interpolation.ts';
import { SHAPES } from '../mesh/shapes.ts';
import { rotationOffset } from '../rotation.ts';
import { addCongruent, addSkew } from './dense.ts';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { RelativeTurn } from './relative-turn.ts';
import { SECTION_SIZE, ShellSection } from './shell-section.ts';
import { shellStrip } from './shell-strip.ts';

const SIZE = 27;
/** Where the rotations start among the freedoms. */
const SPIN = 18;
/** The integration points are the middles of the sides, where the rotations live. */
const POINTS = SHAPES.triangle6.natural.slice(3).map((at) => ({ ...basisAt('triangle6', at), weight: 1 / 6 }));
/** The natural derivatives of the linear functions that are 1 at one such point and 0 at the other two. */
const LINEAR_SLOPES = [
  [0, -2],
  [2, 2],
  [-2, 0],
];

// A point's record: its three axes; per direction, the derivatives of the six quadratic functions and of the linear
// functions of the next and the previous point; its weight.
const GRADIENTS = 9;
const WEIGHT = 25;
const RECORD = 26;

const offsets = POINTS.map(() => new Float64Array(9));
/** Turn p leads from point p to the next. */
const turns = POINTS.map(() => new RelativeTurn());
const directors = new Float64Array(9);
const tangents = new Float64Array(6);
const strain = new Float64Array(SECTION_SIZE);
const rate = new Float64Array(SECTION_SIZE);
const resultants = new Float64Array(SECTION_SIZE);
const tractions = new Float64Array(6);
const B = new Float64Array(SECTION_SIZE * SIZE);
const D = new Float64Array(SECTION_SIZE * SECTION_SIZE);

function updateTurns({ rotation, velocity }: ElementState): void {
  for (let p = 0; p < 3; p++) {
    rotationOffset(rotation, 4 * p, offsets[p]);
    turns[p].update(rotation, p, (p + 1) % 3, offsets[p], velocity, SPIN);
  }
}

class ShellT6 implements Element {
  private readonly records = new Float64Array(3 * RECORD);
  private readonly sections: ShellSection[];

  constructor(cell: Cell) {
    const sides = [0, 1, 2].map((k) => subtract(pointAt(cell.positions, k), pointAt(cell.positions, (k + 1) % 3)));
    this.sections = POINTS.map((point, p) => {
      const { axes, gradients, weight } = placePoint(point, cell.positions);
      const { inverse } = metricAt(point, cell.positions);
      const linear = (a: number, of: number): number =>
        inverse[a][0] * LINEAR_SLOPES[of % 3][0] + inverse[a][1] * LINEAR_SLOPES[of % 3][1];
      const slopes = gradients.flatMap((gradient, a) => [...gradient, linear(a, p + 1), linear(a, p + 2)]);
      this.records.set([...axes.flat(), ...slopes, weight], p * RECORD);
      const spread = (a: number, b: number): number =>
        sides.reduce((sum, side) => sum + dot(side, axes[a]) * dot(side, axes[b]), 0) / 36;
      return new ShellSection(cell, { area: 3 * weight, variance: [spread(0, 0), spread(1, 1), spread(0, 1)] });
    });
  }

  /** Sets the directors, the tangents z,α, the strains (Eqs. 54 and 55) and their rates at point p. */
  private measure({ displacement: u, velocity: v }: ElementState, p: number): void {
    const { records } = this;
    const at = p * RECORD;
    const Q = offsets[p];
    const next = turns[p];
    const previous = turns[(p + 2) % 3];
    for (let a = 0; a < 2; a++) {
      const slopes = at + GRADIENTS + 8 * a;
      let ux = 0;
      let uy = 0;
      let uz = 0;
      let vx = 0;
      let vy = 0;
      let vz = 0;
      for (let node = 0; node < 6; node++) {
        const slope = records[slopes + node];
        ux += slope * u[3 * node];
        uy += slope * u[3 * node + 1];
        uz += slope * u[3 * node + 2];
        vx += slope * v[3 * node];
        vy += slope * v[3 * node + 1];
        vz += slope * v[3 * node + 2];
      }
      const x = records[at + 3 * a] + ux;
      const y = records[at + 3 * a + 1] + uy;
      const z = records[at + 3 * a + 2] + uz;
      tangents[3 * a] = x;
      tangents[3 * a + 1] = y;
      tangents[3 * a + 2] = z;
      const spin = SPIN + 3 * p;
      vx += y * v[spin + 2] - z * v[spin + 1];
      vy += z * v[spin] - x * v[spin + 2];
      vz += x * v[spin + 1] - y * v[spin];
      // Qᵀz,α − e_α, without forming the difference.
      ux += Q[0] * x + Q[3] * y + Q[6] * z;
      uy += Q[1] * x + Q[4] * y + Q[7] * z;
      uz += Q[2] * x + Q[5] * y + Q[8] * z;
      for (let k = 0; k < 3; k++) {
        const ex = records[at + 3 * k];
        const ey = records[at + 3 * k + 1];
        const ez = records[at + 3 * k + 2];
        if (a === 0) {
          directors[3 * k] = ex + Q[0] * ex + Q[1] * ey + Q[2] * ez;
          directors[3 * k + 1] = ey + Q[3] * ex + Q[4] * ey + Q[5] * ez;
          directors[3 * k + 2] = ez + Q[6] * ex + Q[7] * ey + Q[8] * ez;
        }
        strain[5 * a + k] = ex * ux + ey * uy + ez * uz;
        rate[5 * a + k] = directors[3 * k] * vx + directors[3 * k + 1] * vy + directors[3 * k + 2] * vz;
      }
      let bend = 0;
      let twist = 0;
      let bendRate = 0;
      let twistRate = 0;
      for (let k = 0; k < 3; k++) {
        const curvature = records[slopes + 6] * next.vector[k] - records[slopes + 7] * previous.vector[k];
        const change = records[slopes + 6] * next.rate[k] - records[slopes + 7] * previous.rate[k];
        bend += records[at + 3 + k] * curvature;
        twist -= records[at + k] * curvature;
        bendRate += records[at + 3 + k] * change;
        twistRate -= records[at + k] * change;
      }
      strain[5 * a + 3] = bend;
      strain[5 * a + 4] = twist;
      rate[5 * a + 3] = bendRate;
      rate[5 * a + 4] = twistRate;
    }
  }

  /** Weights the resultants at point p: forces go to `tractions` in the global axes, and moments to the turns. */
  private resolve(p: number): void {
    const { records } = this;
    const at = p * RECORD;
    const weight = records[at + WEIGHT];
    const next = turns[p].moment;
    const previous = turns[(p + 2) % 3].moment;
    for (let a = 0; a < 2; a++) {
      const r = 5 * a;
      for (let k = 0; k < 3; k++) {
        tractions[3 * a + k] =
          weight *
          (resultants[r] * directors[k] + resultants[r + 1] * directors[3 + k] + resultants[r + 2] * directors[6 + k]);
        const moment = weight * (resultants[r + 3] * records[at + 3 + k] - resultants[r + 4] * records[at + k]);
        next[k] += records[at + GRADIENTS + 8 * a + 6] * moment;
        previous[k] -= records[at + GRADIENTS + 8 * a + 7] * moment;
      }
    }
  }

  /** The internal virtual work of Eq. 58. */
  force(state: ElementState, force: Float64Array): number {
    const { records } = this;
    const n = tractions;
    const t = tangents;
    let energy = 0;
    updateTurns(state);
    for (let p = 0; p < 3; p++) {
      this.measure(state, p);
      energy += records[p * RECORD + WEIGHT] * this.sections[p].resultants(strain, rate, resultants);
      this.resolve(p);
      for (let node = 0; node < 6; node++) {
        const first = records[p * RECORD + GRADIENTS + node];
        const second = records[p * RECORD + GRADIENTS + 8 + node];
        force[3 * node] += first * n[0] + second * n[3];
        force[3 * node + 1] += first * n[1] + second * n[4];
        force[3 * node + 2] += first * n[2] + second * n[5];
      }
      force[SPIN + 3 * p] += n[1] * t[2] - n[2] * t[1] + n[4] * t[5] - n[5] * t[4];
      force[SPIN + 3 * p + 1] += n[2] * t[0] - n[0] * t[2] + n[5] * t[3] - n[3] * t[5];
      force[SPIN + 3 * p + 2] += n[0] * t[1] - n[1] * t[0] + n[3] * t[4] - n[4] * t[3];
    }
    for (let p = 0; p < 3; p++) {
      for (let k = 0; k < 3; k++) {
        const moment = turns[p].nodalMoment(k);
        force[SPIN + 3 * p + k] -= moment;
        force[SPIN + 3 * ((p + 1) % 3) + k] += moment;
      }
    }
    return energy;
  }

  /** B: the derivative of the strains at point p by the freedoms. */
  private differentiate(p: number): void {
    const { records } = this;
    const at = p * RECORD;
    const next = turns[p].slope;
    const previous = turns[(p + 2) % 3].slope;
    B.fill(0);
    for (let a = 0; a < 2; a++) {
      const slopes = at + GRADIENTS + 8 * a;
      for (let k = 0; k < 3; k++) {
        const i = (k + 1) % 3;
        const j = (k + 2) % 3;
        for (let r = 0; r < 3; r++) {
          const row = (5 * a + r) * SIZE + k;
          for (let node = 0; node < 6; node++) B[row + 3 * node] = records[slopes + node] * directors[3 * r + k];
          B[row + SPIN + 3 * p] =
            directors[3 * r + i] * tangents[3 * a + j] - directors[3 * r + j] * tangents[3 * a + i];
        }
        for (let r = 0; r < 2; r++) {
          const row = (5 * a + 3 + r) * SIZE + SPIN + k;
          const axis = at + 3 - 3 * r;
          let ahead = 0;
          let behind = 0;
          for (let m = 0; m < 3; m++) {
            ahead += (1 - 2 * r) * records[slopes + 6] * records[axis + m] * next[3 * m + k];
            behind += (1 - 2 * r) * records[slopes + 7] * records[axis + m] * previous[3 * m + k];
          }
          B[row + 3 * ((p + 1) % 3)] = ahead;
          B[row + 3 * ((p + 2) % 3)] = behind;
          B[row + 3 * p] = -ahead - behind;
        }
      }
    }
  }

  stiffness(state: ElementState, rateFactor: number, K: Float64Array): void {
    const { records } = this;
    const n = tractions;
    updateTurns(state);
    for (let p = 0; p < 3; p++) {
      this.measure(state, p);
      this.sections[p].resultants(strain, rate, resultants);
      this.resolve(p);
      this.sections[p].tangent(strain, rate, rateFactor, D);
      this.differentiate(p);
      addCongruent(B, D, SECTION_SIZE, SIZE, records[p * RECORD + WEIGHT], K);
      const spin = SPIN + 3 * p;
      for (let a = 0; a < 2; a++) {
        for (let node = 0; node < 6; node++) {
          const s = records[p * RECORD + GRADIENTS + 8 * a + node];
          addSkew(K, spin * SIZE + 3 * node, SIZE, s * n[3 * a], s * n[3 * a + 1], s * n[3 * a + 2]);
          addSkew(K, 3 * node * SIZE + spin, SIZE, -s * n[3 * a], -s * n[3 * a + 1], -s * n[3 * a + 2]);
        }
        for (let i = 0; i < 3; i++) {
          for (let j = 0; j < 3; j++) {
            K[(spin + i) * SIZE + spin + j] += n[3 * a + i] * tangents[3 * a + j];
            K[(spin + i) * SIZE + spin + i] -= n[3 * a + j] * tangents[3 * a + j];
          }
        }
      }
    }
    for (let p = 0; p < 3; p++)
      turns[p].addGeometricStiffness(offsets[p], SPIN + 3 * p, SPIN + 3 * ((p + 1) % 3), SIZE, K);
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
  planeStrain: shellStrip,
  create: (cell) => new ShellT6(cell),
};
