import { createMemory, WASM_PAGE } from '@hydroflex/geometry/memory';
import { KERNELS } from '../../generated/kernels.ts';

/** The functions of `kernels/`. An array is passed as its address. */
export interface Kernels {
  addCongruent(B: number, D: number, strains: number, size: number, weight: number, DB: number, K: number): void;
  mirror(K: number, size: number): void;
  addCell(front: number, places: number, count: number, matrix: number): void;
  addBorder(front: number, places: number, count: number, border: number): void;
  pushBorder(front: number, size: number, pivots: number, border: number): void;
  eliminate(front: number, size: number, pivots: number, panel: number, factors: number): number;
  forward(x: number, factors: number, rows: number, columns: number, count: number): number;
  backward(x: number, end: number, rows: number, columns: number, count: number): void;
}

/** Kernels with a memory of their own, which holds named arrays. */
export interface Workspace<Name extends string> {
  readonly kernels: Kernels;
  readonly arrays: Record<Name, Float64Array>;
  readonly at: Record<Name, number>;
}

/** WebAssembly's addresses have 32 bits. */
export const MAX_BYTES = 2 ** 32 - 2 * WASM_PAGE;

let compiled: WebAssembly.Module | undefined;

export function createWorkspace<Name extends string>(lengths: Record<Name, number>): Workspace<Name> {
  compiled ??= new WebAssembly.Module(Buffer.from(KERNELS, 'base64'));
  const names = Object.keys(lengths) as Name[];
  const at = {} as Record<Name, number>;
  let bytes = 1024;
  for (const name of names) {
    at[name] = bytes;
    bytes += 16 * Math.ceil(lengths[name] / 2);
  }
  const memory = createMemory(bytes);
  const arrays = Object.fromEntries(
    names.map((name) => [name, new Float64Array(memory.buffer, at[name], lengths[name])]),
  );
  const kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
  return { kernels, at, arrays: arrays as Record<Name, Float64Array> };
}
