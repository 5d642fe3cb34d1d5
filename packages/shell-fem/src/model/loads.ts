import { pointAt, type Vec3 } from '@hydroflex/geometry';
import { StructureSetupError } from '../errors.ts';
import { cellsOfGroup } from '../mesh/groups.ts';
import { nodalWeights } from '../mesh/interpolation.ts';
import { type Selection, selectRegion } from '../mesh/select.ts';
import { type CellShape, SHAPES } from '../mesh/shapes.ts';
import { boundaryOf, describePoint, gatherPoints, sidesOf, wholeCells } from '../mesh/topology.ts';
import type { Load, Mesh, Varying } from '../types.ts';
import type { Body } from './body.ts';
import { type Instant, vectorAt } from './instant.ts';
import { FollowerPressure } from './pressure.ts';

/**
 * A force or moment of fixed direction is spread over blocks of degrees of freedom, each of which bears its weight
 * times the total.
 */
interface Spread {
  readonly total: Varying<Vec3>;
  readonly blocks: Int32Array;
  readonly weights: Float64Array;
}

/**
 * Returns the largest pieces that lie wholly in a selection: cells, or else faces, or else edges. A node's weight is
 * the integral of its shape function.
 */
function selectedPieces(mesh: Mesh, selected: Selection): { nodes: readonly number[]; weights: number[] }[] {
  const pieces = wholeCells(mesh).filter(({ nodes }) => selected.holds(nodes));
  const shape = SHAPES[mesh.shape].sideShape;
  if (pieces.length > 0 || !shape) {
    return pieces.map(({ nodes }) => ({
      nodes,
      weights: nodalWeights(mesh.shape, gatherPoints(mesh.positions, nodes)),
    }));
  }
  const sides = sidesOf(mesh).filter(({ nodes }) => nodes.some((node) => selected.nodes.has(node)));
  return selectedPieces({ ...mesh, shape, cells: Uint32Array.from(sides.flatMap(({ nodes }) => nodes)) }, selected);
}

function spreadOf(total: Varying<Vec3>, entries: [block: number, weight: number][]): Spread {
  const sum = entries.reduce((all, [, weight]) => all + weight, 0);
  return {
    total,
    blocks: Int32Array.from(entries, ([block]) => block),
    weights: Float64Array.from(entries, ([, weight]) => weight / sum),
  };
}

function spreadForce({ mesh }: Body, selected: Selection, force: Varying<Vec3>): Spread {
  const pieces = selectedPieces(mesh, selected);
  const entries = pieces.flatMap(({ nodes, weights }) => nodes.map((node, k): [number, number] => [node, weights[k]]));
  return spreadOf(force, pieces.length > 0 ? entries : [...selected.nodes].map((node) => [node, 1]));
}

function spreadMoment(body: Body, selected: Selection, moment: Varying<Vec3>): Spread {
  const { mesh, rotationBlock } = body;
  const rotating = (nodes: Iterable<number>): number[] => [...nodes].map((n) => rotationBlock[n]).filter((b) => b >= 0);
  const entries = selectedPieces(mesh, selected).flatMap(({ nodes, weights }) => {
    const blocks = rotating(nodes);
    const size = weights.reduce((sum, weight) => sum + weight);
    return blocks.map((block, k): [number, number] => [
      block,
      blocks.length === nodes.length ? weights[k] : size / blocks.length,
    ]);
  });
  if (entries.length > 0) return spreadOf(moment, entries);
  // A corner has no rotation of its own, so the sides that meet there take its moment.
  const sides = SHAPES[mesh.shape].sideShape ? sidesOf(mesh) : wholeCells(mesh);
  const near = sides.filter(({ nodes }) => nodes.some((node) => selected.nodes.has(node)));
  const shares = [...selected.nodes].flatMap((point) => {
    const blocks = rotating(
      rotationBlock[point] >= 0 ? [point] : near.flatMap(({ nodes }) => (nodes.includes(point) ? nodes : [])),
    );
    return blocks.map((block): [number, number] => [block, 1 / blocks.length]);
  });
  return spreadOf(moment, shares);
}

/** Refuses a group such as a face and a point beside it, where the face would take the whole load. */
function checkOneDimension(mesh: Mesh, selected: Selection, option: string): void {
  const loaded = new Set(selectedPieces(mesh, selected).flatMap(({ nodes }) => nodes));
  const left = [...selected.nodes].find((node) => !loaded.has(node));
  if (loaded.size === 0 || left === undefined) return;
  const problem = `mixes parts of different dimensions, so ${describePoint(pointAt(mesh.positions, left))} would bear no load`;
  throw new StructureSetupError(option, `${problem}; give the points, curves and surfaces a group and a load each`);
}

/** Applies gravity and the loads of the options. */
export class AppliedLoads {
  /** These tell whether the loads leave the stiffness symmetric, and whether any of them is a moment. */
  readonly areSymmetric: boolean;
  readonly haveMoments: boolean;
  private readonly spreads: Spread[] = [];
  private readonly pressures: FollowerPressure[] = [];

  constructor(body: Body, loads: readonly Load[], dimensions: number, gravity: Vec3, masses: Float64Array) {
    const { mesh } = body;
    this.areSymmetric = loads.every((load) => 'force' in load);
    this.haveMoments = loads.some((load) => 'moment' in load);
    if (gravity.some((component) => component !== 0)) {
      this.spreads.push({ total: gravity, blocks: Int32Array.from(masses.keys()), weights: masses });
    }
    loads.forEach((load, index) => {
      const option = `loads.${index}.where`;
      if ('pressure' in load) {
        const selected = load.where && selectRegion(mesh, load.where, dimensions, option);
        const solid = SHAPES[mesh.shape].dimension === dimensions;
        const patches = (solid ? boundaryOf(mesh) : wholeCells(mesh)).filter(
          ({ nodes }) => !selected || selected.holds(nodes),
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
      const selected = selectRegion(mesh, load.where, dimensions, option);
      const group = load.where !== 'boundary' && 'group' in load.where && cellsOfGroup(mesh, load.where.group);
      if (group && dimensions === 3) checkOneDimension(mesh, selected, option);
      if ('force' in load) this.spreads.push(spreadForce(body, selected, load.force));
      else if (body.size > 3 * body.nodeCount) this.spreads.push(spreadMoment(body, selected, load.moment));
      else {
        const problem = `${body.type.name} has no rotations for a moment to act on; apply a pair of forces`;
        throw new StructureSetupError(`loads.${index}.moment`, problem);
      }
    });
  }

  subtractFrom(force: Float64Array, displacement: Float64Array, instant: Instant): void {
    for (const { total, blocks, weights } of this.spreads) {
      const vector = vectorAt(total, instant);
      for (let axis = 0; axis < 3; axis++) {
        const component = vector[axis];
        if (component !== 0)
          for (let k = 0; k < blocks.length; k++) force[3 * blocks[k] + axis] -= weights[k] * component;
      }
    }
    for (const pressure of this.pressures) pressure.subtractFrom(force, displacement, instant);
  }

  addStiffness(cell: number, displacement: Float64Array, instant: Instant, size: number, K: Float64Array): void {
    for (const pressure of this.pressures) pressure.addStiffness(cell, displacement, instant, size, K);
  }
}
