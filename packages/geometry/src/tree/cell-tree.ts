import { closestOnCell, distance, heightsOver } from '../contact/closest-points.ts';
import type { Corners } from '../mesh/outline.ts';
import { add, pointAt, scale, subtract, type Vec3 } from '../vector.ts';
import { partition } from './topology.ts';

/** A path that passes this fraction of its length beside a cell still meets it, so that none slips through a seam. */
const SEAM = 1e-9;

/** A point on a cell of a tree. */
export interface CellPoint {
  readonly cell: number;
  readonly point: Vec3;
}

/** The box is the least x, y, z and then the greatest. A leaf has a cell, and any other node has halves. */
interface Node {
  readonly box: number[];
  readonly cell: number;
  readonly halves?: readonly [Node, Node];
}

function gapTo({ box }: Node, point: Vec3): number {
  let squared = 0;
  for (let k = 0; k < 3; k++) squared += Math.max(0, box[k] - point[k], point[k] - box[3 + k]) ** 2;
  return Math.sqrt(squared);
}

/** Grows a box to hold the point whose x is `values[at]`. */
function include(box: number[], values: ArrayLike<number>, at: number): void {
  for (let k = 0; k < 3; k++) {
    box[k] = Math.min(box[k], values[at + k]);
    box[3 + k] = Math.max(box[3 + k], values[at + k]);
  }
}

/**
 * An AABB tree over triangles or segments that deform. Unlike `indexSurface` it has double precision, serves slices,
 * and takes no WebAssembly memory.
 */
export class CellTree {
  private readonly cells: readonly (readonly number[])[];
  private readonly root: Node;
  private positions: Float64Array;

  /** There must be at least one cell. */
  constructor(positions: Float64Array, cells: readonly (readonly number[])[]) {
    this.cells = cells;
    this.positions = positions;
    const centres = new Float64Array(3 * cells.length);
    for (const cell of cells.keys()) centres.set(this.cornersOf(cell).reduce(add), 3 * cell);
    const order = Int32Array.from(cells.keys());
    function build(from: number, to: number): Node {
      const box = [0, 0, 0, 0, 0, 0];
      if (to - from === 1) return { box, cell: order[from] };
      const split = partition(order, centres, from, to);
      return { box, cell: -1, halves: [build(from, split), build(split, to)] };
    }
    this.root = build(0, cells.length);
    this.refit(positions);
  }

  private cornersOf(cell: number): Corners {
    return this.cells[cell].map((vertex) => pointAt(this.positions, vertex));
  }

  /** Follows the vertices to new positions, which must not change until the next call. */
  refit(positions: Float64Array): void {
    this.positions = positions;
    this.fit(this.root);
  }

  private fit({ box, cell, halves }: Node): void {
    for (let k = 0; k < 3; k++) {
      box[k] = Infinity;
      box[3 + k] = -Infinity;
    }
    if (!halves) {
      for (const vertex of this.cells[cell]) include(box, this.positions, 3 * vertex);
      return;
    }
    for (const half of halves) {
      this.fit(half);
      include(box, half.box, 0);
      include(box, half.box, 3);
    }
  }

  /** Returns the closest point of the cells, and its distance. */
  closest(to: Vec3): CellPoint & { readonly distance: number } {
    let best = { cell: 0, point: to, distance: Infinity };
    const visit = (node: Node): void => {
      if (gapTo(node, to) >= best.distance) return;
      if (node.halves) {
        const nearer = Number(gapTo(node.halves[1], to) < gapTo(node.halves[0], to));
        visit(node.halves[nearer]);
        visit(node.halves[1 - nearer]);
        return;
      }
      const point = closestOnCell(to, this.cornersOf(node.cell));
      const apart = distance(point, to);
      if (apart < best.distance) best = { cell: node.cell, point, distance: apart };
    };
    visit(this.root);
    return best;
  }

  /** Returns the points at which a straight path passes through cells, in no fixed order. */
  crossings(from: Vec3, to: Vec3): CellPoint[] {
    const found: CellPoint[] = [];
    const slack = SEAM * distance(from, to);
    const visit = ({ box, cell, halves }: Node): void => {
      for (let k = 0; k < 3; k++) {
        if (box[k] > Math.max(from[k], to[k]) + slack || box[3 + k] < Math.min(from[k], to[k]) - slack) return;
      }
      if (halves) {
        halves.forEach(visit);
        return;
      }
      const corners = this.cornersOf(cell);
      const [before, after] = heightsOver(corners, [from, to]);
      if (before > 0 === after > 0) return;
      const point = add(from, scale(subtract(to, from), before / (before - after)));
      if (distance(point, closestOnCell(point, corners)) <= slack) found.push({ cell, point });
    };
    visit(this.root);
    return found;
  }

  /** Tells whether a point is inside closed cells, by counting crossings along a slanted ray in a plane of constant y. */
  encloses(point: Vec3): boolean {
    const { box } = this.root;
    if (gapTo(this.root, point) > 0) return false;
    const reach = 2 * Math.hypot(box[3] - box[0], box[5] - box[2]);
    const hits = this.crossings(point, add(point, scale([Math.cos(1), 0, Math.sin(1)], reach)));
    const distinct = hits.filter(
      (hit, k) => hits.findIndex((it) => distance(it.point, hit.point) <= SEAM * reach) === k,
    );
    return distinct.length % 2 === 1;
  }
}
