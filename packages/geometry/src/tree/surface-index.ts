import { KERNELS } from '../../generated/kernels.ts';
import { createMemory } from '../memory.ts';
import type { Surface } from '../surface.ts';
import { add, boundsOf, length, pointAt, scale, subtract, type Vec3 } from '../vector.ts';
import { Body, bodyArrayBytes, compileKernels, type MemoryViews, viewsOf, writeBody, writeVectors } from './body.ts';

/** An AABB tree over a surface. It works in single precision about the surface's centre. */
export interface SurfaceIndex {
  /** The closest point of the surface, if one lies within `radius` (default: any distance). */
  closestPoint(point: Vec3, radius?: number): { readonly point: Vec3; readonly triangle: number } | undefined;
  /** Returns the fraction of the way from `from` to `to` at which the surface is first met, if it is. */
  firstHit(from: Vec3, to: Vec3): number | undefined;
  /** Follows the vertices to new positions, and keeps the tree's shape. */
  refit(positions: Float64Array): void;
}

interface Kernels {
  updateNormals(body: number): void;
  refit(body: number): void;
  closestPoint(body: number, x: number, y: number, z: number, radius: number, result: number): number;
  firstHit(body: number, x: number, y: number, z: number, toX: number, toY: number, toZ: number): number;
}

const RESULT = 1024;
const FIRST_BODY = RESULT + 16;
/** Each memory takes gigabytes of addresses, however small it is, so small indexes share one of this many bytes. */
const ARENA_BYTES = 16 * 2 ** 20;

/** A memory that is handed out from its start on. It is freed when the last of its indexes is. */
interface Arena {
  readonly kernels: Kernels;
  readonly views: MemoryViews;
  free: number;
}

let compiled: WebAssembly.Module | undefined;
let openArena: Arena | undefined;

function createArena(bytes: number): Arena {
  compiled ??= compileKernels(KERNELS);
  const memory = createMemory(FIRST_BODY + bytes);
  const kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
  return { kernels, views: viewsOf(memory), free: FIRST_BODY };
}

function arenaFor(bytes: number): Arena {
  if (bytes > ARENA_BYTES) return createArena(bytes);
  if (!openArena || openArena.free + bytes > FIRST_BODY + ARENA_BYTES) openArena = createArena(ARENA_BYTES);
  return openArena;
}

export function indexSurface(surface: Surface): SurfaceIndex {
  const bytes = 16 * Math.ceil((Body.Size + bodyArrayBytes(surface)) / 16);
  const arena = arenaFor(bytes);
  const { kernels, views, free: body } = arena;
  const arrays = body + Body.Size;
  arena.free += bytes;
  const { min, max } = boundsOf(surface.positions);
  const centre = scale(add(min, max), 0.5);
  const size = length(subtract(max, min)) || 1;
  const inside = (point: Vec3): Vec3 => scale(subtract(point, centre), 1 / size);

  const refit = (positions: Float64Array): void => {
    if (positions.length !== surface.positions.length) throw new RangeError('refit needs one position for each vertex');
    writeVectors(
      views,
      arrays,
      positions.map((value, k) => (value - centre[k % 3]) / size),
    );
    kernels.updateNormals(body);
    kernels.refit(body);
  };
  writeBody(views, body, arrays, surface);
  refit(surface.positions);

  return {
    refit,
    closestPoint(point, radius = Infinity) {
      const triangle = kernels.closestPoint(body, ...inside(point), radius / size, RESULT);
      if (triangle < 0) return undefined;
      return { point: add(point, scale(pointAt(views.reals.subarray(RESULT / 4), 0), size)), triangle };
    },
    firstHit(from, to) {
      const fraction = kernels.firstHit(body, ...inside(from), ...inside(to));
      return fraction <= 1 ? fraction : undefined;
    },
  };
}
