import { emptyTable, mix } from './hash.ts';
import type { MeshFile } from './mesh-file.ts';
import { byShape, SHAPES } from './shapes.ts';

function sortRow(rows: Uint32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const value = rows[next];
    let k = next;
    for (; k > from && rows[k - 1] > value; k--) rows[k] = rows[k - 1];
    rows[k] = value;
  }
}

/** Returns, for each row of `width` nodes, the first row with the same nodes in any order. Sorts each row in place. */
export function firstTwins(rows: Uint32Array, width: number): Uint32Array {
  const twins = new Uint32Array(rows.length / width);
  const table = emptyTable(1.5 * twins.length);
  const mask = table.length - 1;
  const equal = (a: number, b: number): boolean => {
    for (let k = 0; k < width; k++) if (rows[width * a + k] !== rows[width * b + k]) return false;
    return true;
  };
  for (let row = 0; row < twins.length; row++) {
    sortRow(rows, width * row, width * (row + 1));
    let hash = 0;
    for (let k = 0; k < width; k++) hash = mix(hash, rows[width * row + k]);
    let slot = hash & mask;
    while (table[slot] >= 0 && !equal(table[slot], row)) slot = (slot + 1) & mask;
    if (table[slot] < 0) table[slot] = row;
    twins[row] = table[slot];
  }
  return twins;
}

/** Keeps the first of the cells that have the same nodes. Overwrites `cells`. */
export function withoutTwins(cells: Uint32Array, width: number): Uint32Array {
  const twins = firstTwins(cells.slice(), width);
  let end = 0;
  for (let cell = 0; cell < twins.length; cell++) {
    if (twins[cell] === cell) for (let k = 0; k < width; k++) cells[end++] = cells[width * cell + k];
  }
  return cells.subarray(0, end);
}

export function withoutRepeats(mesh: MeshFile): MeshFile {
  const cells = byShape(mesh.cells).map(([shape, nodes]) => [shape, withoutTwins(nodes, SHAPES[shape].nodes)]);
  return { ...mesh, cells: Object.fromEntries(cells) };
}
