import { pushForward } from '../materials/cauchy.ts';
import { extrapolationOf, type IntegrationPoint } from '../mesh/interpolation.ts';
import type { CellShape } from '../mesh/shapes.ts';
import type { Cell, Element, ElementState, ElementType } from './element.ts';

/** F is the 3 × 2 deformation gradient of the surface, and H the displacement gradient, both by columns. */
const F = new Float64Array(6);
const H = new Float64Array(6);
const green = new Float64Array(3);
const stress = new Float64Array(3);
const cauchy = new Float64Array(6);

function deform({ displacement }: ElementState, { gradients, axes }: IntegrationPoint): void {
  H.fill(0);
  for (let a = 0; a < gradients.length; a++) {
    for (let k = 0; k < displacement.length; k++) H[3 * a + (k % 3)] += gradients[a][(k / 3) | 0] * displacement[k];
  }
  green.fill(0);
  for (let k = 0; k < 3; k++) {
    F[k] = axes[0][k] + H[k];
    F[3 + k] = axes[1][k] + H[3 + k];
    green[0] += (axes[0][k] + H[k] / 2) * H[k];
    green[1] += (axes[1][k] + H[3 + k] / 2) * H[3 + k];
    green[2] += F[k] * H[3 + k] + axes[1][k] * H[k];
  }
}

function createMembrane(shape: CellShape, { integrationPoints, thickness, material }: Cell): Element {
  const points = integrationPoints(2);
  const law = material.model.planeStress(material.lambda, material.mu);
  return {
    force(state, force) {
      let energy = 0;
      for (const point of points) {
        const volume = point.weight * thickness;
        deform(state, point);
        energy += volume * law.stress(green, stress);
        for (let a = 0; a < point.gradients.length; a++) {
          for (let k = 0; k < 3; k++) {
            const traction = volume * (F[3 * a + k] * stress[a] + F[3 - 3 * a + k] * stress[2]);
            for (let node = 0; 3 * node < force.length; node++)
              force[3 * node + k] += traction * point.gradients[a][node];
          }
        }
      }
      return energy;
    },
    stress(state, nodal) {
      extrapolationOf(shape, 2).forEach((weights, p) => {
        deform(state, points[p]);
        law.stress(green, stress);
        pushForward(F, stress, law.volumeRatio(green), cauchy, 0);
        for (let k = 0; k < nodal.length; k++) nodal[k] += weights[(k / 6) | 0] * cauchy[k % 6];
      });
    },
  };
}

/** A sheet in plane stress that does not resist bending. Its stiffness and its damping are derived. */
export const membraneT6: ElementType = {
  name: 'membrane-t6',
  shape: 'triangle6',
  create: (cell) => createMembrane('triangle6', cell),
  planeStrain: { name: 'membrane-t6', shape: 'line3', create: (cell) => createMembrane('line3', cell) },
};
