import { nextCorner } from '../mesh/winding.ts';
import type { Wall } from './wall.ts';

/** A vertex with more triangles waits until its neighbours have gone. */
export const MAX_DEGREE = 32;
/** A fold of more than 30° is a crease, and a turn of more than 30° along a crease or free edge is a corner. */
const COS_SHARP = Math.cos(Math.PI / 6);

/** The triangles (blades) around one vertex, and the edges (spokes) that leave it. Reused, to allocate nothing. */
export class Star {
  blades = 0;
  spokes = 0;
  /** For each blade, this holds its corner at the centre. */
  readonly corners = new Int32Array(MAX_DEGREE);
  /** For each spoke, this holds the vertex at its tip. */
  readonly tips = new Int32Array(2 * MAX_DEGREE);
  /** For each spoke, this holds the x, y, z of its tip from the centre. */
  readonly offsets = new Float64Array(6 * MAX_DEGREE);
  /** The spokes that are creases, free edges or branches: none, or two in line. */
  readonly sharp = new Int32Array(2);
  sharpCount = 0;
  /** Two spokes per blade. */
  private readonly sides = new Int32Array(2 * MAX_DEGREE);
  /** For each spoke, this holds the number of its blades, and the first two. */
  private readonly uses = new Int32Array(2 * MAX_DEGREE);
  private readonly users = new Int32Array(4 * MAX_DEGREE);

  /** Takes in the surroundings of `vertex`, and tells whether it is free to go. */
  gather(wall: Wall, vertex: number): boolean {
    if (wall.degree[vertex] > MAX_DEGREE) return false;
    this.blades = this.spokes = this.sharpCount = 0;
    for (let corner = wall.first(vertex); corner >= 0; corner = wall.after(corner)) {
      this.corners[this.blades] = corner;
      this.sides[2 * this.blades] = this.useSpoke(wall, vertex, wall.triangles[nextCorner(corner)]);
      this.sides[2 * this.blades + 1] = this.useSpoke(wall, vertex, wall.triangles[nextCorner(nextCorner(corner))]);
      this.blades++;
    }
    for (let spoke = 0; spoke < this.spokes; spoke++) {
      if (this.uses[spoke] === 2 && this.isSmooth(spoke)) continue;
      if (this.sharpCount === 2) return false;
      this.sharp[this.sharpCount++] = spoke;
    }
    if (this.sharpCount < 2) return this.sharpCount === 0 && this.blades >= 3;
    const a = this.sharp[0];
    const b = this.sharp[1];
    return -this.dot(a, b) > COS_SHARP * Math.sqrt(this.dot(a, a) * this.dot(b, b));
  }

  dot(a: number, b: number): number {
    const p = this.offsets;
    return p[3 * a] * p[3 * b] + p[3 * a + 1] * p[3 * b + 1] + p[3 * a + 2] * p[3 * b + 2];
  }

  has(blade: number, spoke: number): boolean {
    return this.sides[2 * blade] === spoke || this.sides[2 * blade + 1] === spoke;
  }

  otherSpoke(blade: number, spoke: number): number {
    return this.sides[2 * blade] + this.sides[2 * blade + 1] - spoke;
  }

  otherBlade(spoke: number, blade: number): number {
    return this.users[2 * spoke] + this.users[2 * spoke + 1] - blade;
  }

  private useSpoke({ positions }: Wall, centre: number, tip: number): number {
    let spoke = 0;
    while (spoke < this.spokes && this.tips[spoke] !== tip) spoke++;
    if (spoke === this.spokes) {
      this.tips[this.spokes++] = tip;
      this.uses[spoke] = 0;
      for (let k = 0; k < 3; k++) this.offsets[3 * spoke + k] = positions[3 * tip + k] - positions[3 * centre + k];
    }
    if (this.uses[spoke] < 2) this.users[2 * spoke + this.uses[spoke]] = this.blades;
    this.uses[spoke]++;
    return spoke;
  }

  /** Compares the normals a × s and s × b by Lagrange's identity, so the winding does not matter. */
  private isSmooth(s: number): boolean {
    const a = this.otherSpoke(this.users[2 * s], s);
    const b = this.otherSpoke(this.users[2 * s + 1], s);
    const ss = this.dot(s, s);
    const sa = this.dot(s, a);
    const sb = this.dot(s, b);
    const squares = (this.dot(a, a) * ss - sa * sa) * (this.dot(b, b) * ss - sb * sb);
    return sa * sb - this.dot(a, b) * ss > COS_SHARP * Math.sqrt(squares);
  }
}
