import { Correction, Header, Particle, Remainder } from '../../kernels/layout.ts';
import type { FluidOptions } from '../types.ts';
import { crowdingOf } from './radius.ts';

/** WebAssembly's addresses end at 4 GiB; this leaves room for the walls and for lists a third longer than usual. */
export const MAX_PARTICLES = 8_000_000;
/**
 * One of several processes also needs room for ghosts, and for more than the mean count: this much more, and so many.
 */
const HEADROOM = { factor: 1.3, particles: 200_000 };
/** An id has 31 bits. */
const MAX_IDS = 2e9;

/** The limit for all the processes together. */
export const mostParticles = (processes = 1): number =>
  processes === 1
    ? MAX_PARTICLES
    : Math.min(MAX_IDS, processes * Math.round((MAX_PARTICLES - HEADROOM.particles) / HEADROOM.factor));

/** The room that one process needs, if all together may come to hold `particles`. */
export const capacityFor = (particles: number, processes = 1): number =>
  Math.ceil(Math.min(MAX_PARTICLES, particles, (HEADROOM.factor * particles) / processes + HEADROOM.particles));

export const MAX_TRIANGLES = 5_000_000;
export const MAX_THREADS = 256;

/** Two records and two remainders, a header, a listed position and a sort key. */
export const FIXED_BYTES = 2 * Particle.Size + 2 * Remainder.Size + Header.Size + 12 + 8;
/** With a list of the usual length. */
export const BYTES_PER_PARTICLE = FIXED_BYTES + 240;

/** The same with the longer lists of a wider radius, and with the matrices of the corrected operators. */
export const bytesPerParticle = (options: FluidOptions): number =>
  FIXED_BYTES +
  Math.round((BYTES_PER_PARTICLE - FIXED_BYTES) * crowdingOf(options)) +
  (options.method?.operators === 'corrected' ? Correction.Size : 0);
