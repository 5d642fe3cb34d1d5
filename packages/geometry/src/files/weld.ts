import { boundsOf, length, pointAt, subtract } from '../vector.ts';
import { emptyTable, mix } from './hash.ts';

/** A grid cell is this many tolerances wide, so most points search only one cell, and no cell can hold many. */
const CELL = 8;
const EDGE_SAMPLES = 1000;

const scratch = new Float64Array(1);
const scratchWords = new Int32Array(scratch.buffer);

function mixReal(hash: number, value: number): number {
  // Adding zero turns -0 into 0.
  scratch[0] = value + 0;
  return mix(mix(hash, scratchWords[0]), scratchWords[1]);
}

/**
 * Returns the distance that rounding may leave between copies of a vertex: a millionth of the size, but at most 1% of a
 * typical edge.
 */
export function roundingOf(positions: Float64Array, triangles: Uint32Array): number {
  const { min, max } = boundsOf(positions);
  const edges: number[] = [];
  for (let k = 0; k < triangles.length; k += 3 * Math.ceil(triangles.length / 3 / EDGE_SAMPLES)) {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[k + corner]));
    edges.push(length(subtract(a, b)), length(subtract(b, c)), length(subtract(c, a)));
  }
  const usual = edges.filter((edge) => edge > 0).sort((a, b) => a - b);
  return Math.min(1e-6 * length(subtract(max, min)), 0.01 * (usual[usual.length >> 1] ?? 0));
}

/** Returns, for each point, the point that stands for it: an earlier one within `tolerance`, or itself. */
export function weld(positions: Float64Array, tolerance: number): Uint32Array {
  const target = new Uint32Array(positions.length / 3);
  const heads = emptyTable(target.length);
  const next = new Int32Array(target.length);
  // The shift keeps round coordinates off the borders of the cells.
  const cellOf = (value: number): number => (tolerance > 0 ? Math.floor(value / (CELL * tolerance) + 0.382) : value);
  const slotOf = (x: number, y: number, z: number): number =>
    mixReal(mixReal(mixReal(0, cellOf(x)), cellOf(y)), cellOf(z)) & (heads.length - 1);
  /** Returns the step that leads into a neighbouring cell, or 0. */
  const reach = (value: number): number => {
    const cell = cellOf(value);
    return cellOf(value - tolerance) !== cell ? -tolerance : cellOf(value + tolerance) !== cell ? tolerance : 0;
  };
  const search = (slot: number, x: number, y: number, z: number): number => {
    for (let other = heads[slot]; other >= 0; other = next[other]) {
      const squared =
        (positions[3 * other] - x) ** 2 + (positions[3 * other + 1] - y) ** 2 + (positions[3 * other + 2] - z) ** 2;
      if (squared <= tolerance * tolerance) return other;
    }
    return -1;
  };
  const searchAround = (x: number, y: number, z: number): number => {
    const dx = reach(x);
    const dy = reach(y);
    const dz = reach(z);
    const axes = (dx ? 1 : 0) | (dy ? 2 : 0) | (dz ? 4 : 0);
    for (let side = axes; side > 0; side = (side - 1) & axes) {
      const found = search(slotOf(side & 1 ? x + dx : x, side & 2 ? y + dy : y, side & 4 ? z + dz : z), x, y, z);
      if (found >= 0) return found;
    }
    return -1;
  };
  for (let point = 0; point < target.length; point++) {
    const x = positions[3 * point];
    const y = positions[3 * point + 1];
    const z = positions[3 * point + 2];
    const slot = slotOf(x, y, z);
    let found = search(slot, x, y, z);
    if (found < 0) found = searchAround(x, y, z);
    if (found < 0) {
      next[point] = heads[slot];
      found = heads[slot] = point;
    }
    target[point] = found;
  }
  return target;
}

/** Returns the cells of `width` nodes after welding, without those in which two nodes have become one. */
export function weldedCells(cells: Uint32Array, width: 2 | 3, target: Uint32Array): Uint32Array {
  const kept = new Uint32Array(cells.length);
  let end = 0;
  for (let from = 0; from < cells.length; from += width) {
    let whole = true;
    for (let k = 0; k < width; k++) {
      kept[end + k] = target[cells[from + k]];
      whole &&= kept[end + k] !== target[cells[from + ((k + 1) % width)]];
    }
    if (whole) end += width;
  }
  return kept.subarray(0, end);
}
