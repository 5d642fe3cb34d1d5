import type { Awaitable } from '@hydroflex/coupler';
import { particleGrid, wallGrid } from '../fluid/grids.ts';
import type { RunFolder } from '../folder/run-folder.ts';
import type { Model } from '../model.ts';
import { distinctNames } from './escape.ts';
import type { Grid } from './grid.ts';
import { encodeCollection, encodeGrid } from './vtk.ts';

/** A thing that has frames. They are listed in `<stem>.pvd`. */
export interface Part {
  readonly kind: 'fluid' | 'structure' | 'wall';
  readonly name: string;
  readonly stem: string;
  /** A fixed wall is in the first frame only. */
  readonly moves: boolean;
}

export type Frame = readonly { readonly part: Part; readonly grid: Grid }[];

type Source = Omit<Part, 'stem'> & { grid(time: number): Awaitable<Grid> };

export function sourcesOf({ fluid, structures, walls }: Model): Source[] {
  return [
    ...(fluid ? [fluid] : []).map(
      (it): Source => ({ kind: 'fluid', name: 'fluid', moves: true, grid: () => particleGrid(it) }),
    ),
    ...structures.map(
      (it): Source => ({ kind: 'structure', name: it.participant.name, moves: true, grid: () => it.grid() }),
    ),
    ...walls.map(
      (it): Source => ({ kind: 'wall', name: it.name, moves: !!it.motion, grid: (time) => wallGrid(it, time) }),
    ),
  ];
}

/** The file that shows a part in frame `index`, relative to the run's folder. */
export const frameFile = ({ stem, moves }: Part, index: number): string =>
  `frames/${stem}_${String(moves ? index : 0).padStart(5, '0')}.vtu`;

/** The file that lists a frame's pieces, if several ranks wrote it. */
const indexFile = (part: Part, index: number): string => frameFile(part, index).replace(/vtu$/, 'pvtu');

/** The VTK frames of a run, and the collections that list them. */
export class FrameLog {
  readonly parts: readonly Part[];
  readonly times: number[];
  readonly #sources: readonly Source[];
  readonly #folder: RunFolder;
  readonly #fluid: Model['fluid'];
  #listed = 0;

  /** Continues after the frames at `times`, and removes any later ones. */
  constructor(folder: RunFolder, model: Model, times: readonly number[] = []) {
    this.#folder = folder;
    this.#fluid = model.fluid;
    this.#sources = sourcesOf(model);
    const stems = distinctNames(this.#sources.map(({ name }) => name));
    this.parts = this.#sources.map(({ kind, name, moves }, index) => ({ kind, name, stem: stems[index], moves }));
    this.times = [...times];
    this.list();
    if (times.length === 0) folder.remove((file) => file.endsWith('.pvd'));
    folder.remove((file) => Number(/^frames\/.*_(\d+)\.p?vtu$/.exec(file)?.[1]) >= times.length);
  }

  async sample(time: number): Promise<Frame> {
    const frame = [];
    for (const [index, part] of this.parts.entries()) {
      if (part.moves || this.times.length === 0) frame.push({ part, grid: await this.#sources[index].grid(time) });
    }
    return frame;
  }

  append(time: number, frame: Frame): void {
    for (const { part, grid } of frame) {
      this.#folder.write(frameFile(part, this.times.length), encodeGrid(grid));
      if (part.kind === 'fluid') this.#fluid?.storeFrame?.(this.#folder, indexFile(part, this.times.length), grid);
    }
    this.times.push(time);
    // Rewriting a long list for every frame would cost the square of their number.
    if (this.times.length > 1.01 * this.#listed) this.list();
  }

  /** Brings the collections up to date. */
  list(): void {
    if (this.times.length === this.#listed) return;
    for (const part of this.parts) {
      const entries = this.times.map((time, index) => {
        const pieces = indexFile(part, index);
        return { time, file: this.#folder.wrote(pieces) && this.#folder.has(pieces) ? pieces : frameFile(part, index) };
      });
      this.#folder.write(`${part.stem}.pvd`, encodeCollection(entries));
    }
    this.#listed = this.times.length;
  }
}
