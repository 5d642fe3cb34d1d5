// A scene is drawn in particle spacings, with g = 1 and ρ = 1. A stage puts it into the world, runs it, and takes the
// results back into the scene's units, so that one expected value serves every place, heading and scale.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type CaseInput, createSimulation, InputError, type ProbeRow, type Summary } from '../../src/index.ts';
import { turned } from './shapes.ts';

const [G, DENSITY] = [9.81, 1000];
/** That of water at a spacing of 10 mm, in the scene's units. It is scaled with the scene, to keep Reynolds' number. */
const VISCOSITY = 3e-4;
/** A scaled viscosity or material can look like a mistake in a unit, which says nothing about the scene. */
const IMPLAUSIBLE = /^(fluid\.kinematicViscosity|structures\.\w+\.material)/;

export interface Placement {
  /** The particle spacing, m. */
  readonly spacing: number;
  /** The angle about the vertical. In two dimensions it is 0 or π. */
  readonly heading: number;
  /** The place of the scene's origin, in spacings. */
  readonly shift: readonly number[];
}

export const HOME: Placement = { spacing: 0.01, heading: 0, shift: [0, 0, 0] };

export interface Outcome {
  /** The warnings, or the refusal. */
  readonly messages: readonly string[];
  /** A refused scene has none. */
  readonly summary?: Summary;
  readonly rows: readonly ProbeRow[];
}

export class Stage {
  readonly units;
  readonly #files = new Map<string, string>();
  readonly #folder = mkdtempSync(join(tmpdir(), 'hydroflex-scene-'));

  constructor(
    readonly dimensions: 2 | 3,
    readonly placement: Placement,
  ) {
    const length = placement.spacing;
    const [time, volume] = [Math.sqrt(length / G), length ** dimensions];
    const [force, pressure] = [DENSITY * G * volume, DENSITY * G * length];
    this.units = { length, time, speed: length / time, volume, density: DENSITY, force, pressure };
  }

  vector([x, y, z]: readonly number[], unit = this.units.length) {
    return [...turned([x, y], this.placement.heading), z].map((part) => part * unit);
  }

  point(point: readonly number[]) {
    return this.vector(point).map((part, axis) => part + this.placement.shift[axis] * this.units.length);
  }

  /** A box stays a box only if the heading is a multiple of a right angle. */
  box(from: readonly number[], to: readonly number[]) {
    const [a, b] = [this.point(from), this.point(to)];
    return { min: a.map((it, axis) => Math.min(it, b[axis])), max: a.map((it, axis) => Math.max(it, b[axis])) };
  }

  rectangle(origin: readonly number[], u: readonly number[], v: readonly number[]) {
    return { origin: this.point(origin), u: this.vector(u), v: this.vector(v) };
  }

  /** Returns the keys that place a mesh, which is first turned about the vertical by `yaw`. */
  mesh(name: string, text: string, yaw = 0) {
    const file = join(this.#folder, `${name}.obj`);
    this.#files.set(file, text);
    const rotate = { axis: [0, 0, 1], angle: (this.placement.heading + yaw) % (2 * Math.PI) };
    return { file, transform: { scale: this.units.length, rotate, translate: this.point([0, 0, 0]) } };
  }

  /** Runs a case for a time in the scene's units, and removes the stage's files. */
  async run(end: number, { fluid, ...parts }: Record<string, object>): Promise<Outcome> {
    const { length, time } = this.units;
    const input = {
      dimensions: this.dimensions,
      time: { end: end * time },
      fluid: { spacing: length, kinematicViscosity: (VISCOSITY * length ** 2) / time, ...fluid },
      output: { probeInterval: (end * time) / 100, frameInterval: 0 },
      ...parts,
    };
    const [messages, rows] = [[] as string[], [] as ProbeRow[]];
    try {
      for (const [file, text] of this.#files) writeFileSync(file, text);
      const simulation = createSimulation(input as CaseInput, { threads: 1 });
      simulation.warnings$.subscribe((warning) => IMPLAUSIBLE.test(warning) || messages.push(warning));
      simulation.probes$.subscribe((row) => rows.push(row));
      return { messages, rows, summary: await simulation.execute() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { messages: [error.message], rows };
    } finally {
      rmSync(this.#folder, { recursive: true });
    }
  }

  /** The mean of a column over the second half of a run, when the particles have settled. */
  mean({ rows }: Outcome, column: string, unit: number) {
    const late = rows.slice(Math.ceil(rows.length / 2));
    return late.reduce((sum, row) => sum + row[column], 0) / late.length / unit;
  }

  /** The mean of a column of heights. */
  height(outcome: Outcome, column: string) {
    return this.mean(outcome, column, this.units.length) - this.placement.shift[2];
  }

  /** The mean of a point's columns, in the scene's coordinates. */
  meanPoint(outcome: Outcome, name: string) {
    const { shift, heading } = this.placement;
    const [x, y, z] = [...'xyz'].map((axis, k) => this.mean(outcome, `${name}.${axis}`, this.units.length) - shift[k]);
    return [...turned([x, y], -heading), z];
  }

  /** The mean of a vector's columns, in the scene's axes. */
  meanVector(outcome: Outcome, name: string, unit: number) {
    const [x, y, z] = [...'xyz'].map((axis) => this.mean(outcome, `${name}.${axis}`, unit));
    return [...turned([x, y], -this.placement.heading), z];
  }
}
