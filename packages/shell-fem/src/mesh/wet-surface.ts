import type { InterfaceMesh } from '@hydroflex/coupler';
import { length, pointAt, subtract } from '@hydroflex/geometry';
import { diagonalOf } from '@hydroflex/geometry/mesh';
import type { Mesh } from '../types.ts';
import { FACETS, facetFitOf } from './facets.ts';
import { type CellShape, SHAPES } from './shapes.ts';
import { boundaryOf, gatherPoints, type Patch, wholeCells } from './topology.ts';

/**
 * A vertex of the wet surface follows either the fit of the facets to the shape functions, or its own node. The second
 * serves the runs that release 0.1.0 began.
 */
export type Transfer = 'fitted' | 'nodal';

/** A vertex is a weighted sum of nodes. The map gives each node's weight. */
type Row = Map<number, number>;

/** Weights below this, and moves below this fraction of the mesh's size, are rounding. */
const ROUNDING = 1e-12;

/** Returns each wet node's vertex: the mean, by area, of the fits of the faces that meet there. */
function fittedRows(positions: Float64Array, shape: CellShape, patches: readonly Patch[]): Map<number, Row> {
  const rows = new Map<number, Row>();
  for (const { nodes } of patches) {
    const { areas, weights } = facetFitOf(shape, gatherPoints(positions, nodes));
    for (const [k, own] of nodes.entries()) {
      const row: Row = rows.get(own) ?? new Map();
      rows.set(own, row);
      for (const [j, node] of nodes.entries()) {
        if (Math.abs(weights[k][j]) > ROUNDING) row.set(node, (row.get(node) ?? 0) + areas[k] * weights[k][j]);
      }
    }
  }
  for (const row of rows.values()) {
    const area = [...row.values()].reduce((sum, weight) => sum + weight);
    for (const [node, weight] of row) row.set(node, weight / area);
  }
  return rows;
}

/** Returns the place of the vertex of node `own`, which leaves the node only where the mesh is curved. */
function placeOf(positions: Float64Array, own: number, row: Row, rounding: number): number[] {
  return pointAt(positions, own).map((value, axis) => {
    let move = 0;
    for (const [node, weight] of row) move += weight * (positions[3 * node + axis] - value);
    return Math.abs(move) > rounding ? value + move : value;
  });
}

/** Widens the lines of a slice to a strip 1 m wide, with all the vertices of one side first. */
function strip(points: Float64Array, ends: readonly number[]): InterfaceMesh {
  const count = points.length / 3;
  const side = (y: number): number[] => Array.from(points, (value, k) => (k % 3 === 1 ? value + y : value));
  const triangles: number[] = [];
  for (let at = 0; at < ends.length; at += 2) {
    const [a, b] = [ends[at], ends[at + 1]];
    triangles.push(a, b, b + count, a, b + count, a + count);
  }
  return { positions: Float64Array.from([...side(-0.5), ...side(0.5)]), triangles: Uint32Array.from(triangles) };
}

/**
 * The triangles that the fluid meets: a shell's mid-surface or a solid's boundary. The place and the motion of a vertex
 * are one weighted sum of nodes, and its force goes back by the same weights. So the transfer keeps force, moment and
 * virtual work exactly.
 */
export class WetSurface {
  readonly mesh: InterfaceMesh;
  /** Each vertex stands for the node that is listed here. */
  readonly ownNodes: Int32Array;
  /** The weights form a sparse matrix, with a row for each vertex. */
  private readonly starts: Int32Array;
  private readonly nodes: Int32Array;
  private readonly weights: Float64Array;
  /** This leads from each vertex of the mesh to the place that its weights give it at rest, m. */
  private readonly offsets: Float64Array;

  constructor(mesh: Mesh, dimensions: number, transfer: Transfer) {
    const solid = SHAPES[mesh.shape].dimension === dimensions;
    const shape = solid ? (SHAPES[mesh.shape].sideShape as CellShape) : mesh.shape;
    const patches = solid ? boundaryOf(mesh) : wholeCells(mesh);
    const fitted = [...fittedRows(mesh.positions, shape, patches)].sort(([a], [b]) => a - b);
    const vertexOf = new Map(fitted.map(([node], vertex) => [node, vertex]));
    const corners = patches.flatMap(({ nodes }) =>
      (FACETS[shape] as number[]).map((k) => vertexOf.get(nodes[k]) as number),
    );
    const rounding = ROUNDING * diagonalOf(mesh.positions);
    const positions = Float64Array.from(fitted.flatMap(([node, row]) => placeOf(mesh.positions, node, row, rounding)));
    const surface = dimensions === 3 ? { positions, triangles: Uint32Array.from(corners) } : strip(positions, corners);
    this.mesh = { ...surface, solid };

    const vertices = dimensions === 3 ? fitted : [...fitted, ...fitted];
    this.ownNodes = Int32Array.from(vertices, ([node]) => node);
    const rows = vertices.map(([node, row]): Row => (transfer === 'fitted' ? row : new Map([[node, 1]])));
    this.starts = new Int32Array(rows.length + 1);
    for (const [vertex, { size }] of rows.entries()) this.starts[vertex + 1] = this.starts[vertex] + size;
    this.nodes = Int32Array.from(rows.flatMap((row) => [...row.keys()]));
    this.weights = Float64Array.from(rows.flatMap((row) => [...row.values()]));
    this.offsets =
      transfer === 'fitted'
        ? new Float64Array(3 * rows.length)
        : gatherPoints(mesh.positions, this.ownNodes).map((value, k) => value - positions[k % positions.length]);
  }

  /** Fills in a vector for each vertex from those of the nodes. */
  interpolate(nodal: Float64Array, target: Float64Array): void {
    const { starts, nodes, weights } = this;
    target.fill(0);
    for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
        for (let k = 0; k < 3; k++) target[3 * vertex + k] += weights[at] * nodal[3 * nodes[at] + k];
      }
    }
  }

  /** Fills in the vertices' displacement from `mesh`. */
  displace(nodal: Float64Array, target: Float64Array): void {
    this.interpolate(nodal, target);
    for (let k = 0; k < target.length; k++) target[k] += this.offsets[k];
  }

  /** Adds the vertices' forces to the nodes' `load`. This is the transpose of `interpolate`. */
  distribute(force: Float64Array, load: Float64Array): void {
    const { starts, nodes, weights } = this;
    for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
        for (let k = 0; k < 3; k++) load[3 * nodes[at] + k] += weights[at] * force[3 * vertex + k];
      }
    }
  }
}

/** This fraction of a solid's element moves with the nodes of its wet face. */
const MOVING_FRACTION = 1 / 3;

/** Returns the depth of the material that moves with a solid's wet surface, m, from the mean length of its edges. */
export function effectiveDepthOf({ positions, triangles }: InterfaceMesh): number {
  let edges = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    edges += length(subtract(pointAt(positions, triangles[k]), pointAt(positions, triangles[k + 1])));
  }
  return (MOVING_FRACTION * edges) / (triangles.length / 3);
}
