// The machine owns the WebAssembly memory, which all threads use, and hands out every address in it. The settings lie
// at the fixed addresses of kernels/layout.ts, the arrays follow as they are allocated, and the neighbour lists get the
// rest.
import { compileKernels, type MemoryViews, viewsOf } from '@hydroflex/geometry/body';
import { createMemory } from '@hydroflex/geometry/memory';
import { KERNELS } from '../../generated/kernels.ts';
import { type Fault, type Job, type Setting, Shared } from '../../kernels/layout.ts';
import { FluidSetupError } from '../errors.ts';

/** The exports of kernels/index.ts. */
export interface Kernels {
  attach(thread: number): void;
  buildPackTable(): void;
  calibrate(dimensions: number): void;
  runJob(job: Job): Fault;
  stopThreads(): void;
  startRows(): number;
  placeDummy(): void;
  clearLists(start: number): void;
  collectTallies(): void;
  updateNormals(body: number): void;
  refit(body: number): void;
  markFeatureEdges(body: number): void;
  beginFlexibleStep(body: number, target: number, vertexCount: number, fraction: number): number;
  endFlexibleStep(body: number): void;
  takeImpulses(source: number, target: number, count: number, factor: number): void;
  isVisible(fromX: number, fromY: number, fromZ: number, x: number, y: number, z: number, margin: number): number;
  startPorosity(particle: number): void;
}

export interface Machine extends MemoryViews {
  readonly kernels: Kernels;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly doubles: Float64Array;
  /** Returns the address of so many zeroed bytes, on a cache line of their own. */
  allocate(bytes: number): number;
  /** Hands out all the memory that is left. Nothing can be allocated after it. */
  allocateRest(): { start: number; end: number };
  word(setting: Setting | Shared): number;
  real(setting: Setting | Shared): number;
  setWord(setting: Setting | Shared, value: number): void;
  setReal(setting: Setting, value: number): void;
  /** Exchanges the arrays whose addresses two settings hold. */
  swap(first: Setting, second: Setting): void;
}

/** A little short of 4 GiB, so that no sum of an address and a size wraps around. */
const MAX_BYTES = 2 ** 32 - 2 ** 26;
let compiled: WebAssembly.Module | undefined;

/** Pages cost nothing until they are touched, so `bytes` may be generous. */
export function createMachine(bytes: number): Machine {
  compiled ??= compileKernels(KERNELS);
  const memory = createMemory(Math.min(bytes, MAX_BYTES), true);
  const { reals, words } = viewsOf(memory);
  let free: number = Shared.End;
  return {
    kernels: new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels,
    module: compiled,
    memory,
    reals,
    words,
    doubles: new Float64Array(memory.buffer),
    allocate(size) {
      const start = free;
      free += 128 * Math.ceil(size / 128);
      if (free <= words.byteLength) return start;
      throw new FluidSetupError(
        'spacing',
        'needs more than 4 GiB with these walls; use a larger one, or fewer triangles',
      );
    },
    allocateRest() {
      const start = free;
      free = words.byteLength;
      return { start, end: free };
    },
    word: (setting) => words[setting / 4],
    real: (setting) => reals[setting / 4],
    setWord(setting, value) {
      words[setting / 4] = value;
    },
    setReal(setting, value) {
      reals[setting / 4] = value;
    },
    swap(first, second) {
      const held = words[first / 4];
      words[first / 4] = words[second / 4];
      words[second / 4] = held;
    },
  };
}
