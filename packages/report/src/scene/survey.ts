import { perAxis } from '@hydroflex/geometry';
import type { Scene } from '@hydroflex/viewer';
import { quantile, rangesOf } from './fields.ts';
import { evenly, type FrameSource } from './frame-source.ts';
import type { Scenery } from './scenery.ts';

/**
 * At most this many frames are read at once. Structures get more, since their frames are small and their peaks brief.
 */
const FRAMES = { fluid: 12, shapes: 60 };
const SAMPLES_PER_FRAME = 2000;
/** The fractions of the particles that may lie beyond each end of the colours, and of the picture. */
const OUTLIERS = { colours: 0.005, bounds: 0.01 };
/** With more samples of a field than this, every second one is forgotten. */
const MOST_SAMPLES = 200_000;

function addSamples(samples: Map<string, number[]>, name: string, values: readonly number[]): void {
  const all = (samples.get(name) ?? []).concat(values);
  samples.set(name, all.length > MOST_SAMPLES ? all.filter((_, k) => k % 2 === 0) : all);
}

const sampled = (values: Float32Array, components = 1, component = 0): number[] =>
  evenly(values.length / components, SAMPLES_PER_FRAME).map((k) => values[components * k + component]);

/** Finds where things go and how large their fields get, from a sample of the frames. It can follow a growing run. */
export class Survey {
  readonly #scenery: Scenery;
  readonly #min = [Infinity, Infinity, Infinity];
  readonly #max = [-Infinity, -Infinity, -Infinity];
  readonly #fluid = new Map<string, number[]>();
  readonly #structures = new Map<string, number[]>();
  #seen = 0;

  constructor(scenery: Scenery) {
    this.#scenery = scenery;
    for (const { points } of scenery.shapes) for (const [k, at] of points.entries()) this.#include(k % 3, at);
  }

  /** Reads those of the first `count` frames that are new. */
  extend(source: FrameSource, count: number): void {
    const chosen = (most: number): number[] => evenly(count - this.#seen, most).map((k) => this.#seen + k);
    if (count <= this.#seen) return;
    for (const index of chosen(FRAMES.fluid)) this.#readFluid(source, index);
    for (const index of chosen(FRAMES.shapes)) this.#readShapes(source, index);
    this.#seen = count;
  }

  scene({ dimensions, spacing, times }: FrameSource): Scene {
    const end = (ends: number[]): Scene['origin'] =>
      perAxis((axis) => ((dimensions === 2 && axis === 1) || !Number.isFinite(ends[axis]) ? 0 : ends[axis]));
    return {
      dimensions,
      spacing,
      times,
      origin: this.#scenery.origin,
      bounds: { min: end(this.#min), max: end(this.#max) },
      fluidFields: rangesOf(this.#fluid, OUTLIERS.colours),
      structureFields: rangesOf(this.#structures, 0),
      markers: [],
    };
  }

  #include(axis: number, at: number): void {
    this.#min[axis] = Math.min(this.#min[axis], at);
    this.#max[axis] = Math.max(this.#max[axis], at);
  }

  #readFluid(source: FrameSource, index: number): void {
    const particles = this.#scenery.particlesAt(source, index);
    if (!particles || particles.points.length === 0) return;
    for (const [name, values] of Object.entries(particles.fields)) addSamples(this.#fluid, name, sampled(values));
    for (const axis of [0, 1, 2]) {
      const sorted = Float32Array.from(sampled(particles.points, 3, axis)).sort();
      this.#include(axis, quantile(sorted, OUTLIERS.bounds) - source.spacing / 2);
      this.#include(axis, quantile(sorted, 1 - OUTLIERS.bounds) + source.spacing / 2);
    }
  }

  #readShapes(source: FrameSource, index: number): void {
    const { shapes } = this.#scenery;
    // A gate that is lifted out of a fixed tank may leave the picture; a tank that moves may not.
    const followsWalls = shapes.every(({ moves }) => moves);
    this.#scenery.shapesAt(source, index).forEach((frame, k) => {
      for (const [name, values] of Object.entries(frame?.fields ?? {})) {
        addSamples(this.#structures, name, [
          values.reduce((a, b) => Math.min(a, b), 0),
          values.reduce((a, b) => Math.max(a, b), -Infinity),
        ]);
      }
      if (source.kind === 'modal' || (shapes[k].kind === 'wall' && !followsWalls)) return;
      for (const [c, shift] of frame?.displacement.entries() ?? []) this.#include(c % 3, shapes[k].points[c] + shift);
    });
  }
}
