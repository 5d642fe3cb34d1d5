import { MAX_DEGREE, type Star } from './star.ts';

/** No new triangle leans more than 25° from the mean of those that it replaces. */
const COS_LEAN = Math.cos((25 * Math.PI) / 180);
/** This tolerance lets a point on the border of two triangles count for both. */
const FUZZ = 1e-9;

/**
 * The blades of a star from one spoke, the target, round to the next sharp spoke or to itself.
 *
 * Moving the centre to the target's tip cuts the same outline into other triangles. Where both cuts project one to one
 * onto a plane, that maps each old point to a new one. The shift is linear between the centre and the crossings of old
 * and new edges, so it is largest at one of these (Cohen, Manocha and Olano 1997).
 */
export class Fan {
  /** The number of blades. Blade k lies between spokes k and k + 1. */
  size = 0;
  readonly blades = new Int32Array(MAX_DEGREE);
  readonly spokes = new Int32Array(MAX_DEGREE + 1);
  /** For each blade, this holds its slack before the move, which the caller sets, and after it. */
  readonly before = new Float64Array(MAX_DEGREE);
  readonly after = new Float64Array(MAX_DEGREE);
  closed = false;
  /** The tips from the centre, on axes whose z is the mean normal. */
  private readonly x = new Float64Array(MAX_DEGREE + 1);
  private readonly y = new Float64Array(MAX_DEGREE + 1);
  private readonly z = new Float64Array(MAX_DEGREE + 1);
  /** Where the centre lies in the plane. On a sharp line that is on the chord which will replace the line. */
  private centreX = 0;
  private centreY = 0;

  /** The last blade that outlives the move. The first is 1. */
  get last(): number {
    return this.closed ? this.size - 2 : this.size - 1;
  }

  walk(star: Star, target: number, firstBlade: number): void {
    this.closed = star.sharpCount === 0;
    this.size = 0;
    let spoke = target;
    this.spokes[0] = target;
    for (let blade = firstBlade; ; blade = star.otherBlade(spoke, blade)) {
      spoke = star.otherSpoke(blade, spoke);
      this.blades[this.size++] = blade;
      this.spokes[this.size] = spoke;
      if (spoke === target || (!this.closed && (spoke === star.sharp[0] || spoke === star.sharp[1]))) return;
    }
  }

  /** Tells whether the move keeps within the slack, shifts no point by more than `step`, and leaves sound triangles. */
  allowsMove(star: Star, step: number): boolean {
    if (this.last < 1 || (!this.closed && this.spokes[this.size] === this.spokes[0])) return false;
    this.project(star);
    if (!this.isOneToOne()) return false;
    for (let k = 0; k < this.size; k++) this.after[k] = this.before[k];
    return this.chargeCentre(step) && this.chargeCrossings(step);
  }

  private project(star: Star): void {
    const { size, spokes, x, y, z } = this;
    const p = star.offsets;
    let nx = 0;
    let ny = 0;
    let nz = 0;
    for (let k = 0; k < size; k++) {
      const a = 3 * spokes[k];
      const b = 3 * spokes[k + 1];
      nx += p[a + 1] * p[b + 2] - p[a + 2] * p[b + 1];
      ny += p[a + 2] * p[b] - p[a] * p[b + 2];
      nz += p[a] * p[b + 1] - p[a + 1] * p[b];
    }
    const unit = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
    nx *= unit;
    ny *= unit;
    nz *= unit;
    // Two more axes at right angles (Duff et al. 2017).
    const sign = nz < 0 ? -1 : 1;
    const a = -1 / (sign + nz);
    const b = nx * ny * a;
    for (let k = 0; k <= size; k++) {
      const at = 3 * spokes[k];
      x[k] = (1 + sign * nx * nx * a) * p[at] + sign * b * p[at + 1] - sign * nx * p[at + 2];
      y[k] = b * p[at] + (sign + ny * ny * a) * p[at + 1] - ny * p[at + 2];
      z[k] = nx * p[at] + ny * p[at + 1] + nz * p[at + 2];
    }
    this.centreX = this.centreY = 0;
    if (this.closed) return;
    // The point is found in space and not in the plane, so that the fans on all sides of the line agree.
    const near = star.dot(spokes[0], spokes[0]);
    const across = star.dot(spokes[0], spokes[size]);
    const along = (near - across) / (near - 2 * across + star.dot(spokes[size], spokes[size]));
    this.centreX = x[0] + along * (x[size] - x[0]);
    this.centreY = y[0] + along * (y[size] - y[0]);
  }

  private isOneToOne(): boolean {
    const { x, y, z, centreX, centreY } = this;
    for (let k = 1; k <= this.last; k++) {
      const ax = x[k] - x[0];
      const ay = y[k] - y[0];
      const az = z[k] - z[0];
      const bx = x[k + 1] - x[0];
      const by = y[k + 1] - y[0];
      const bz = z[k + 1] - z[0];
      const area = ax * by - ay * bx;
      const trueArea = Math.sqrt(area * area + (ay * bz - az * by) ** 2 + (az * bx - ax * bz) ** 2);
      // Three points in a line, but for rounding, must not become a triangle.
      const flatEnough = ax * bx + ay * by < 0 ? 1e-3 : 1e-6;
      const sides = Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
      if (!(area > COS_LEAN * trueArea && area > flatEnough * sides)) return false;
    }
    let windings = 0;
    for (let k = 0; k < this.size; k++) {
      if (!((x[k] - centreX) * (y[k + 1] - centreY) > (y[k] - centreY) * (x[k + 1] - centreX))) return false;
      if (y[k] < centreY && y[k + 1] >= centreY) windings++;
    }
    return windings <= 1;
  }

  /** Takes `shift` off the slack that a new triangle inherits from an old one. */
  private charge(blade: number, inherited: number, shift: number): void {
    this.after[blade] = Math.min(this.after[blade], inherited - shift);
  }

  private chargeCentre(step: number): boolean {
    const { x, y, z, centreX, centreY } = this;
    let least = Infinity;
    for (let k = 0; k < this.size; k++) least = Math.min(least, this.before[k]);
    let found = false;
    for (let k = 1; k <= this.last; k++) {
      const area = (x[k] - x[0]) * (y[k + 1] - y[0]) - (y[k] - y[0]) * (x[k + 1] - x[0]);
      const s = ((centreX - x[0]) * (y[k + 1] - y[0]) - (centreY - y[0]) * (x[k + 1] - x[0])) / area;
      const t = ((x[k] - x[0]) * (centreY - y[0]) - (y[k] - y[0]) * (centreX - x[0])) / area;
      if (s < -FUZZ || t < -FUZZ) continue;
      const height = z[0] + s * (z[k] - z[0]) + t * (z[k + 1] - z[0]);
      const shift = Math.sqrt(centreX * centreX + centreY * centreY + height * height);
      if (!(shift <= Math.min(least, step))) return false;
      this.charge(k, least, shift);
      found = true;
    }
    return found;
  }

  private chargeCrossings(step: number): boolean {
    const { x, y, z, centreX, centreY, before, size } = this;
    const offCentre = centreX * centreX + centreY * centreY;
    for (let edge = 2; edge <= this.last; edge++) {
      const ex = x[edge] - x[0];
      const ey = y[edge] - y[0];
      for (let spoke = 1; spoke < size; spoke++) {
        if (spoke === edge) continue;
        const sx = x[spoke] - centreX;
        const sy = y[spoke] - centreY;
        const area = sx * ey - sy * ex;
        const onSpoke = ((x[0] - centreX) * ey - (y[0] - centreY) * ex) / area;
        const onEdge = ((x[0] - centreX) * sy - (y[0] - centreY) * sx) / area;
        if (!(onSpoke >= -FUZZ && onSpoke <= 1 + FUZZ && onEdge >= -FUZZ && onEdge <= 1 + FUZZ)) continue;
        const rise = z[0] + onEdge * (z[edge] - z[0]) - onSpoke * z[spoke];
        const shift = Math.sqrt((1 - onSpoke) ** 2 * offCentre + rise * rise);
        const inherited = Math.min(before[spoke - 1], before[spoke]);
        if (!(shift <= Math.min(inherited, step))) return false;
        this.charge(edge - 1, inherited, shift);
        this.charge(edge, inherited, shift);
      }
    }
    return true;
  }
}
