import { Fan } from './fan.ts';
import { MAX_DEGREE, Star } from './star.ts';
import { type Slackened, Wall } from './wall.ts';

/** Removes vertices, each by moving it onto a neighbour. */
class Collapser {
  private readonly wall: Wall;
  private readonly star = new Star();
  private readonly fan = new Fan();
  /** For each blade, this holds its slack after the move under trial. */
  private readonly slack = new Float64Array(MAX_DEGREE);
  /** For each spoke, this holds its squared length while it is yet to be tried. */
  private readonly untried = new Float64Array(2 * MAX_DEGREE);

  constructor(wall: Wall) {
    this.wall = wall;
  }

  /** Works in rounds, in each of which no two neighbours go: the wall then coarsens evenly, and shifts add up slowly. */
  run(step: number): void {
    const { wall, star } = this;
    const changedIn = new Int32Array(wall.degree.length).fill(-1);
    let pending = Array.from(wall.degree.keys());
    for (let round = 0; pending.length > 0; round++) {
      const changed: number[] = [];
      for (const vertex of pending) {
        if (changedIn[vertex] === round || wall.degree[vertex] === 0 || !this.remove(vertex, step)) continue;
        for (let spoke = 0; spoke < star.spokes; spoke++) {
          const tip = star.tips[spoke];
          if (changedIn[tip] !== round) changed.push(tip);
          changedIn[tip] = round;
        }
      }
      pending = changed;
    }
  }

  /** Tries the nearest neighbour first. A vertex on a sharp line may only move along it. */
  private remove(vertex: number, step: number): boolean {
    const { star, untried, wall } = this;
    if (!star.gather(wall, vertex)) return false;
    for (let spoke = 0; spoke < star.spokes; spoke++) {
      const open = star.sharpCount === 0 || spoke === star.sharp[0] || spoke === star.sharp[1];
      untried[spoke] = open ? star.dot(spoke, spoke) : Infinity;
    }
    for (;;) {
      let target = 0;
      for (let spoke = 1; spoke < star.spokes; spoke++) if (untried[spoke] < untried[target]) target = spoke;
      if (untried[target] === Infinity) return false;
      untried[target] = Infinity;
      if (!this.allowsMove(target, step)) continue;
      this.move(target);
      wall.degree[vertex] = 0;
      return true;
    }
  }

  private allowsMove(target: number, step: number): boolean {
    const { star, fan, wall } = this;
    let covered = 0;
    for (let first = 0; first < star.blades && covered < star.blades; first++) {
      if (!star.has(first, target)) continue;
      fan.walk(star, target, first);
      if (fan.closed && fan.size < star.blades) return false;
      for (let k = 0; k < fan.size; k++) fan.before[k] = wall.slack[Math.floor(star.corners[fan.blades[k]] / 3)];
      if (!fan.allowsMove(star, step) || this.doublesAnEdge()) return false;
      for (let k = 0; k < fan.size; k++) this.slack[fan.blades[k]] = fan.after[k];
      covered += fan.size;
    }
    return covered === star.blades;
  }

  /** A new edge that exists already would pinch the wall, or flatten a closed body. */
  private doublesAnEdge(): boolean {
    const { star, fan, wall } = this;
    for (let k = 2; k <= (fan.closed ? fan.last : fan.size); k++) {
      if (wall.hasEdge(star.tips[fan.spokes[0]], star.tips[fan.spokes[k]])) return true;
    }
    return false;
  }

  private move(target: number): void {
    const { star, wall } = this;
    for (let blade = 0; blade < star.blades; blade++) {
      const triangle = Math.floor(star.corners[blade] / 3);
      wall.slack[triangle] = this.slack[blade];
      if (star.has(blade, target)) wall.remove(triangle);
      else wall.attach(star.corners[blade], star.tips[target]);
    }
  }
}

/** Merges triangles within their slack: first by moves that shift no point farther than `steps[0]`, and so on. */
export function collapsed(surface: Slackened, steps: readonly number[]): Slackened {
  const wall = new Wall(surface);
  const collapser = new Collapser(wall);
  for (const step of steps) collapser.run(step);
  return wall.remaining();
}
