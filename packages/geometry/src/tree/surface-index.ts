import { KERNELS } from '../../generated/kernels.ts';
import type { Surface } from '../surface.ts';
import { add, boundsOf, length, pointAt, scale, subtract, type Vec3 } from '../vector.ts';
import { Body, bodyArrayBytes, compileKernels, viewsOf, WASM_PAGE, writeBody, writeVectors } from './body.ts';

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
const BODY = RESULT + 16;
const ARRAYS = BODY + Body.Size;
let compiled: WebAssembly.Module | undefined;

export function indexSurface(surface: Surface): SurfaceIndex {
  compiled ??= compileKernels(KERNELS);
  const memory = new WebAssembly.Memory({ initial: Math.ceil((ARRAYS + bodyArrayBytes(surface)) / WASM_PAGE) });
  const kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
  const views = viewsOf(memory);
  const { min, max } = boundsOf(surface.positions);
  const centre = scale(add(min, max), 0.5);
  const size = length(subtract(max, min)) || 1;
  const inside = (point: Vec3): Vec3 => scale(subtract(point, centre), 1 / size);

  const refit = (positions: Float64Array): void => {
    if (positions.length !== surface.positions.length) throw new RangeError('refit needs one position for each vertex');
    writeVectors(
      views,
      ARRAYS,
      positions.map((value, k) => (value - centre[k % 3]) / size),
    );
    kernels.updateNormals(BODY);
    kernels.refit(BODY);
  };
  writeBody(views, BODY, ARRAYS, surface);
  refit(surface.positions);

  return {
    refit,
    closestPoint(point, radius = Infinity) {
      const triangle = kernels.closestPoint(BODY, ...inside(point), radius / size, RESULT);
      if (triangle < 0) return undefined;
      return { point: add(point, scale(pointAt(views.reals.subarray(RESULT / 4), 0), size)), triangle };
    },
    firstHit(from, to) {
      const fraction = kernels.firstHit(BODY, ...inside(from), ...inside(to));
      return fraction <= 1 ? fraction : undefined;
    },
  };
}
