import { add, cross, dot, pointAt, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { vonMises } from '../materials/cauchy.ts';
import { blend } from '../mesh/interpolation.ts';
import type { Body, Configuration } from '../model/body.ts';
import type { Model } from '../model/model.ts';
import { addScaled } from '../sparse/vectors.ts';
import type { Resultant, StressField, StructureEnergy } from '../types.ts';
import type { State } from './state.ts';

const placeOf = ({ mesh }: Body, { displacement }: Configuration, node: number): Vec3 =>
  add(pointAt(mesh.positions, node), pointAt(displacement, node));

export function centreOfMass({ body, mass }: Model, { displacement }: Configuration): Vec3 {
  const moment = add(blend(mass.nodal, body.mesh.positions), blend(mass.nodal, displacement));
  return scale(moment, 1 / mass.total);
}

export function energyOf({ body, mass, gravity }: Model, state: State): StructureEnergy {
  const unused = new Float64Array(body.size);
  const { instant } = state.progress;
  return {
    kinetic: mass.multiply(state.velocity, unused) / 2,
    potential: mass.nodal.reduce(
      (sum, nodeMass, node) => sum - instant.constant * nodeMass * dot(gravity, placeOf(body, state, node)),
      0,
    ),
    strain: body.internalForce(state, unused),
  };
}

/** Sums over `nodes` a vector that has one entry per degree of freedom, and takes its moment about a point. */
export function resultantOf(
  body: Body,
  state: State,
  field: Float64Array,
  nodes: Iterable<number>,
  about: Vec3,
): Resultant {
  let [linear, angular]: Vec3[] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (const node of nodes) {
    linear = add(linear, pointAt(field, node));
    angular = add(angular, cross(subtract(placeOf(body, state, node), about), pointAt(field, node)));
    if (body.rotationBlock[node] >= 0) angular = add(angular, pointAt(field, body.rotationBlock[node]));
  }
  return { linear, angular };
}

/** Returns the reaction of the supports on each degree of freedom, in N and N·m. */
export function reactionsOf(model: Model, state: State): Float64Array {
  const [reaction, inertia] = [state.load.slice(), state.load.slice()];
  model.staticResidual(state, state.progress.instant, reaction);
  model.mass.multiply(addScaled(state.meanAcceleration.slice(), model.massDamping, state.velocity), inertia);
  addScaled(addScaled(reaction, 1, inertia), -1, state.load);
  const firstRotation = state.displacement.length;
  // The constraints that keep a slice in its plane are not supports, so their reactions are left out.
  const isSupported = (k: number): boolean =>
    model.supports.isFixed[k] === 1 && !(model.dimensions === 2 && (k % 3 === 1) === k < firstRotation);
  return reaction.map((value, k) => (isSupported(k) ? value : 0));
}

/** Averages at each node the stresses of the given cells. There is no field if the element reports no stress. */
export function stressesOf(
  body: Body,
  state: Configuration,
  cells: Iterable<number> = body.elements.keys(),
): StressField[] {
  if (!body.elements[0].stress) return [];
  const fields = (body.type.stressLayers ?? ['']).map((layer) => ({
    layer,
    tensor: new Float64Array(6 * body.nodeCount),
    vonMises: new Float64Array(body.nodeCount),
  }));
  const uses = new Uint32Array(body.nodeCount);
  const local = new Float64Array(6 * fields.length * body.cellNodes[0].length);
  for (const cell of cells) {
    const nodes = body.cellNodes[cell];
    body.elements[cell].stress?.(body.stateOf(cell, state), local.fill(0));
    for (const node of nodes) uses[node]++;
    fields.forEach(({ tensor }, layer) => {
      for (let k = 0; k < 6 * nodes.length; k++)
        tensor[6 * nodes[(k / 6) | 0] + (k % 6)] += local[6 * nodes.length * layer + k];
    });
  }
  for (const field of fields) {
    for (let node = 0; node < uses.length; node++) {
      if (uses[node] === 0) continue;
      for (let k = 0; k < 6; k++) field.tensor[6 * node + k] /= uses[node];
      field.vonMises[node] = vonMises(field.tensor.subarray(6 * node, 6 * node + 6));
    }
  }
  return fields;
}
