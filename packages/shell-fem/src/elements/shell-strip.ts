import { extrapolationOf, type IntegrationPoint } from '../mesh/interpolation.ts';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { SECTION_SIZE, ShellSection } from './shell-section.ts';

/** Returns the degree of freedom that is a node's rotation about y. */
const rotationDofOf = (node: number): number => 10 + 3 * node;

const angles = new Float64Array(3);
const strain = new Float64Array(SECTION_SIZE);
const rate = new Float64Array(SECTION_SIZE);
const resultants = new Float64Array(SECTION_SIZE);
/** The frame holds x and z of the rotated axis along the strip, and then of the tangent to its mid-line. */
const frame = new Float64Array(4);
const directors = Float64Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0);
const pointStress = new Float64Array(12);

class ShellStrip implements Element {
  /** The strip has two points, one fewer than exact integration needs, so that neither shear nor stretching locks. */
  private readonly points: IntegrationPoint[];
  private readonly section: ShellSection;

  constructor(cell: Cell) {
    this.points = cell.integrationPoints(3);
    this.section = new ShellSection(cell, { area: Infinity, variance: [0, 0, 0] });
  }

  private measure({ displacement: u, velocity: v, rotation: q }: ElementState, point: IntegrationPoint): void {
    // Angles are measured from the middle node's, so that none jumps at 180°.
    angles[2] = 2 * Math.atan2(q[9], q[11]);
    for (let end = 0; end < 2; end++) {
      const tangent =
        (q[4 * end + 1] * q[11] - q[4 * end + 3] * q[9]) / (q[4 * end + 3] * q[11] + q[4 * end + 1] * q[9]);
      angles[end] = angles[2] + 2 * Math.atan(tangent);
    }
    let ux = 0;
    let uz = 0;
    let vx = 0;
    let vz = 0;
    let angle = 0;
    let spin = 0;
    let curvature = 0;
    let curvatureRate = 0;
    for (let node = 0; node < 3; node++) {
      const slope = point.gradients[0][node];
      ux += slope * u[3 * node];
      uz += slope * u[3 * node + 2];
      vx += slope * v[3 * node];
      vz += slope * v[3 * node + 2];
      angle += point.values[node] * angles[node];
      spin += point.values[node] * v[rotationDofOf(node)];
      curvature += slope * angles[node];
      curvatureRate += slope * v[rotationDofOf(node)];
    }
    const ex = point.axes[0][0];
    const ez = point.axes[0][2];
    const sin = Math.sin(angle);
    const versine = 2 * Math.sin(angle / 2) ** 2;
    const x = ex * (1 - versine) + ez * sin;
    const z = ez * (1 - versine) - ex * sin;
    frame[0] = x;
    frame[1] = z;
    frame[2] = ex + ux;
    frame[3] = ez + uz;
    strain[0] = x * ux + z * uz - versine;
    strain[2] = x * uz - z * ux + sin;
    strain[3] = curvature;
    rate[0] = x * vx + z * vz - spin * strain[2];
    rate[2] = x * vz - z * vx + spin * (1 + strain[0]);
    rate[3] = curvatureRate;
  }

  force(state: ElementState, force: Float64Array): number {
    let energy = 0;
    for (const point of this.points) {
      this.measure(state, point);
      energy += point.weight * this.section.resultants(strain, rate, resultants);
      const x = resultants[0] * frame[0] - resultants[2] * frame[1];
      const z = resultants[0] * frame[1] + resultants[2] * frame[0];
      for (let node = 0; node < 3; node++) {
        const slope = point.weight * point.gradients[0][node];
        force[3 * node] += slope * x;
        force[3 * node + 2] += slope * z;
        force[rotationDofOf(node)] +=
          slope * resultants[3] + point.weight * point.values[node] * (z * frame[2] - x * frame[3]);
      }
    }
    return energy;
  }

  stress(state: ElementState, nodal: Float64Array): void {
    extrapolationOf('line3', 2).forEach((weights, p) => {
      this.measure(state, this.points[p]);
      [directors[0], directors[2], directors[6], directors[8]] = [frame[0], frame[1], -frame[1], frame[0]];
      this.section.surfaceStress(strain, directors, pointStress);
      for (let k = 0; k < nodal.length; k++)
        nodal[k] += weights[((k / 6) | 0) % 3] * pointStress[6 * ((k / 18) | 0) + (k % 6)];
    });
  }
}

/** The shell in plane strain: Reissner's geometrically exact beam, 1 m wide, with the shell's own section. */
export const shellStrip: ElementType = {
  name: 'shell-t6',
  shape: 'line3',
  rotatingNodes: [0, 1, 2],
  viscous: true,
  stressLayers: ['top', 'bottom'],
  create: (cell) => new ShellStrip(cell),
};
