import { Header, Particle, Remainder } from '../../kernels/layout.ts';

/** WebAssembly's addresses end at 4 GiB; this leaves room for the walls and for lists a third longer than usual. */
export const MAX_PARTICLES = 8_000_000;
export const MAX_TRIANGLES = 5_000_000;
export const MAX_THREADS = 256;

/** Two records and two remainders, a header, a listed position and a sort key. */
export const FIXED_BYTES = 2 * Particle.Size + 2 * Remainder.Size + Header.Size + 12 + 8;
/** With a list of the usual length. */
export const BYTES_PER_PARTICLE = FIXED_BYTES + 240;
