import type { Surface } from '../surface.ts';

/** A surface with, per triangle, how much farther its points may yet move. */
export interface Slackened extends Surface {
  readonly slack: Float64Array;
}

/** Triangles under edge collapse, with the list of corners at each vertex. */
export class Wall implements Slackened {
  readonly positions: Float64Array;
  readonly triangles: Uint32Array;
  readonly slack: Float64Array;
  /** For each vertex, this holds the number of its triangles. */
  readonly degree: Uint32Array;
  private readonly removed: Uint8Array;
  private readonly head: Int32Array;
  private readonly next: Int32Array;

  /** Takes over the arrays of `surface`. */
  constructor({ positions, triangles, slack }: Slackened) {
    this.positions = positions;
    this.triangles = triangles;
    this.slack = slack;
    this.degree = new Uint32Array(positions.length / 3);
    this.removed = new Uint8Array(slack.length);
    this.head = new Int32Array(this.degree.length).fill(-1);
    this.next = new Int32Array(triangles.length);
    for (let corner = 0; corner < triangles.length; corner++) this.attach(corner, triangles[corner]);
  }

  /** Gives a corner to `vertex`. The vertex that had it must never be visited again. */
  attach(corner: number, vertex: number): void {
    this.triangles[corner] = vertex;
    this.next[corner] = this.head[vertex];
    this.head[vertex] = corner;
    this.degree[vertex]++;
  }

  remove(triangle: number): void {
    this.removed[triangle] = 1;
    for (let k = 0; k < 3; k++) this.degree[this.triangles[3 * triangle + k]]--;
  }

  /** Returns the first corner at a vertex, or -1. */
  first(vertex: number): number {
    this.head[vertex] = this.living(this.head[vertex]);
    return this.head[vertex];
  }

  /** Returns the next corner at the same vertex, or -1. */
  after(corner: number): number {
    this.next[corner] = this.living(this.next[corner]);
    return this.next[corner];
  }

  hasEdge(a: number, b: number): boolean {
    if (this.degree[a] > this.degree[b]) return this.hasEdge(b, a);
    const { triangles } = this;
    for (let corner = this.first(a); corner >= 0; corner = this.after(corner)) {
      const base = corner - (corner % 3);
      if (triangles[base] === b || triangles[base + 1] === b || triangles[base + 2] === b) return true;
    }
    return false;
  }

  remaining(): Slackened {
    const slack = this.slack.filter((_, triangle) => !this.removed[triangle]);
    const triangles = this.triangles.filter((_, corner) => !this.removed[Math.floor(corner / 3)]);
    return { positions: this.positions, triangles, slack };
  }

  private living(from: number): number {
    let corner = from;
    while (corner >= 0 && this.removed[Math.floor(corner / 3)]) corner = this.next[corner];
    return corner;
  }
}
