import { dot, subtract, type Vec3 } from '@hydroflex/geometry';
import { type CellPoint, distance } from '@hydroflex/geometry/contact';
import { type Attached, attach, axesOf, isOffRims, locate, placeOf } from './geometry.ts';
import type { Part } from './part.ts';
import { gapBetween, type Sample, samplesOf } from './shape.ts';
import { homeOf, startsThrough } from './start.ts';

/** The lengths below are fractions of the smaller part's size. Surfaces this close touch, and any deeper overlap counts. */
const TOUCH = 1e-3;
/**
 * A point that starts this near the other part may be meant to slide along it, and then wobbles across it. It may go in
 * by `WOBBLE` times the largest displacement, up to this depth.
 */
const NEAR = 0.02;
const WOBBLE = 0.1;
/** Parts that start through each other may go on passing through each other this far from where they did. */
const SLOT = 0.05;
/** Long edges are sampled at this spacing. */
const SPACING = 0.05;

/** This holds the values that the two parts of a pair have in common. */
export interface Setting {
  /** This is the size of the smaller part, m. */
  readonly size: number;
  readonly gravity: Vec3;
  /** A resumed run does not know on which side the points were that lie close to the other part. */
  readonly isResumed: boolean;
}

/**
 * Follows sample points of one part, to find one that passes through the surface of another. A point is not looked at
 * again until the two parts have travelled as far as it is from that surface. Its whole path since the look before is
 * then tested, so no speed lets it through unseen.
 */
export class Passage {
  readonly #part: Part;
  readonly #other: Part;
  readonly #setting: Setting;
  readonly #samples: readonly Sample[];
  /** Each sample must be tested again when the distances that the two parts have travelled add up to this. */
  readonly #due: Float64Array;
  /**
   * A sample that is close to the surface keeps a home, which is a point on its own side. Null means an unknown side.
   */
  readonly #homes = new Map<number, Attached | null>();
  /** A sample is safe from a wall while it stays in this ball, which moves with the wall. */
  readonly #balls = new Map<number, { readonly centre: Vec3; readonly radius: number }>();
  readonly #startsNear = new Map<number, boolean>();
  #startsThrough?: boolean;
  /** The earliest of `#due`. */
  due = 0;

  constructor(part: Part, other: Part, setting: Setting) {
    this.#part = part;
    this.#other = other;
    this.#setting = setting;
    this.#samples = samplesOf(part.shape, SPACING * setting.size);
    this.#due = new Float64Array(this.#samples.length);
  }

  /**
   * Returns a place where the part has entered the other since the last look. The first look of a run has no path
   * behind it, and notes which points lie on the surface.
   */
  look(isFirst: boolean): Vec3 | undefined {
    const [part, other, due] = [this.#part, this.#other, this.#due];
    const travel = part.travel + other.travel;
    if (travel < this.due) return undefined;
    const { size } = this.#setting;
    const wobble = Math.min(
      NEAR * size,
      Math.max(TOUCH * size, WOBBLE * Math.max(part.excursion(), other.excursion())),
    );
    this.due = Infinity;
    for (let index = 0; index < due.length; index++) {
      const entry = due[index] <= travel ? this.#lookAt(index, isFirst, wobble) : undefined;
      if (entry) return entry;
      this.due = Math.min(this.due, due[index]);
    }
    return undefined;
  }

  #lookAt(index: number, isFirst: boolean, wobble: number): Vec3 | undefined {
    const [part, other, homes, sample] = [this.#part, this.#other, this.#homes, this.#samples[index]];
    const { size, gravity, isResumed } = this.#setting;
    const [touch, travel] = [TOUCH * size, part.travel + other.travel];
    const point = placeOf(part, sample, 'now');
    const ball = this.#balls.get(index);
    const room = ball ? ball.radius - distance(other.localOf(point), ball.centre) : 0;
    if (room > 0) {
      this.#due[index] = travel + room;
      return undefined;
    }
    const outside = gapBetween({ min: point, max: point }, other.bounds);
    if (!homes.has(index) && outside > NEAR * size + (isFirst ? 0 : part.stride + other.stride)) {
      this.#due[index] = travel + outside - touch;
      return undefined;
    }
    const closest = other.closest(point, 'now');
    const allowed = closest.distance < 3 * wobble && this.#isNearAtStart(index) ? wobble : touch;
    const isClose = closest.distance <= allowed + touch;
    // A sample must be tested again before it can reach the surface, unless its home records its side.
    const rest = (home: Attached | null | undefined): undefined => {
      if (home === undefined) homes.delete(index);
      else homes.set(index, home);
      const radius = home === undefined ? closest.distance - touch : allowed;
      this.#due[index] = travel + radius;
      if (other.isWall) this.#balls.set(index, { centre: other.localOf(point), radius });
    };
    if (isFirst && closest.distance <= (isResumed && isClose ? Infinity : touch)) {
      const home = homeOf(part, sample, closest.point, other, { touch, gravity });
      return rest(home ? attach(home, other, closest.cell, 'now') : null);
    }
    const home = homes.get(index);
    if (home === null) return rest(isClose ? null : undefined);
    const last = isFirst ? 'now' : 'before';
    const origin = home ?? attach(placeOf(part, sample, last), other, closest.cell, last);
    const hits = other.crossings(locate(origin, other, 'now'), point, 'now');
    if (hits.length === 0) {
      if (!isClose) return rest(undefined);
      return rest(closest.distance > touch ? attach(point, other, closest.cell, 'now') : origin);
    }
    const entry = hits.find((hit) => this.#isEntry(index, point, hit, wobble));
    // A point that is far across without having entered went round a free edge, or through an overlap at the start.
    return entry?.point ?? rest(closest.distance > 3 * allowed ? undefined : origin);
  }

  #isNearAtStart(index: number): boolean {
    let isNear = this.#startsNear.get(index);
    if (isNear === undefined) {
      const start = placeOf(this.#part, this.#samples[index], 'start');
      isNear = this.#other.closest(start, 'start').distance < NEAR * this.#setting.size;
      this.#startsNear.set(index, isNear);
    }
    return isNear;
  }

  /** Tells whether a sample, now at `point`, has truly entered the other part at `hit`. */
  #isEntry(index: number, point: Vec3, hit: CellPoint, wobble: number): boolean {
    const [part, other, { size }] = [this.#part, this.#other, this.#setting];
    const touch = TOUCH * size;
    const hitAtStart = locate(attach(hit.point, other, hit.cell, 'now'), other, 'start');
    const maySlide = this.#isNearAtStart(index) || part.closest(hitAtStart, 'start').distance < NEAR * size;
    const allowed = maySlide ? wobble : touch;
    const depth = Math.abs(dot(subtract(point, hit.point), axesOf(other.corners(hit.cell, 'now'))[0]));
    if (!(depth > allowed && isOffRims(other, hit, allowed, 'now'))) return false;
    this.#startsThrough ??= startsThrough(part, other, touch) || startsThrough(other, part, touch);
    if (!this.#startsThrough) return true;
    const wasIn = (start: Vec3, host: Part): boolean =>
      host.closest(start, 'start').distance < SLOT * size || host.encloses(start, 'start');
    return !wasIn(placeOf(part, this.#samples[index], 'start'), other) && !wasIn(hitAtStart, part);
  }
}
