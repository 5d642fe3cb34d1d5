/** A displacement is remembered by this many projections, which keep its distances to within about a fifth. */
const PROJECTIONS = 16;
/** A point lies on an earlier step if it is within this fraction of that step's length from it. */
const ON_STEP = 0.1;

interface Mark {
  readonly sketch: Float64Array;
  readonly loadFactor: number;
  readonly unstableModes: number;
}

/** Adds each component, with a fixed pseudo-random sign, to one of a few sums. */
function sketchOf(displacement: Float64Array): Float64Array {
  const sketch = new Float64Array(PROJECTIONS);
  for (let k = 0, seed = 1; k < displacement.length; k++) {
    seed = (seed * 16807) % 2147483647;
    sketch[(seed >> 8) % PROJECTIONS] += seed & 128 ? displacement[k] : -displacement[k];
  }
  return sketch;
}

function liesOn(point: Mark, from: Mark, to: Mark): boolean {
  // Beyond a sharp limit point the path comes back close beside itself, but with one more unstable mode.
  if (from.unstableModes !== point.unstableModes || to.unstableModes !== point.unstableModes) return false;
  const fraction = (point.loadFactor - from.loadFactor) / (to.loadFactor - from.loadFactor);
  if (!(fraction >= 0 && fraction <= 1)) return false;
  const step = to.sketch.map((value, k) => value - from.sketch[k]);
  const miss = point.sketch.map((value, k) => value - from.sketch[k] - fraction * step[k]);
  return Math.hypot(...miss) < ON_STEP * Math.hypot(...step);
}

/** Remembers the equilibria of an unbroken path, to tell when it comes back onto itself. */
export class Trail {
  private readonly marks: Mark[] = [];
  private highest = -Infinity;

  /** Adds an equilibrium and returns true, unless the path has been there before. */
  extend(displacement: Float64Array, loadFactor: number, unstableModes: number): boolean {
    const { marks } = this;
    const point = { sketch: sketchOf(displacement), loadFactor, unstableModes };
    if (loadFactor <= this.highest && marks.some((to, k) => k > 0 && liesOn(point, marks[k - 1], to))) return false;
    this.highest = Math.max(this.highest, loadFactor);
    marks.push(point);
    return true;
  }
}
