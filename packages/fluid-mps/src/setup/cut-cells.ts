// A cell holds a particle if its centre is in the water. Where walls cut the cells, those roundings need not cancel: a
// wall along the lattice, or at 45° to it, rounds a whole row the same way. Trimming gives the fill its true volume.
import { add, scale, type Vec3 } from '@hydroflex/geometry';
import { type Lattice, padded, type Resolution } from './lattice.ts';

/** A fill whose cells miss its volume by no more than this fraction keeps its regular lattice. */
const TOLERANCE = 0.01;
/** This many points decide whether a fill needs trimming. */
const SURVEY_SAMPLES = 12_000;
/** The cells of a fill that does share `total` points, within the bounds on each one's number. */
const SAMPLES = { total: 100_000, fewest: 4, most: 64 };
/** The multiples of these three numbers fill the unit cube evenly. */
const SCATTER: Vec3 = [0.8191725134, 0.6710436067, 0.5497004779];

/** A fill as its lattice has it, and as it truly is. */
export interface CutFill {
  readonly lattice: Lattice;
  /** The number of cells that hold a particle. */
  readonly count: number;
  holds(cell: number): boolean;
  isWet(point: Vec3): boolean;
  /** Tells whether a further particle can start at a point. */
  hasRoom(point: Vec3): boolean;
}

export interface Trim {
  /** The fill's true volume, in cells. */
  readonly volume: number;
  /** The cells that lose their particle. */
  readonly dropped: ReadonlySet<number>;
  /** The places of further particles. */
  readonly added: readonly Vec3[];
}

export const untrimmed = (volume: number): Trim => ({ volume, dropped: new Set(), added: [] });

function sampleOf({ sides, centre }: Lattice, cell: number, index: number, flat: boolean): Vec3 {
  const [x, y, z] = centre(cell);
  const offset = (axis: number): number => (((0.5 + index * SCATTER[axis]) % 1) - 0.5) * sides[axis];
  return [x + offset(0), flat ? y : y + offset(1), z + offset(2)];
}

/** Estimates how many cells of water the particles lack. Only the cut cells contribute, so the estimate is sharp. */
function surveyShortfall({ lattice, holds, isWet }: CutFill, flat: boolean): number {
  const samples = Math.min(SURVEY_SAMPLES, SAMPLES.most * lattice.cellCount);
  let shortfall = 0;
  for (let k = 0; k < samples; k++) {
    const cell = Math.floor((lattice.cellCount * (k + ((k * Math.SQRT2) % 1))) / samples);
    shortfall += Number(isWet(sampleOf(lattice, cell, k, flat))) - Number(holds(cell));
  }
  return (shortfall * lattice.cellCount) / samples;
}

interface CutCell {
  readonly cell: number;
  readonly held: boolean;
  /** The fraction of the cell that is water, and the centroid of that part. */
  readonly wet: number;
  readonly centroid: Vec3;
}

/** Returns the cells that have a particle and are not all wet, or have none and are not all dry. */
function cutCellsOf({ lattice, holds, isWet }: CutFill, flat: boolean): CutCell[] {
  const samples = Math.max(SAMPLES.fewest, Math.min(SAMPLES.most, Math.floor(SAMPLES.total / lattice.cellCount)));
  const cut: CutCell[] = [];
  for (let cell = 0; cell < lattice.cellCount; cell++) {
    const points = Array.from({ length: samples }, (_, k) => sampleOf(lattice, cell, cell * samples + k, flat));
    const [inWater, held] = [points.filter(isWet), holds(cell)];
    if (inWater.length === (held ? samples : 0)) continue;
    const [x, y, z] = inWater.length > 0 ? scale(inWater.reduce(add), 1 / inWater.length) : points[0];
    cut.push({ cell, held, wet: inWater.length / samples, centroid: [x, flat ? points[0][1] : y, z] });
  }
  return cut;
}

/** Empties the driest cells that hold a particle, or fills the wettest that hold none, until the volume is right. */
function trimWithin(fill: CutFill, flat: boolean): Trim {
  const { count, isWet, hasRoom } = fill;
  const estimate = surveyShortfall(fill, flat);
  if (Math.abs(estimate) <= TOLERANCE * count) return untrimmed(count + estimate);
  const cut = cutCellsOf(fill, flat).sort((a, b) => a.wet - b.wet);
  const shortfall = cut.reduce((sum, { wet, held }) => sum + wet - Number(held), 0);
  const trim = untrimmed(count + shortfall);
  if (Math.abs(shortfall) <= TOLERANCE * count) return trim;
  if (shortfall < 0) {
    const driest = cut.filter(({ held }) => held).slice(0, Math.min(count - 1, Math.round(-shortfall)));
    return { ...trim, dropped: new Set(driest.map(({ cell }) => cell)) };
  }
  const places = cut.filter(({ held }) => !held).map(({ centroid }) => centroid);
  const wettest = places.filter((place) => isWet(place) && hasRoom(place)).reverse();
  return { ...trim, added: wettest.slice(0, Math.round(shortfall)) };
}

/** Trims a fill whose water may reach up to a cell beyond its lattice. */
export function trimOf(fill: CutFill, resolution: Resolution): Trim {
  const lattice = padded(fill.lattice, resolution);
  const ownCell = (cell: number): number => fill.lattice.cellAt(lattice.centre(cell));
  const holds = (cell: number): boolean => fill.holds(ownCell(cell));
  const trim = trimWithin({ ...fill, lattice, holds }, resolution.midWidth !== undefined);
  return { ...trim, dropped: new Set([...trim.dropped].map(ownCell)) };
}
