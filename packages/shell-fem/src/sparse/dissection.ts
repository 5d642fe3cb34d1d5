/** The structure of a matrix that is a sum over cells. A block is three unknowns. */
export interface Pattern {
  readonly blockCount: number;
  /** The blocks of each cell; −1 stands for one that is left out. */
  readonly cellBlocks: readonly Int32Array[];
  /** This holds x, y, z per cell. */
  readonly centres: Float64Array;
}

/** A part of the mesh: one cell, or the union of the two parts before it. */
export interface Front {
  /** The cell, or −1 for a union. */
  readonly cell: number;
  /** First the blocks that no cell outside touches and no smaller part has eliminated; then the part's border. */
  readonly blocks: Int32Array;
  readonly pivots: number;
}

// biome-ignore format: one direction is three numbers
const DIRECTIONS = [1,0,0, 0,1,0, 0,0,1, 1,1,0, 1,-1,0, 1,0,1, 1,0,-1, 0,1,1, 0,1,-1];

/** Sweeps a plane through the cells in several directions, for the cut with the fewest blocks for its balance. */
function bisect({ cellBlocks, centres }: Pattern, cells: number[], first: Int32Array, last: Int32Array): number[][] {
  let best = { cost: Infinity, order: cells, at: 1 };
  for (let d = 0; d < DIRECTIONS.length && cells.length > 2; d += 3) {
    const height = (cell: number): number =>
      DIRECTIONS[d] * centres[3 * cell] +
      DIRECTIONS[d + 1] * centres[3 * cell + 1] +
      DIRECTIONS[d + 2] * centres[3 * cell + 2];
    const order = cells.toSorted((a, b) => height(a) - height(b));
    for (let k = 0; k < order.length; k++) for (const block of cellBlocks[order[k]]) if (block >= 0) last[block] = k;
    for (let k = order.length - 1; k >= 0; k--)
      for (const block of cellBlocks[order[k]]) if (block >= 0) first[block] = k;
    let cut = 0;
    for (let at = 1; at < order.length; at++) {
      for (const block of cellBlocks[order[at - 1]]) {
        if (block >= 0) cut += (first[block] === at - 1 ? 1 : 0) - (last[block] === at - 1 ? 1 : 0);
      }
      const cost = (cut + 0.5) / (at * (order.length - at));
      if (cost < best.cost && 5 * Math.min(at, order.length - at) >= order.length) best = { cost, order, at };
    }
  }
  return [best.order.slice(0, best.at), best.order.slice(best.at)];
}

/** Nested dissection (George 1973) of the cells. The fronts come in the order of elimination. */
export function dissect(pattern: Pattern): Front[] {
  const { blockCount, cellBlocks } = pattern;
  const [first, last, uses] = [0, 1, 2].map(() => new Int32Array(blockCount));
  for (const blocks of cellBlocks) for (const block of blocks) if (block >= 0) uses[block]++;
  const fronts: Front[] = [];
  /** Returns the border of the part, with the number of its cells that touch each block. */
  const visit = (cells: number[]): Map<number, number> => {
    const touches = new Map<number, number>();
    if (cells.length === 1) {
      for (const block of cellBlocks[cells[0]]) if (block >= 0) touches.set(block, 1);
    } else {
      for (const half of bisect(pattern, cells, first, last)) {
        for (const [block, count] of visit(half)) touches.set(block, count + (touches.get(block) ?? 0));
      }
    }
    const inner = [...touches.keys()].filter((block) => touches.get(block) === uses[block]);
    for (const block of inner) touches.delete(block);
    const cell = cells.length === 1 ? cells[0] : -1;
    fronts.push({ cell, blocks: Int32Array.from([...inner, ...touches.keys()]), pivots: inner.length });
    return touches;
  };
  visit(cellBlocks.map((_, cell) => cell));
  return fronts;
}
