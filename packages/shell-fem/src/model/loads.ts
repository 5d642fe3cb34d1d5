import type { Vec3 } from '@hydroflex/geometry';
import { StructureSetupError } from '../errors.ts';
import { nodalShares } from '../mesh/interpolation.ts';
import { selectNodes } from '../mesh/select.ts';
import { type CellShape, SHAPES } from '../mesh/shapes.ts';
import { boundaryOf, gatherPoints, sidesOf, wholeCells } from '../mesh/topology.ts';
import type { Load, Mesh, Varying } from '../types.ts';
import type { Body } from './body.ts';
import { type Instant, vectorAt } from './instant.ts';
import { FollowerPressure } from './pressure.ts';

/** A force or a moment of fixed direction, and the share of it that each block of freedoms bears. */
interface Spread {
  readonly total: Varying<Vec3>;
  readonly blocks: Int32Array;
  readonly shares: Float64Array;
}

/** The largest pieces that lie wholly in a selection: cells, or else faces, or else edges. Each has a size per node. */
function selectedPieces(mesh: Mesh, selected: Set<number>): { nodes: readonly number[]; shares: number[] }[] {
  const pieces = wholeCells(mesh).filter(({ nodes }) => nodes.every((node) => selected.has(node)));
  const shape = SHAPES[mesh.shape].sideShape;
  if (pieces.length > 0 || !shape) {
    return pieces.map(({ nodes }) => ({ nodes, shares: nodalShares(mesh.shape, gatherPoints(mesh.positions, nodes)) }));
  }
  const sides = sidesOf(mesh).filter(({ nodes }) => nodes.some((node) => selected.has(node)));
  return selectedPieces({ ...mesh, shape, cells: Uint32Array.from(sides.flatMap(({ nodes }) => nodes)) }, selected);
}

function spreadOf(total: Varying<Vec3>, weights: [block: number, weight: number][]): Spread {
  const sum = weights.reduce((all, [, weight]) => all + weight, 0);
  return {
    total,
    blocks: Int32Array.from(weights, ([block]) => block),
    shares: Float64Array.from(weights, ([, weight]) => weight / sum),
  };
}

function spreadForce({ mesh }: Body, selected: Set<number>, force: Varying<Vec3>): Spread {
  const pieces = selectedPieces(mesh, selected);
  const weights = pieces.flatMap(({ nodes, shares }) => nodes.map((node, k): [number, number] => [node, shares[k]]));
  return spreadOf(force, pieces.length > 0 ? weights : [...selected].map((node) => [node, 1]));
}

function spreadMoment(body: Body, selected: Set<number>, moment: Varying<Vec3>): Spread {
  const { mesh, rotationBlock } = body;
  const rotating = (nodes: Iterable<number>): number[] => [...nodes].map((n) => rotationBlock[n]).filter((b) => b >= 0);
  const weights = selectedPieces(mesh, selected).flatMap(({ nodes, shares }) => {
    const blocks = rotating(nodes);
    const size = shares.reduce((sum, share) => sum + share);
    return blocks.map((block, k): [number, number] => [
      block,
      blocks.length === nodes.length ? shares[k] : size / blocks.length,
    ]);
  });
  if (weights.length > 0) return spreadOf(moment, weights);
  // A corner has no rotation of its own, so the sides that meet there take its moment.
  const own = rotating(selected);
  const sides = sidesOf(mesh).filter(({ nodes }) => nodes.some((node) => selected.has(node)));
  const blocks = own.length > 0 ? own : sides.flatMap(({ nodes }) => rotating(nodes));
  return spreadOf(
    moment,
    blocks.map((block) => [block, 1]),
  );
}

/** Gravity, and the loads of the options. */
export class AppliedLoads {
  /** Whether the loads leave the stiffness symmetric, and whether any is a moment. */
  readonly areSymmetric: boolean;
  readonly haveMoments: boolean;
  private readonly spreads: Spread[] = [];
  private readonly pressures: FollowerPressure[] = [];

  constructor(body: Body, loads: readonly Load[], dimensions: number, gravity: Vec3, masses: Float64Array) {
    const { mesh } = body;
    this.areSymmetric = loads.every((load) => 'force' in load);
    this.haveMoments = loads.some((load) => 'moment' in load);
    if (gravity.some((component) => component !== 0)) {
      this.spreads.push({ total: gravity, blocks: Int32Array.from(masses.keys()), shares: masses });
    }
    loads.forEach((load, index) => {
      const option = `loads.${index}.where`;
      if ('pressure' in load) {
        const selected = load.where && selectNodes(mesh, load.where, dimensions, option);
        const solid = SHAPES[mesh.shape].dimension === dimensions;
        const patches = (solid ? boundaryOf(mesh) : wholeCells(mesh)).filter(
          ({ nodes }) => !selected || nodes.every((node) => selected.has(node)),
        );
        if (patches.length === 0) {
          throw new StructureSetupError(
            option,
            'holds no whole face for the pressure; without it, all faces are loaded',
          );
        }
        const shape = solid ? (SHAPES[mesh.shape].sideShape as CellShape) : mesh.shape;
        this.pressures.push(new FollowerPressure(load.pressure, solid ? -1 : 1, mesh.positions, shape, patches));
        return;
      }
      const selected = selectNodes(mesh, load.where, dimensions, option);
      if ('force' in load) this.spreads.push(spreadForce(body, selected, load.force));
      else if (body.size > 3 * body.nodeCount) this.spreads.push(spreadMoment(body, selected, load.moment));
      else {
        const problem = `${body.type.name} has no rotations for a moment to act on; apply a pair of forces`;
        throw new StructureSetupError(`loads.${index}.moment`, problem);
      }
    });
  }

  subtractFrom(force: Float64Array, displacement: Float64Array, instant: Instant): void {
    for (const { total, blocks, shares } of this.spreads) {
      const vector = vectorAt(total, instant);
      for (let axis = 0; axis < 3; axis++) {
        const component = vector[axis];
        if (component !== 0)
          for (let k = 0; k < blocks.length; k++) force[3 * blocks[k] + axis] -= shares[k] * component;
      }
    }
    for (const pressure of this.pressures) pressure.subtractFrom(force, displacement, instant);
  }

  addStiffness(cell: number, displacement: Float64Array, instant: Instant, size: number, K: Float64Array): void {
    for (const pressure of this.pressures) pressure.addStiffness(cell, displacement, instant, size, K);
  }
}
