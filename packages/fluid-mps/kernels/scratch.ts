// The addresses of this thread's scratch regions. A global belongs to one instance of the module, and so to one thread.

import { Scratch } from './scratch-layout';

export let gathered: usize = 0;
export let spans: usize = 0;
/** The mirrors of the current particle. */
export let mirrors: usize = 0;
/** The mirrors of one of its neighbours. */
export let otherMirrors: usize = 0;
export let images: usize = 0;
export let nearFacets: usize = 0;
export let quads: usize = 0;

/** Gives this thread the `Scratch.Size` bytes from `start` on. */
export function useScratch(start: usize): void {
  gathered = start + Scratch.Neighbours;
  spans = start + Scratch.Spans;
  mirrors = start + Scratch.Mirrors;
  otherMirrors = start + Scratch.OtherMirrors;
  images = start + Scratch.Images;
  nearFacets = start + Scratch.NearFacets;
  quads = start + Scratch.Quads;
}
