import { dissect, type Front, type Pattern } from './dissection.ts';
import { eliminate, rowStart } from './front.ts';

/**
 * A multifrontal LDLᵀ factorisation (Duff and Reid 1983) in blocks of 3 × 3. Each separator of the dissection is one
 * supernode. Cell matrices go straight into their fronts, so the sparse matrix itself is never stored.
 */
export class SparseLdlt {
  /** The numbers that the factors hold. */
  readonly entries: number;
  /** Multiplications per factorisation. */
  readonly work: number;
  /** How many eigenvalues of the last matrix are negative. */
  negativePivots = 0;

  private readonly fronts: Front[];
  /** Per front: where each block of its cell, or of the border of each of its two parts, sits in it. */
  private readonly places: Int32Array[][];
  /** The first unknown of each block of each front, in turn. */
  private readonly rows: Int32Array;
  /** Per block column: where its pivot is in `rows`, and where its front ends. */
  private readonly columns: Int32Array;
  private readonly sizes: { front: number; scaled: number; stack: number };
  private space?: Record<'factors' | 'front' | 'scaled' | 'stack', Float64Array>;

  constructor(pattern: Pattern) {
    this.fronts = dissect(pattern);
    const place = new Int32Array(pattern.blockCount);
    const borders: Int32Array[] = [];
    const [rows, columns]: number[][] = [[], []];
    const sizes = { front: 0, scaled: 0, stack: 0 };
    let entries = 0;
    let work = 0;
    let stack = 0;
    this.places = this.fronts.map(({ cell, blocks, pivots }) => {
      const sources = cell >= 0 ? [pattern.cellBlocks[cell]] : borders.splice(-2).reverse();
      if (cell < 0) stack -= rowStart(sources[0].length) + rowStart(sources[1].length);
      borders.push(blocks.subarray(pivots));
      stack += rowStart(blocks.length - pivots);
      sizes.stack = Math.max(sizes.stack, stack);
      sizes.front = Math.max(sizes.front, rowStart(blocks.length));
      sizes.scaled = Math.max(sizes.scaled, 9 * pivots * blocks.length);
      for (let k = 0; k < pivots; k++) {
        columns.push(rows.length + k, rows.length + blocks.length);
        entries += 9 * (blocks.length - k);
        work += 3 * rowStart(blocks.length - k);
      }
      blocks.forEach((block, k) => {
        place[block] = k;
        rows.push(3 * block);
      });
      return sources.map((source) => source.map((block) => (block < 0 ? -1 : place[block])));
    });
    this.rows = Int32Array.from(rows);
    this.columns = Int32Array.from(columns);
    this.sizes = sizes;
    this.entries = entries;
    this.work = work;
  }

  /** Factorises the symmetric part of the sum of the cells' matrices, each given in full, row by row. */
  factorise(matrixOf: (cell: number) => Float64Array): void {
    this.space ??= {
      factors: new Float64Array(this.entries),
      front: new Float64Array(this.sizes.front),
      scaled: new Float64Array(this.sizes.scaled),
      stack: new Float64Array(this.sizes.stack),
    };
    const { factors, front, scaled, stack } = this.space;
    let top = 0;
    let filled = 0;
    this.negativePivots = 0;
    for (let index = 0; index < this.fronts.length; index++) {
      const { cell, blocks, pivots } = this.fronts[index];
      front.fill(0, 0, rowStart(blocks.length));
      for (const places of this.places[index]) {
        if (cell >= 0) addCell(front, places, matrixOf(cell));
        else {
          top -= rowStart(places.length);
          addBorder(front, places, stack, top);
        }
      }
      this.negativePivots += eliminate(front, scaled, blocks.length, pivots, factors, filled);
      filled += rowStart(blocks.length) - rowStart(blocks.length - pivots);
      for (let row = pivots; row < blocks.length; row++) {
        for (let at = rowStart(row) + 9 * pivots, end = rowStart(row + 1); at < end; at++) stack[top++] = front[at];
      }
    }
  }

  /** The first half of a solution, in place. It already yields bᵀA⁻¹b, with negative pivots counted as positive. */
  forward(x: Float64Array): number {
    const { rows, columns } = this;
    const L = (this.space as { factors: Float64Array }).factors;
    let at = 0;
    let energy = 0;
    for (let column = 0; column < columns.length; column += 2) {
      const pivot = rows[columns[column]];
      const a = x[pivot];
      const b = x[pivot + 1];
      const c = x[pivot + 2];
      x[pivot] = L[at] * a + L[at + 1] * b + L[at + 2] * c;
      x[pivot + 1] = L[at + 3] * a + L[at + 4] * b + L[at + 5] * c;
      x[pivot + 2] = L[at + 6] * a + L[at + 7] * b + L[at + 8] * c;
      energy += Math.abs(a * x[pivot] + b * x[pivot + 1] + c * x[pivot + 2]);
      at += 9;
      for (let k = columns[column] + 1, end = columns[column + 1]; k < end; k++, at += 9) {
        const row = rows[k];
        x[row] -= L[at] * a + L[at + 1] * b + L[at + 2] * c;
        x[row + 1] -= L[at + 3] * a + L[at + 4] * b + L[at + 5] * c;
        x[row + 2] -= L[at + 6] * a + L[at + 7] * b + L[at + 8] * c;
      }
    }
    return energy;
  }

  /** The second half. */
  backward(x: Float64Array): void {
    const { rows, columns } = this;
    const L = (this.space as { factors: Float64Array }).factors;
    let at = L.length - 9;
    for (let column = columns.length - 2; column >= 0; column -= 2) {
      let a = 0;
      let b = 0;
      let c = 0;
      const first = columns[column];
      for (let k = columns[column + 1] - 1; k > first; k--, at -= 9) {
        const row = rows[k];
        const u = x[row];
        const v = x[row + 1];
        const w = x[row + 2];
        a += L[at] * u + L[at + 3] * v + L[at + 6] * w;
        b += L[at + 1] * u + L[at + 4] * v + L[at + 7] * w;
        c += L[at + 2] * u + L[at + 5] * v + L[at + 8] * w;
      }
      x[rows[first]] -= a;
      x[rows[first] + 1] -= b;
      x[rows[first] + 2] -= c;
      at -= 9;
    }
  }

  /** Replaces b by A⁻¹b. Blocks that were left out keep their values. */
  solve(x: Float64Array): void {
    this.forward(x);
    this.backward(x);
  }
}

function addCell(front: Float64Array, places: Int32Array, matrix: Float64Array): void {
  const size = 3 * places.length;
  for (let a = 0; a < places.length; a++) {
    for (let b = 0; b < places.length; b++) {
      if (places[b] < 0 || places[b] > places[a]) continue;
      const to = rowStart(places[a]) + 9 * places[b];
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) {
          front[to + 3 * i + j] = (matrix[(3 * a + i) * size + 3 * b + j] + matrix[(3 * b + j) * size + 3 * a + i]) / 2;
        }
      }
    }
  }
}

function addBorder(front: Float64Array, places: Int32Array, stack: Float64Array, start: number): void {
  for (let a = 0, from = start; a < places.length; a++) {
    for (let b = 0; b <= a; b++, from += 9) {
      const below = places[a] >= places[b];
      const to = below ? rowStart(places[a]) + 9 * places[b] : rowStart(places[b]) + 9 * places[a];
      const down = below ? 3 : 1;
      const across = 4 - down;
      for (let i = 0; i < 3; i++) {
        front[to + i * down] += stack[from + 3 * i];
        front[to + i * down + across] += stack[from + 3 * i + 1];
        front[to + i * down + 2 * across] += stack[from + 3 * i + 2];
      }
    }
  }
}
