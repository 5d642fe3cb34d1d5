import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { frameFile } from '@hydroflex/results/frame-log';
import { PROBES_FILE } from '@hydroflex/results/probe-log';
import { isInUse } from '@hydroflex/results/run-folder';
import { SUMMARY_FILE } from '@hydroflex/results/summary';
import type { Content, Frame, RunPage } from '@hydroflex/viewer';
import { frameSourceOf, soundFrames, summaryOf } from '../run-files.ts';
import { runPage } from '../run-page.ts';
import type { FrameSource } from '../scene/frame-source.ts';
import { Scenery } from '../scene/scenery.ts';
import { Survey } from '../scene/survey.ts';

const MOST_TRIANGLES = 1_000_000;

interface State {
  readonly stamp: string;
  readonly page: RunPage;
  readonly source: FrameSource;
  readonly view?: { readonly scenery: Scenery; readonly survey: Survey };
}

/** A run's folder as a page shows it. The run may still be writing to it, in another process. */
export class WatchedRun {
  readonly #folder: string;
  #state: State;

  /** Throws `InputError` unless the folder holds a run. */
  constructor(folder: string) {
    this.#folder = folder;
    this.#state = this.#read();
  }

  /** Returns the same object for as long as the folder has not changed. */
  get page(): RunPage {
    return this.#state.page;
  }

  get content(): Content {
    return { page: this.page, shapes: this.#state.view?.scenery.shapes ?? [], served: true };
  }

  frame(index: number): Frame | undefined {
    const { source, view } = this.#state;
    if (!view || index >= source.times.length) return undefined;
    return { particles: view.scenery.particlesAt(source, index), shapes: view.scenery.shapesAt(source, index) };
  }

  refresh(): void {
    try {
      if (this.#stamp(this.#state.source) !== this.#state.stamp) this.#state = this.#read(this.#state);
    } catch {
      // Between two runs the folder is briefly empty; the page keeps what it has.
    }
  }

  #changed(file: string): string {
    const stats = statSync(join(this.#folder, file), { throwIfNoEntry: false });
    return `${stats?.mtimeMs} ${stats?.size}`;
  }

  #stamp(source?: FrameSource): string {
    const files = [SUMMARY_FILE, PROBES_FILE, `${source?.parts.at(-1)?.stem}.pvd`];
    return [isInUse(this.#folder), ...files.map((file) => this.#changed(file))].join();
  }

  #read(before?: State): State {
    const stamp = this.#stamp(before?.source);
    const summary = summaryOf(this.#folder);
    const source = frameSourceOf(this.#folder, summary);
    const plain = runPage(this.#folder, summary, isInUse(this.#folder));
    const start = source.times.length > 0 && this.#changed(frameFile(source.parts[0], 0));
    const identity = createHash('sha256')
      .update(JSON.stringify([start, source.parts, plain.caseText, plain.frequencies]))
      .digest('hex');
    const page = { ...plain, identity };
    if (!start) return { stamp, source, page };
    try {
      const kept = before?.page.identity === identity ? before.view : undefined;
      const scenery = kept?.scenery ?? new Scenery(source, MOST_TRIANGLES);
      const survey = kept?.survey ?? new Survey(scenery);
      survey.extend(source, soundFrames(summary, source));
      const notes = [
        ...page.notes,
        ...scenery.coarsened.map((name) => `${name} is drawn with fewer triangles than it has.`),
      ];
      return { stamp, source, view: { scenery, survey }, page: { ...page, notes, scene: survey.scene(source) } };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { stamp, source, page: { ...page, identity: '', notes: [`There is no scene: ${error.message}.`] } };
    }
  }
}
