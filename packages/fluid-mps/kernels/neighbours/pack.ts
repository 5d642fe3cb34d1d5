import { Shared } from '../layout';

export function buildPackTable(): void {
  for (let mask = 0; mask < 16; mask++) {
    let slot: usize = Shared.PackTable + (mask << 4);
    for (let lane = 0; lane < 4; lane++) {
      if (!(mask & (1 << lane))) continue;
      store<i32>(slot, 0x03020100 + 0x04040404 * lane);
      slot += 4;
    }
  }
}

/** Writes the lanes that `mask` picks side by side, and some waste after them. */
// @inline
export function pack(target: usize, lanes: v128, mask: i32): void {
  v128.store(target, i8x16.swizzle(lanes, v128.load(mask << 4, Shared.PackTable)));
}

/** Returns how many bytes `pack` filled. */
// @inline
export function packed(mask: i32): usize {
  return popcnt(mask) << 2;
}

/** Pads a list to a multiple of four with the dummy's offset, and returns its new end. */
// @inline
export function pad(start: usize, end: usize, dummy: i32): usize {
  v128.store(end, i32x4.splat(dummy));
  return start + ((end - start + 12) & ~15);
}
