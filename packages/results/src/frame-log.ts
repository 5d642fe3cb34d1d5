import type { Frame, Grid, Part } from './grid.ts';
import type { RunFolder } from './run-folder.ts';
import { encodeCollection, encodeGrid } from './vtk.ts';

/** The file that shows a part in frame `index`, relative to the run's folder. */
export const frameFile = ({ stem, moves }: Part, index: number): string =>
  `frames/${stem}_${String(moves ? index : 0).padStart(5, '0')}.vtu`;

/** The file that lists a frame's pieces, if several ranks wrote it. */
const indexFile = (part: Part, index: number): string => frameFile(part, index).replace(/vtu$/, 'pvtu');

/** Has the MPI ranks write their pieces of the fluid's frame, and the `file` that lists them. */
export type PieceWriter = (file: string, sample: Grid) => void;

/** The VTK frames of a run, and the collections that list them. */
export class FrameLog {
  readonly parts: readonly Part[];
  readonly times: number[];
  readonly #folder: RunFolder;
  readonly #writePieces?: PieceWriter;
  #listed = 0;

  /** Continues after the frames at `times`, and removes any later ones. */
  constructor(folder: RunFolder, parts: readonly Part[], times: readonly number[], writePieces?: PieceWriter) {
    this.#folder = folder;
    this.#writePieces = writePieces;
    this.parts = parts;
    this.times = [...times];
    this.list();
    if (times.length === 0) folder.remove((file) => file.endsWith('.pvd'));
    folder.remove((file) => Number(/^frames\/.*_(\d+)\.p?vtu$/.exec(file)?.[1]) >= times.length);
  }

  append(time: number, frame: Frame): void {
    for (const { part, grid } of frame) {
      this.#folder.write(frameFile(part, this.times.length), encodeGrid(grid));
      if (part.kind === 'fluid') this.#writePieces?.(indexFile(part, this.times.length), grid);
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
