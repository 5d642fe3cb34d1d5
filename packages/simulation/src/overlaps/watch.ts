// Structures have no contact, and bodies have it only with walls. This watch warns when one enters another part.
import { formatNumber, formatPoint } from '@hydroflex/common/format';
import type { Wall } from '@hydroflex/fluid-mps';
import { boundsOf, type Vec3 } from '@hydroflex/geometry';
import { midWidthOf } from '@hydroflex/geometry/mesh';
import type { Overlap } from '@hydroflex/results/checkpoint/store';
import type { ModelStructure, Setup } from '../model.ts';
import { movingPart, type Part, wallPart } from './part.ts';
import { Passage } from './passage.ts';
import { gapBetween } from './shape.ts';

/** A structure or a body, with the y of its slice in two dimensions. */
interface Mover {
  readonly structure: ModelStructure;
  readonly part: Part;
  readonly y?: number;
}

interface Pair {
  readonly mover: Mover;
  readonly other: Part;
  /** The other part, as a message names it. */
  readonly name: string;
  /** The pair needs no test until the distances that the two parts have travelled add up to this. */
  due: number;
  /** These are made when the parts' boxes first come close. */
  passages?: readonly Passage[];
}

/** Boxes count as close within this fraction of the smaller part's size. */
const CLOSE = 0.02;

const kindOf = ({ key }: ModelStructure): string => (key.startsWith('bodies.') ? 'body' : 'structure');

/** Without a fluid each part has a slice of its own, and parts that stand side by side along y never meet. */
function reaches({ options }: Setup, { structure }: Mover, y = 0): boolean {
  const given = options.structures.find(({ key }) => key === structure.key);
  const { positions } = given && 'options' in given ? given.options.mesh : structure.participant.mesh;
  const { min, max } = boundsOf(positions);
  return min[1] <= y && y <= max[1];
}

function pairsOf(setup: Setup): Pair[] {
  const { options, structures } = setup;
  if (structures.length + options.walls.length < 2) return [];
  const movers = structures.map((structure): Mover => {
    const y =
      options.dimensions === 2 ? (options.midWidth ?? midWidthOf(structure.participant.mesh.positions)) : undefined;
    return { structure, y, part: movingPart(structure.participant, y) };
  });
  const slices = new Map<string, Part>();
  function partOf(wall: Wall, y?: number): Part {
    const key = `${y} ${wall.name}`;
    if (!slices.has(key)) slices.set(key, wallPart(wall, y));
    return slices.get(key) as Part;
  }
  const pairs = movers.flatMap((mover, index) => {
    const held = options.bodies.find(({ key }) => key === mover.structure.key)?.options.contact?.walls ?? [];
    const walls = options.walls.filter(({ name }) => !held.some((wall) => wall.name === name));
    const others = movers
      .slice(0, index)
      .filter((it) => it.y === mover.y || reaches(setup, it, mover.y) || reaches(setup, mover, it.y));
    return [
      ...walls.map((wall) => ({ other: partOf(wall, mover.y), name: `the wall "${wall.name}"` })),
      ...others.map(({ part, structure }) => ({
        other: part,
        name: `the ${kindOf(structure)} "${structure.participant.name}"`,
      })),
    ].map((other) => ({ ...other, mover, due: 0 }));
  });
  return pairs.filter(({ mover, other }) => mover.part.shape.cells.length > 0 && other.shape.cells.length > 0);
}

/** Warns once for each pair of parts that enter each other. It only reads the parts, so it changes no result. */
export class OverlapWatch {
  readonly #setup: Setup;
  readonly #found: Overlap[];
  readonly #isResumed: boolean;
  readonly #parts: readonly Part[];
  #pairs: readonly Pair[];
  #isFirst = true;

  /**
   * The parts must stand as they do at time 0. Each overlap is added to `found`. Those that it holds already come from
   * before a checkpoint, and are warned of again.
   */
  constructor(setup: Setup, found: Overlap[], isResumed = false) {
    this.#setup = setup;
    this.#found = found;
    this.#isResumed = isResumed;
    this.#pairs = pairsOf(setup).filter(
      ({ mover, name }) => !found.some(({ key, other }) => key === mover.structure.key && other === name),
    );
    this.#parts = [...new Set(this.#pairs.flatMap(({ mover, other }) => [mover.part, other]))];
    for (const overlap of found) this.#warn(overlap);
  }

  /** Call this where the run starts or resumes, and then after every step. `time` is a static analysis's load factor. */
  look(time: number): void {
    for (const part of this.#parts) part.follow(time);
    for (const pair of this.#pairs) {
      const { mover, other, name } = pair;
      const point = mover.part.travel + other.travel >= pair.due ? this.#lookAt(pair) : undefined;
      if (!point) continue;
      const overlap = { key: mover.structure.key, other: name, time, at: [point[0], mover.y ?? point[1], point[2]] };
      this.#found.push(overlap);
      this.#warn(overlap);
      this.#pairs = this.#pairs.filter((it) => it !== pair);
    }
    this.#isFirst = false;
  }

  #lookAt(pair: Pair): Vec3 | undefined {
    const { other, mover } = pair;
    const { part } = mover;
    const size = Math.min(part.size, other.size);
    if (!pair.passages) {
      const gap = gapBetween(part.bounds, other.bounds) - CLOSE * size;
      pair.due = part.travel + other.travel + gap;
      if (gap > (this.#isFirst ? 0 : part.stride + other.stride)) return undefined;
      const setting = { size, gravity: this.#setup.options.gravity, isResumed: this.#isResumed };
      pair.passages = [new Passage(part, other, setting), new Passage(other, part, setting)];
    }
    const [forth, back] = pair.passages;
    const point = forth.look(this.#isFirst) ?? back.look(this.#isFirst);
    pair.due = Math.min(forth.due, back.due);
    return point;
  }

  #warn({ key, other, time, at }: Overlap): void {
    const { options, structures, diagnostics } = this.#setup;
    const structure = structures.find((it) => it.key === key);
    if (!structure) return;
    const when =
      options.analysis.type === 'static' ? `load factor ${formatNumber(time)}` : `t = ${formatNumber(time)} s`;
    const cause =
      kindOf(structure) === 'body' && other.startsWith('the wall')
        ? 'That wall is not among its contact.walls'
        : 'Contact between them is not modelled';
    diagnostics.warn(
      key,
      `"${structure.participant.name}" enters ${other} near ${formatPoint(at)} at ${when}. ${cause}, so it passes ` +
        'through, and the results from then on are not those of real parts',
    );
  }
}
