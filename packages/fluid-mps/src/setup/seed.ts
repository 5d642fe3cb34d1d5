// The particles at the start.
import { add, type Box, boundsOf, dot, perAxis, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { boxHolds } from '@hydroflex/geometry/solid';
import { cornersOfSlab, type Source, sourceOf } from '../borders/openings.ts';
import { FluidSetupError } from '../errors.ts';
import type { Fill, FillVolume, FluidOptions } from '../types.ts';
import { ESTIMATE_ERROR, estimateCount, outermostOf } from './census.ts';
import { trimOf, untrimmed } from './cut-cells.ts';
import { hydrostaticPressure, type Layer } from './hydrostatic.ts';
import { type Lattice, latticeOf, type Resolution, refuseCount } from './lattice.ts';
import { mostParticles } from './limits.ts';
import type { Material, Materials } from './materials.ts';
import { boxAround, hasRoomAt, isOnWall, type Obstacle, offWalls, standOff } from './obstacles.ts';
import { countIn, isInRuns, runsOf } from './runs.ts';
import { regionOf } from './shapes.ts';
import { isInSolid, withoutCavities } from './solids.ts';

/** In SI units. */
export interface NewParticle {
  readonly position: Vec3;
  readonly velocity: Vec3;
  readonly pressure: number;
  readonly material: Material;
}

export interface Seed {
  readonly count: number;
  /** The side of a cube with the cells' mean volume, so that the particles hold the fills' true mass. */
  readonly spacing: number;
  readonly bounds: Box;
  readonly sources: readonly Source[];
  readonly volumes: readonly FillVolume[];
  /** For each flood, a place where it stopped at a narrow gap. */
  readonly missedGaps: readonly (Vec3 | undefined)[];
  /** A few of the outermost places of each fill. */
  readonly outermost: readonly Vec3[][];
  /** Visits the particles whose ids run from `from` up to `to`. */
  forEach(visit: (particle: NewParticle, id: number) => void, from: number, to: number): void;
}

/**
 * A patch is one lattice of a fill. There is one for open water, and a coarser one for each porous zone that it
 * reaches.
 */
interface Patch {
  readonly fill: number;
  readonly lattice: Lattice;
  /** The zone's index; -1 in open water. */
  readonly zone: number;
}

function patchesOf({ porous = [] }: FluidOptions, fill: number, bounds: Box, resolution: Resolution): Patch[] {
  const inZones = porous.map(({ box, porosity }, zone) => {
    const min = perAxis((axis) => Math.max(box.min[axis], bounds.min[axis]));
    const max = perAxis((axis) => Math.min(box.max[axis], bounds.max[axis]));
    const spacing = resolution.spacing / porosity ** (resolution.midWidth === undefined ? 1 / 3 : 1 / 2);
    return { fill, zone, lattice: latticeOf({ min, max }, { ...resolution, spacing }) };
  });
  return [{ fill, zone: -1, lattice: latticeOf(bounds, resolution) }, ...inZones];
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

function velocityAt({ velocity = [0, 0, 0], velocityGradient }: Fill, { min, max }: Box, point: Vec3): Vec3 {
  if (!velocityGradient) return velocity;
  const offset = subtract(point, scale(add(min, max), 0.5));
  return perAxis((axis) => velocity[axis] + dot(velocityGradient[axis], offset));
}

export function seedOf(
  options: FluidOptions,
  materials: Materials,
  obstacles: readonly Obstacle[],
  resolution: Resolution,
  gravity: Vec3,
): Seed {
  const { spacing, midWidth } = resolution;
  const { porous = [], inlets = [] } = options;
  const flat = midWidth !== undefined;
  const layers: Layer[] = options.fill.map((fill, index) => ({
    ...withoutCavities(regionOf(fill, obstacles, resolution, `fill.${index}`), obstacles, resolution),
    density: materials.ofFill(index).density,
  }));
  const patches = layers.flatMap(({ bounds }, index) => patchesOf(options, index, bounds, resolution));
  const cellCount = patches.reduce((sum, { lattice }) => sum + lattice.cellCount, 0);
  const allBoxes = options.fill.every((fill) => 'box' in fill);
  const limit = mostParticles(options.processes);
  if (cellCount > (allBoxes ? 1 : 4) * limit) refuseCount(cellCount, spacing, limit);

  const solids = obstacles.filter(({ solid }) => solid);
  const placeOf = (lattice: Lattice, cell: number): Vec3 => offWalls(obstacles, lattice.centre(cell), spacing, flat);
  /** Tells whether a point of a fill is left to this patch by the earlier fills and the porous zones. */
  const isOwn = ({ fill, zone }: Patch, point: Vec3): boolean =>
    !layers.some((other, k) => k < fill && other.contains(point)) &&
    porous.findIndex(({ box }) => boxHolds(box, point)) === zone;
  function holderOf(patch: Patch): (cell: number) => boolean {
    const { fill, lattice } = patch;
    const [option, { contains }] = [`fill.${fill}`, layers[fill]];
    // Such a fill may end at a wall that passes through the centre of a cell.
    const mayStray = !options.wholeCells && ['surface', 'cylinder'].some((shape) => shape in options.fill[fill]);
    const strays = (centre: Vec3): boolean =>
      isOnWall(obstacles, centre, spacing) && !contains(standOff(obstacles, centre, spacing, flat));
    return (cell) => {
      const point = solids.length > 0 ? placeOf(lattice, cell) : lattice.centre(cell);
      if (!contains(point) || !isOwn(patch, point) || isInSolid(solids, point, option)) return false;
      return !(mayStray && strays(lattice.centre(cell)));
    };
  }
  if (cellCount > limit) {
    const estimate = patches.reduce((sum, patch) => sum + estimateCount(patch.lattice, holderOf(patch)), 0);
    if (estimate > (1 + ESTIMATE_ERROR) * limit) refuseCount(estimate, spacing, limit);
  }

  const whole = patches.map((patch) => runsOf(patch.lattice.cellCount, holderOf(patch)));
  const perFill = (amountOf: (patch: Patch, k: number) => number): number[] =>
    layers.map((_, fill) => sumOf(patches.map((patch, k) => (patch.fill === fill ? amountOf(patch, k) : 0))));
  const volumeOf = ({ lattice, zone }: Patch, cells: number): number =>
    cells && cells * lattice.cellVolume * (porous[zone]?.porosity ?? 1);
  const counts = perFill((_, k) => countIn(whole[k]));
  if (counts.includes(0)) {
    const causes = `it is thinner than half the spacing of ${spacing} m, or inside a solid or an earlier fill`;
    throw new FluidSetupError(
      `fill.${counts.indexOf(0)}`,
      `holds no particle: ${causes}${flat ? ', or off the slice' : ''}`,
    );
  }
  const volume = sumOf(patches.map((patch, k) => volumeOf(patch, countIn(whole[k]))));
  const trueSpacing = volume > 0 ? (volume / sumOf(counts)) ** (flat ? 1 / 2 : 1 / 3) : spacing;

  const trims = patches.map((patch, k) => {
    const [count, region] = [countIn(whole[k]), layers[patch.fill]];
    const isUncut = allBoxes && patches.length === 1 && solids.length === 0;
    if (options.wholeCells || isUncut || count === 0) return untrimmed(count);
    const isWet = (point: Vec3): boolean =>
      (region.reaches ?? region.contains)(point) &&
      isOwn(patch, point) &&
      !solids.some(({ solid, bounds }) => boxHolds(bounds, point) && solid?.contains(point));
    const hasRoom = (point: Vec3): boolean => hasRoomAt(obstacles, point, spacing, flat);
    return trimOf(
      { lattice: patch.lattice, count, holds: (cell) => isInRuns(whole[k], cell), isWet, hasRoom },
      resolution,
    );
  });
  const taken = trims.map(({ dropped }, k) =>
    dropped.size === 0
      ? whole[k]
      : runsOf(patches[k].lattice.cellCount, (cell) => isInRuns(whole[k], cell) && !dropped.has(cell)),
  );
  const particles = perFill((_, k) => countIn(taken[k]) + trims[k].added.length);
  const filled = sumOf(particles);
  if (filled > limit) refuseCount(filled, spacing, limit);

  const sources = inlets.map((inlet, k) => sourceOf(inlet, { spacing: trueSpacing, midWidth }, options, `inlets.${k}`));
  const held = sources.reduce((sum, { firstLayers, layerCount }) => sum + firstLayers.length * layerCount, 0);
  if (held > limit) refuseCount(held, spacing, limit);
  const startOf = ({ firstLayers, layerCount, placeOf }: Source, slot: number): Vec3 =>
    placeOf(firstLayers[Math.floor(slot / layerCount)], slot % layerCount, 0);
  // An inlet's first layers take the slots that no fill has taken.
  const slots = sources.map((source) =>
    new Uint32Array(source.firstLayers.length * source.layerCount)
      .map((_, slot) => slot)
      .filter((slot) => !layers.some((region) => region.contains(startOf(source, slot)))),
  );
  const mouths = sources.map(({ held }) => boundsOf(cornersOfSlab(held).flatMap(([x, y, z]) => [x, midWidth ?? y, z])));

  return {
    count: slots.reduce((sum, { length }) => sum + length, filled),
    spacing: trueSpacing,
    bounds: boxAround([...layers.map(({ bounds }) => bounds), ...mouths]),
    sources,
    missedGaps: layers.map(({ missedGap }) => missedGap),
    volumes: perFill((patch, k) => volumeOf(patch, trims[k].volume)).map((meant, fill) => ({
      meant,
      held: particles[fill] * trueSpacing ** (flat ? 2 : 3),
    })),
    outermost: layers.map((_, index) =>
      patches.flatMap(({ fill, lattice }, k) => (fill === index ? outermostOf(lattice, taken[k]) : [])),
    ),
    forEach(visit, from, to) {
      const pressureAt = hydrostaticPressure(layers, obstacles, gravity, spacing);
      let first = 0;
      const visitRun = (length: number, particleAt: (offset: number) => NewParticle): void => {
        for (let id = Math.max(first, from); id < Math.min(first + length, to); id++) visit(particleAt(id - first), id);
        first += length;
      };
      for (const [index, { fill, lattice }] of patches.entries()) {
        const [runs, { added }] = [taken[index], trims[index]];
        const particleAt = (place: Vec3): NewParticle => {
          const position = standOff(obstacles, place, spacing, flat);
          const velocity = velocityAt(options.fill[fill], layers[fill].bounds, position);
          return { position, velocity, pressure: pressureAt(position, layers[fill]), material: materials.ofFill(fill) };
        };
        for (let run = 0; run < runs.length; run += 2) {
          visitRun(runs[run + 1] - runs[run], (offset) => particleAt(lattice.centre(runs[run] + offset)));
        }
        visitRun(added.length, (offset) => particleAt(added[offset]));
      }
      for (const [k, source] of sources.entries()) {
        const water = { velocity: source.velocity, pressure: 0, material: materials.ofInlet(k) };
        visitRun(slots[k].length, (offset) => ({ ...water, position: startOf(source, slots[k][offset]) }));
      }
    },
  };
}
