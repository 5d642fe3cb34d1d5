/** Stirs a 32-bit value into a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value ^ (value >>> 16), 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (product >>> 13);
}

/** Returns a table of -1, whose length is a power of two above `count`. */
export const emptyTable = (count: number): Int32Array => new Int32Array(2 ** (32 - Math.clz32(count))).fill(-1);
