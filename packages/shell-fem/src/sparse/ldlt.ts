import { StructureSetupError } from '../errors.ts';
import { dissect, type Front, type Pattern } from './dissection.ts';
import { createWorkspace, MAX_BYTES, type Workspace } from './kernels.ts';

/** Counts the numbers in the lower triangle of `blocks` block rows. */
const triangle = (blocks: number): number => (9 * blocks * (blocks + 1)) / 2;

/** Makes the pivots of a symmetric 3 × 3 block positive, in its own LDLᵀ. A definite block is left as it is. */
function makeBlockDefinite(block: Float64Array): void {
  const [a, b] = [block[1] / block[0], block[2] / block[0]];
  const second = block[4] - a * block[1];
  const c = (block[5] - a * block[2]) / second;
  const pivots = [block[0], second, block[8] - b * block[2] - c * c * second];
  [
    [1, a, b],
    [0, 1, c],
    [0, 0, 1],
  ].forEach((column, n) => {
    if (pivots[n] < 0) for (let k = 0; k < 9; k++) block[k] -= 2 * pivots[n] * column[k % 3] * column[(k / 3) | 0];
  });
}

type ArrayName = 'x' | 'matrix' | 'places' | 'rows' | 'columns' | 'front' | 'panel' | 'stack' | 'factors';

/**
 * A multifrontal LDLᵀ factorisation (Duff and Reid 1983) in blocks of 3 × 3. Each separator of the dissection is one
 * supernode. Cell matrices go straight into their fronts, so the sparse matrix itself is never stored.
 */
export class SparseLdlt {
  /** The factors hold this many numbers. */
  readonly entries: number;
  /** One factorisation takes this many multiplications. */
  readonly work: number;
  /** The last matrix has this many negative eigenvalues. */
  negativePivots = 0;

  /** `sources` counts the blocks of the front's cell, or of the borders of its two parts. */
  private readonly fronts: (Front & { readonly sources: number[] })[];
  private readonly columnCount: number;
  private readonly space: Workspace<ArrayName>;

  constructor(pattern: Pattern) {
    const place = new Int32Array(pattern.blockCount);
    const borders: Int32Array[] = [];
    const lists = { places: [] as number[], rows: [] as number[], columns: [] as number[] };
    const room = { front: 0, panel: 0, stack: 0, factors: 0 };
    let [work, stack] = [0, 0];
    this.fronts = dissect(pattern).map((front) => {
      const { cell, blocks, pivots } = front;
      const sources = cell >= 0 ? [pattern.cellBlocks[cell]] : borders.splice(-2).reverse();
      if (cell < 0) stack -= triangle(sources[0].length) + triangle(sources[1].length);
      borders.push(blocks.subarray(pivots));
      stack += triangle(blocks.length - pivots);
      room.stack = Math.max(room.stack, stack);
      room.front = Math.max(room.front, triangle(blocks.length));
      room.panel = Math.max(room.panel, 3 * blocks.length * (3 * pivots + 1));
      for (let k = 0; k < pivots; k++) {
        lists.columns.push(lists.rows.length + k, lists.rows.length + blocks.length);
        room.factors += 9 * (blocks.length - k);
        work += 3 * triangle(blocks.length - k);
      }
      blocks.forEach((block, k) => {
        place[block] = k;
        lists.rows.push(3 * block);
      });
      for (const source of sources) for (const block of source) lists.places.push(block < 0 ? -1 : place[block]);
      return { ...front, sources: sources.map(({ length }) => length) };
    });
    const lengths = {
      x: 3 * pattern.blockCount,
      matrix: (3 * pattern.cellBlocks[0].length) ** 2,
      places: Math.ceil(lists.places.length / 2),
      rows: Math.ceil(lists.rows.length / 2),
      columns: lists.columns.length / 2,
      ...room,
    };
    const bytes = 8 * Object.values(lengths).reduce((sum, length) => sum + length);
    if (bytes > MAX_BYTES) {
      const problem = `needs ${(bytes / 2 ** 30).toFixed(1)} GiB to solve its ${lengths.x} unknowns, and the limit is 4 GiB`;
      throw new StructureSetupError('mesh', `${problem}; use fewer elements`);
    }
    this.space = createWorkspace(lengths);
    for (const name of ['places', 'rows', 'columns'] as const) {
      new Int32Array(this.space.arrays.x.buffer, this.space.at[name]).set(lists[name]);
    }
    this.columnCount = lengths.columns;
    this.entries = room.factors;
    this.work = work;
  }

  /** Factorises the symmetric part of the sum of the cells' matrices. `fill` writes one, row by row, over zeros. */
  factorise(fill: (cell: number, matrix: Float64Array) => void): void {
    const { kernels, arrays, at } = this.space;
    let { stack, places, factors } = at;
    this.negativePivots = 0;
    for (const { cell, blocks, pivots, sources } of this.fronts) {
      arrays.front.fill(0, 0, triangle(blocks.length));
      for (const count of sources) {
        if (cell >= 0) {
          fill(cell, arrays.matrix.fill(0));
          kernels.addCell(at.front, places, count, at.matrix);
        } else {
          stack -= 8 * triangle(count);
          kernels.addBorder(at.front, places, count, stack);
        }
        places += 4 * count;
      }
      this.negativePivots += kernels.eliminate(at.front, blocks.length, pivots, at.panel, factors);
      kernels.pushBorder(at.front, blocks.length, pivots, stack);
      factors += 8 * (triangle(blocks.length) - triangle(blocks.length - pivots));
      stack += 8 * triangle(blocks.length - pivots);
    }
  }

  /** Turns the factors into those of a positive definite matrix, by changing the sign of each negative pivot. */
  makeDefinite(): void {
    if (this.negativePivots === 0) return;
    let at = 0;
    for (const { blocks, pivots } of this.fronts) {
      for (let k = 0; k < pivots; at += 9 * (blocks.length - k++))
        makeBlockDefinite(this.space.arrays.factors.subarray(at, at + 9));
    }
    this.negativePivots = 0;
  }

  /** Replaces b by A⁻¹b, and returns bᵀA⁻¹b with negative pivots counted as positive. Blocks left out are unchanged. */
  solve(x: Float64Array): number {
    const { kernels, arrays, at } = this.space;
    arrays.x.set(x);
    const energy = kernels.forward(at.x, at.factors, at.rows, at.columns, this.columnCount);
    kernels.backward(at.x, at.factors + 8 * this.entries, at.rows, at.columns, this.columnCount);
    x.set(arrays.x);
    return energy;
  }
}
