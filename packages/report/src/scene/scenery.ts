import { pointAt, type Vec3 } from '@hydroflex/geometry';
import type { Grid, Part } from '@hydroflex/results/grid';
import type { Shape, ShapeFrame } from '@hydroflex/viewer';
import { coarsen } from './coarsen.ts';
import { scalarsOf } from './fields.ts';
import type { FrameSource } from './frame-source.ts';
import { outerSurfaceOf } from './outer-surface.ts';
import { type Particles, particlesOf } from './particles.ts';

/** No part is coarsened below this many triangles, however large the others are. */
const LEAST_TRIANGLES = 200;

/** Returns the points of a structure without their displacement, and those of a wall as they are. */
const restOf = ({ points, pointData: { displacement } }: Grid): Float64Array =>
  displacement ? points.map((at, k) => at - displacement[k]) : points;

const atNodes = (nodes: Uint32Array, value: (coordinate: number) => number): Float32Array =>
  new Float32Array(3 * nodes.length).map((_, k) => Math.fround(value(3 * nodes[Math.floor(k / 3)] + (k % 3))) || 0);

/** A mode has no size of its own, so its largest displacement becomes 1. */
function normalised(frames: readonly (ShapeFrame | null)[]): (ShapeFrame | null)[] {
  const peaks = frames.map((frame) => frame?.fields.displacement?.reduce((a, b) => Math.max(a, b), 0) ?? 0);
  const peak = Math.max(...peaks) || 1;
  const scaled = (values: Float32Array): Float32Array => values.map((value) => value / peak);
  return frames.map((frame, k) =>
    frame && peaks[k] > 0
      ? { displacement: scaled(frame.displacement), fields: { amplitude: scaled(frame.fields.displacement) } }
      : null,
  );
}

/** What stays the same in every frame of some source, and the frames as the page draws them. */
export class Scenery {
  readonly origin: Vec3;
  readonly shapes: readonly Shape[];
  /** The names of the parts that are drawn with fewer triangles than they have. */
  readonly coarsened: string[] = [];
  readonly #solids: readonly { part: Part; nodes: Uint32Array; rest: Float64Array }[];

  constructor(source: FrameSource, mostTriangles: number) {
    const firsts = source.parts.map((part) => ({ part, grid: source.grid(part, 0) }));
    // The origin is a point of the fluid, or else of a structure. In two dimensions it therefore lies in the slice.
    const anchor = pointAt(restOf((firsts.find(({ grid }) => grid.points.length > 0) ?? firsts[0]).grid), 0);
    this.origin = anchor.every(Number.isFinite) ? anchor : [0, 0, 0];
    const solids = firsts.filter(({ part }) => part.kind !== 'fluid');
    const total = solids.reduce((sum, { grid }) => sum + grid.cells.length, 0);
    const surfaces = solids.map(({ part, grid }) => {
      const [rest, most] = [restOf(grid), Math.max(LEAST_TRIANGLES, (mostTriangles * grid.cells.length) / total)];
      const surface = outerSurfaceOf({ ...grid, points: rest }, (triangles) => {
        const coarse = coarsen(rest, triangles, most);
        if (coarse) this.coarsened.push(part.name);
        return coarse;
      });
      return { part, rest, ...surface };
    });
    this.#solids = surfaces;
    this.shapes = surfaces.map(({ part: { kind, name, moves }, rest, nodes, triangles, outline, mesh }) => ({
      kind: kind as Shape['kind'],
      name,
      moves,
      solid: source.solids.includes(name),
      points: atNodes(nodes, (k) => rest[k] - this.origin[k % 3]),
      triangles,
      outline,
      mesh: kind === 'wall' ? new Uint32Array() : mesh,
    }));
  }

  particlesAt(source: FrameSource, index: number, share = 1): Particles | undefined {
    const fluid = source.parts.find(({ kind }) => kind === 'fluid');
    return fluid && particlesOf(source.grid(fluid, index), this.origin, source.domain, share);
  }

  shapesAt(source: FrameSource, index: number): (ShapeFrame | null)[] {
    const frames = this.#solids.map(({ part, nodes, rest }) => {
      if (!part.moves) return null;
      const grid = source.grid(part, index);
      const fields = Object.entries(scalarsOf(grid)).map(([name, values]) => [
        name,
        Float32Array.from(nodes, (node) => values[node]),
      ]);
      return { displacement: atNodes(nodes, (k) => grid.points[k] - rest[k]), fields: Object.fromEntries(fields) };
    });
    return source.kind === 'modal' ? normalised(frames) : frames;
  }
}
