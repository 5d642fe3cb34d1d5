/**
 * A pseudo-random number from 0 to 1 for a particle's id, so that a sample keeps the same particles in every frame.
 * The hash is the finaliser of MurmurHash3.
 */
export function sampleKeyOf(id: number): number {
  const first = Math.imul(id ^ (id >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return ((second ^ (second >>> 16)) >>> 0) / 2 ** 32;
}
