// Inlets and outlets that do not fit the spacing, the walls, their tank or the memory.
import { formatBound, formatBytes, formatCount, formatNumber } from '@hydroflex/common/format';
import type { FlowForecast, FluidOptions, Rectangle, Wall } from '@hydroflex/fluid-mps';
import { add, boundsOf, length, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import {
  diagonalOf,
  oppositeEdges,
  sheetsOf,
  sliceOutline,
  volumeMoments,
  wholeOutline,
} from '@hydroflex/geometry/mesh';
import type { CaseSetup } from '../case-setup.ts';

/** An opening with fewer particles across it than this passes the right flow, but its shape is not resolved. */
const FEWEST_ACROSS = 2;
/** An opening that is this many times as large as all the walls together has the wrong unit. */
const MOST_OVER_WALLS = 10;
/** Water that takes up this fraction of a tank fills it, but for the rounding of the lattice. */
const FULL = 0.98;

interface Opening {
  readonly key: string;
  readonly rectangle: Rectangle;
  readonly velocity?: Vec3;
}

const openingsOf = (options: FluidOptions): Opening[] =>
  (['inlets', 'outlets'] as const).flatMap((list) =>
    (options[list] ?? []).map((opening, k) => ({ ...opening, key: `fluid.${list}.${k}` })),
  );

/** In two dimensions only the side in the slice counts. */
function sidesOf({ u, v }: Rectangle, { dimensions }: FluidOptions): number[] {
  return dimensions === 2 ? [Math.max(Math.hypot(u[0], u[2]), Math.hypot(v[0], v[2]))] : [length(u), length(v)];
}

function checkSizes({ input, walls }: CaseSetup, options: FluidOptions): void {
  const corners = walls.map(({ surface }) => boundsOf(surface.positions)).flatMap(({ min, max }) => [...min, ...max]);
  const extent = walls.length > 0 ? diagonalOf(corners) : Infinity;
  for (const { key, rectangle, velocity } of openingsOf(options)) {
    const sides = sidesOf(rectangle, options);
    const [narrow, wide] = [Math.min(...sides), Math.max(...sides)];
    const distance = walls.length > 0 ? length(subtract(rectangle.origin, boundsOf(corners).min)) : 0;
    if (Math.max(wide, distance) > MOST_OVER_WALLS * extent) {
      const found = wide > distance ? `is ${formatNumber(wide)} m across` : `lies ${formatNumber(distance)} m away`;
      input.warn(
        key,
        `${found}, and all the walls span ${formatNumber(extent)} m; check whether these numbers are millimetres`,
      );
    } else if (narrow < FEWEST_ACROSS * options.spacing * (1 - 1e-6)) {
      const effect = velocity
        ? 'the stream through it is not resolved'
        : 'its flow depends on where the particles happen to lie';
      input.warn(
        key,
        `is only ${formatNumber(narrow / options.spacing, 2)} particle spacings across, so ${effect}; ` +
          `use a spacing of ${formatBound(narrow / FEWEST_ACROSS)} m or less`,
      );
    }
  }
}

/** Returns the volume, or the area in the slice, of a closed tank that has all the openings in it. */
function roomIn({ surface, solid, motion }: Wall, options: FluidOptions, midWidth: number): number | undefined {
  if (solid || motion || surface.triangles.length === 0) return undefined;
  const { min, max } = boundsOf(surface.positions);
  const flat = options.dimensions === 2;
  const holds = ({ rectangle: { origin, u, v } }: Opening): boolean =>
    add(origin, scale(add(u, v), 0.5)).every(
      (at, axis) => (flat && axis === 1) || (at > min[axis] - options.spacing && at < max[axis] + options.spacing),
    );
  if (!openingsOf(options).every(holds)) return undefined;
  const opposite = oppositeEdges(surface.triangles);
  const { sheets, signs } = sheetsOf(surface.triangles, opposite);
  if (opposite.some((edge) => edge < 0) || sheets.some((sheet) => sheet !== sheets[0])) return undefined;
  const { points, cells } = wholeOutline(surface);
  const wound = { points, cells: cells.map((cell, k) => (signs[k] > 0 ? cell : [...cell].reverse())) };
  const outline = flat ? sliceOutline(wound, midWidth) : wound;
  return outline.cells.length > 0 ? Math.abs(volumeMoments(outline).volume) : undefined;
}

function checkClosedTanks({ input, walls, fluidSetup }: CaseSetup, { admitted, drawn }: FlowForecast): void {
  if (!fluidSetup) return;
  const { options, plan } = fluidSetup;
  const { spacing, dimensions = 3, duration = 1 } = options;
  for (const wall of walls) {
    const room = (roomIn(wall, options, plan.midWidth) ?? Number.NaN) / spacing ** dimensions;
    // If there is more water than the tank holds, some lies outside it, and the volume inside is not known.
    if (!(FULL * plan.particles <= room) || Math.abs(admitted - drawn) <= (1 - FULL) * room) continue;
    const tank = `the closed tank "${wall.name}"`;
    if (admitted > drawn && plan.particles + admitted - drawn > room) {
      const time = (duration * Math.max(0, room - plan.particles)) / (admitted - drawn);
      input.warn(
        'fluid.inlets',
        `will have filled ${tank} by t = ${formatNumber(time, 2)} s, and the run will stop there; ` +
          'open the tank, add an outlet, or end sooner',
      );
    } else if (drawn > admitted && plan.particles >= FULL * room) {
      input.warn(
        'fluid.outlets',
        `draw more than enters ${tank}, which is full. No air could take the water's place, but the run will let a ` +
          'void open at zero pressure, as if the tank were vented; open the tank, or balance the flows',
      );
    }
  }
}

export function checkOpenings(setup: CaseSetup): void {
  const forecast = setup.fluidSetup?.plan.forecast;
  if (!setup.fluidSetup || !forecast) return;
  const { options } = setup.fluidSetup;
  checkSizes(setup, options);
  // What a plain outlet takes is not known before the run.
  if (options.outlets?.some(({ velocity }) => !velocity)) return;
  checkClosedTanks(setup, forecast);
  if (forecast.particles <= forecast.limit) return;
  setup.input.warn(
    'fluid.inlets',
    `will have brought the fluid to ${formatCount(forecast.particles, 'particle')} and ${formatBytes(forecast.memoryBytes)} ` +
      `by the end, and the run stops at ${formatCount(forecast.limit, 'particle')}, unless water spills out of the domain; ` +
      'use a larger spacing or more MPI ranks, add an outlet, or end sooner',
  );
}
