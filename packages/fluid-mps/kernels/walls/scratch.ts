// Globals belong to one instance of the module, and so to one thread.

/** The mirrors of the point in hand. */
export let mirrors: usize = 0;
/** The mirrors of a second point. */
export let otherMirrors: usize = 0;
export let images: usize = 0;
export let nearFacets: usize = 0;

/** Gives this thread its `GEOMETRY_SCRATCH` bytes. */
export function useScratch(address: usize): void {
  mirrors = address;
  otherMirrors = address + 2048;
  images = address + 4096;
  nearFacets = address + 16384;
}
