// Where water enters and leaves. Lengths are in metres.

import { add, cross, dot, length, normalise, scale, type Vec3 } from '@hydroflex/geometry';
import { INLET_CLEARANCE } from '../../kernels/constants.ts';
import { FluidSetupError } from '../errors.ts';
import type { Inlet, Rectangle } from '../physics.ts';
import type { Resolution } from '../setup/lattice.ts';
import { mostParticles } from '../setup/limits.ts';
import { radiusOf } from '../setup/radius.ts';
import type { FluidOptions } from '../types.ts';

/** A parallelepiped: a corner, and the three edges from it. */
export interface Slab {
  readonly corner: Vec3;
  readonly edges: readonly [Vec3, Vec3, Vec3];
}

/**
 * For each edge, the vector whose product with an offset from the corner is the fraction of the way along that edge.
 */
export const dualsOf = ({ edges }: Slab): Vec3[] =>
  edges.map((edge, k) => {
    const normal = cross(edges[(k + 1) % 3], edges[(k + 2) % 3]);
    return scale(normal, 1 / dot(normal, edge));
  });

/** In spacings. Water this close to an opening with a velocity is held at it, which fills its neighbours' support. */
export const heldDepthOf = (options: FluidOptions): number => Math.max(3, Math.ceil(radiusOf(options) - 0.2));

/** In two dimensions, the slice of a rectangle, a metre wide. */
export function faceOf({ origin, u, v }: Rectangle, { midWidth }: Resolution, option: string): Rectangle {
  if (!(length(cross(u, v)) > 1e-9 * length(u) * length(v))) {
    throw new FluidSetupError(`${option}.rectangle`, 'has no area; u and v must be neither zero nor parallel');
  }
  if (midWidth === undefined) return { origin, u, v };
  const [inPlane, across] = Math.abs(u[1]) < Math.abs(v[1]) ? [u, v] : [v, u];
  if (Math.hypot(across[0], across[2]) > 1e-6 * length(across)) {
    throw new FluidSetupError(`${option}.rectangle`, 'needs an edge along y in two dimensions');
  }
  return { origin: [origin[0], midWidth - 0.5, origin[2]], u: [inPlane[0], 0, inPlane[2]], v: [0, 1, 0] };
}

/** The velocity, scaled to go one metre along the face's normal. */
export function headingOf({ u, v }: Rectangle, velocity: Vec3, { midWidth }: Resolution, option: string): Vec3 {
  const speed = Math.abs(dot(velocity, normalise(cross(u, v))));
  // A velocity that was computed from an angle has a y of the size of rounding.
  const isInPlane = midWidth === undefined || Math.abs(velocity[1]) <= 1e-12 * speed;
  if (speed > 0.1 * length(velocity) && isInPlane) return scale(velocity, 1 / speed);
  throw new FluidSetupError(`${option}.velocity`, 'must point through the rectangle, and in two dimensions have no y');
}

export const slabOf = ({ origin, u, v }: Rectangle, heading: Vec3, from: number, to: number): Slab => ({
  corner: add(origin, scale(heading, from)),
  edges: [scale(heading, to - from), u, v],
});

/** Refuses an opening whose held water alone is more than the limit on particles. */
export function checkSize(
  { u, v }: Rectangle,
  { spacing, midWidth }: Resolution,
  options: FluidOptions,
  option: string,
): void {
  const sides = midWidth === undefined ? [length(u), length(v)] : [length(u)];
  const count = sides.reduce((product, side) => product * Math.max(1, side / spacing), heldDepthOf(options));
  const limit = mostParticles(options.processes);
  if (count <= limit) return;
  throw new FluidSetupError(
    `${option}.rectangle`,
    `measures ${sides.map((side) => Number(side.toPrecision(4))).join(' by ')} m, and would hold ${count.toPrecision(3)} ` +
      `particles at once; the limit is ${limit}. If these are millimetres, say so, as in "100 mm"`,
  );
}

export interface Source {
  readonly held: Slab;
  readonly velocity: Vec3;
  /** The layers that fill the prescribed zone at the start. */
  readonly firstLayers: readonly number[];
  /** Particles in a layer. */
  readonly layerCount: number;
  /** Particles a second. */
  readonly rate: number;
  /** The last layer that is in by a time. Those that are in at the start have negative numbers. */
  lastLayer(time: number): number;
  /** Where the k-th particle of a layer is at a time. */
  placeOf(layer: number, k: number, time: number): Vec3;
}

export function sourceOf(
  { rectangle, velocity }: Inlet,
  resolution: Resolution,
  options: FluidOptions,
  option: string,
): Source {
  const face = faceOf(rectangle, resolution, option);
  const heldDepth = heldDepthOf(options);
  const heading = headingOf(face, velocity, resolution, option);
  checkSize(face, resolution, options, option);
  const { spacing, midWidth } = resolution;
  const flat = midWidth !== undefined;
  const [along, across] = [Math.round(length(face.u) / spacing), flat ? 1 : Math.round(length(face.v) / spacing)];
  const layerCount = along * across;
  if (layerCount === 0) throw new FluidSetupError(option, `is narrower than half the spacing of ${spacing} m`);
  // Layers follow each other at the distance that makes the flow rate exact.
  const gap = (layerCount * spacing ** (flat ? 2 : 3)) / length(cross(face.u, face.v));
  const speed = length(velocity) / length(heading);
  return {
    held: slabOf(face, heading, 0, heldDepth * spacing),
    velocity,
    firstLayers: Array.from({ length: heldDepth }, (_, k) => -1 - k),
    layerCount,
    rate: (layerCount * speed) / gap,
    lastLayer: (time) => Math.floor((speed * time - INLET_CLEARANCE * spacing) / gap - 0.5),
    placeOf: (layer, k, time) =>
      add(
        add(face.origin, scale(heading, speed * time - (layer + 0.5) * gap)),
        add(scale(face.u, ((k % along) + 0.5) / along), scale(face.v, (Math.floor(k / along) + 0.5) / across)),
      ),
  };
}

export const cornersOfSlab = ({ corner, edges }: Slab): Vec3[] =>
  Array.from({ length: 8 }, (_, k) =>
    edges.reduce((point, edge, bit) => ((k >> bit) & 1 ? add(point, edge) : point), corner),
  );
