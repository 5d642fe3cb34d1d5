import { cross, pointAt, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { DisjointSets, diagonalOf } from '@hydroflex/geometry/mesh';
import { StructureSetupError } from '../errors.ts';
import { describePoint } from '../mesh/topology.ts';
import type { Model } from './model.ts';

/** Returns the nodes of each connected part. */
function partsOf({ body }: Model): number[][] {
  const connected = new DisjointSets(body.nodeCount);
  for (const nodes of body.cellNodes) for (const node of nodes) connected.join(node, nodes[0]);
  const parts = new Map<number, number[]>();
  for (let node = 0; node < body.nodeCount; node++) {
    const root = connected.root(node);
    if (!parts.has(root)) parts.set(root, []);
    parts.get(root)?.push(node);
  }
  return [...parts.values()];
}

/** Returns the rigid-body modes that a part's supports leave free: 0 to 2 are translations, and 3 to 5 rotations. */
function freeMotions({ body, supports, dimensions }: Model, nodes: number[], size: number): number[] {
  const origin = pointAt(body.mesh.positions, nodes[0]);
  const gram = Array.from({ length: 6 }, () => new Float64Array(6));
  const addRow = (row: number[]): void => {
    for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) gram[i][j] += row[i] * row[j];
  };
  for (const node of nodes) {
    const arm = scale(subtract(pointAt(body.mesh.positions, node), origin), 1 / size);
    for (let axis = 0; axis < 3; axis++) {
      const unit = [0, 1, 2].map((k) => (k === axis ? 1 : 0)) as unknown as Vec3;
      if (supports.isFixed[3 * node + axis]) addRow([...unit, ...cross(arm, unit)]);
      if (supports.isFixed[3 * body.rotationBlock[node] + axis]) addRow([0, 0, 0, ...unit]);
    }
  }
  const least = 1e-13 * Math.max(1, ...gram.map((row, k) => row[k]));
  return (dimensions === 2 ? [0, 2, 4] : [0, 1, 2, 3, 4, 5]).filter((k) => {
    if (gram[k][k] <= least) return true;
    for (let i = k + 1; i < 6; i++)
      for (let j = k + 1; j < 6; j++) gram[i][j] -= (gram[i][k] * gram[k][j]) / gram[k][k];
    return false;
  });
}

/** Refuses a structure that can move without straining, and says which support would stop it. */
export function refuseRigidModes(model: Model): void {
  const { positions } = model.body.mesh;
  const parts = partsOf(model);
  const size = diagonalOf(positions);
  for (const nodes of parts) {
    const free = freeMotions(model, nodes, size);
    if (free.length === 0) continue;
    const translations = free.filter((k) => k < 3).map((k) => 'xyz'[k]);
    const rotations = free.filter((k) => k >= 3).map((k) => 'xyz'[k - 3]);
    const motions = [
      translations.length ? `slide along ${translations.join(', ')}` : '',
      rotations.length ? `turn about ${rotations.join(', ')}` : '',
    ];
    const names = [...translations, ...rotations.map((axis) => `r${axis}`)].join(', ');
    const what = parts.length > 1 ? `the part at ${describePoint(pointAt(positions, nodes[0]))}` : 'the structure';
    const remedy = `add a support that fixes ${names}${rotations.length ? ', or hold more points, not all in one line' : ''}`;
    const problem = `${what} is free to ${motions.filter(Boolean).join(' and to ')}, so it has no static equilibrium`;
    throw new StructureSetupError('supports', `${problem}; ${remedy}`);
  }
}
