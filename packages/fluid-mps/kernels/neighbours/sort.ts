// Sorts the particles into rows along x, one list radius square, and by x within a row. The table of rows wraps
// around, so its size owes nothing to the tank's. A particle outside the domain gets no place, which removes it.

import { scale } from '../../../geometry/kernels/vector';
import { FAR_AWAY, Particle, Remainder, Setting } from '../layout';
import { address, integer, real, recordOf } from '../memory';
import { extraOf } from '../terms/extras';
import { Extra } from '../terms/layout';

// @inline
export function rowCount(): i32 {
  return integer(Setting.RowsAlongY) * integer(Setting.RowsAlongZ);
}

// @inline
export function rowAt(y: i32, z: i32): i32 {
  return (
    (z & (integer(Setting.RowsAlongZ) - 1)) * integer(Setting.RowsAlongY) + (y & (integer(Setting.RowsAlongY) - 1))
  );
}

// @inline
export function cellOf(position: v128): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.floor(scale(position, 1 / real(Setting.ListRadius))));
}

// @inline
export function rowStart(row: i32): i32 {
  return load<i32>(address(Setting.RowStarts) + (row << 2));
}

// @inline
function rowOf(particle: i32): i32 {
  const position = v128.load(recordOf(particle));
  const inside = v128.and(
    f32x4.ge(position, v128.load(Setting.DomainMin)),
    f32x4.le(position, v128.load(Setting.DomainMax)),
  );
  const cell = cellOf(position);
  return (i32x4.bitmask(inside) & 7) === 7 ? rowAt(i32x4.extract_lane(cell, 1), i32x4.extract_lane(cell, 2)) : -1;
}

/** The key sorts by x, and then by the particle's index. */
// @inline
function keyOf(particle: i32): i64 {
  const bits = load<i32>(recordOf(particle));
  return (i64(bits ^ ((bits >> 31) & 0x7fffffff)) << 32) | particle;
}

/**
 * Reserves a place in its row for each particle, a run of them at a time. With `writeKeys` it stores their keys there.
 */
export function claimRows(from: i32, to: i32, writeKeys: bool): void {
  while (from < to) {
    const row = rowOf(from);
    let end = from + 1;
    while (end < to && rowOf(end) === row) end++;
    if (row >= 0) {
      const first = atomic.add<i32>(address(Setting.RowCursors) + (row << 2), end - from);
      const keys = address(Setting.SortKeys) + ((first - from) << 3);
      if (writeKeys)
        for (let particle = from; particle < end; particle++) store<i64>(keys + (particle << 3), keyOf(particle));
    }
    from = end;
  }
}

/** Turns the rows' counts into their starts, and returns how many particles are left. */
export function startRows(): i32 {
  let total = 0;
  for (let row = 0, rows = rowCount(); row < rows; row++) {
    const cursor = address(Setting.RowCursors) + (row << 2);
    const count = load<i32>(cursor);
    store<i32>(cursor, total);
    store<i32>(address(Setting.RowStarts) + (row << 2), total);
    total += count;
  }
  store<i32>(address(Setting.RowStarts) + (rowCount() << 2), total);
  return total;
}

/** Shell's sort, which is quick on keys that are nearly in order. */
function sortKeys(start: usize, end: usize): void {
  for (let gap = i32(end - start) >> 5; ; gap >>= 2) {
    const stride: usize = (gap | 1) << 3;
    for (let next = start + stride; next < end; next += 8) {
      const key = load<i64>(next);
      let slot = next;
      for (; slot >= start + stride && load<i64>(slot - stride) > key; slot -= stride)
        store<i64>(slot, load<i64>(slot - stride));
      store<i64>(slot, key);
    }
    if (gap <= 1) return;
  }
}

/** Sorts rows, and copies their particles in that order into the spare arrays. */
export function sortRows(from: i32, to: i32): void {
  const keys = address(Setting.SortKeys);
  for (let row = from; row < to; row++) {
    sortKeys(keys + (rowStart(row) << 3), keys + (rowStart(row + 1) << 3));
    store<i32>(address(Setting.RowCursors) + (row << 2), 0);
  }
  for (let particle = rowStart(from), end = rowStart(to); particle < end; particle++) {
    const old = load<i32>(keys + (particle << 3));
    const position = v128.load(recordOf(old));
    const target = address(Setting.NextRecords) + particle * Particle.Size;
    v128.store(target, position);
    v128.store(target, v128.load(recordOf(old), Particle.Velocity), Particle.Velocity);
    v128.store(
      address(Setting.SpareRemainders) + particle * Remainder.Size,
      v128.load(address(Setting.Remainders) + old * Remainder.Size),
    );
    if (address(Setting.Extras) !== 0) {
      memory.copy(address(Setting.NextExtras) + particle * Extra.Size, extraOf(old), Extra.Size);
    }
    store<f32>(address(Setting.ListedX) + (particle << 2), f32x4.extract_lane(position, 0));
    store<f32>(address(Setting.ListedY) + (particle << 2), f32x4.extract_lane(position, 1));
    store<f32>(address(Setting.ListedZ) + (particle << 2), f32x4.extract_lane(position, 2));
  }
}

/** Puts the dummy after the last particle of the record and extra arrays. */
export function placeDummy(): void {
  for (let setting = Setting.Records; setting <= Setting.NextRecords; setting += 4) {
    const record = address(setting) + integer(Setting.Count) * Particle.Size;
    v128.store(record, f32x4(f32(FAR_AWAY), f32(FAR_AWAY), f32(FAR_AWAY), 0));
    v128.store(record, f32x4.splat(0), Particle.Velocity);
  }
  for (let setting = Setting.Extras; setting <= Setting.NextExtras && address(setting) !== 0; setting += 4) {
    const extra = address(setting) + integer(Setting.Count) * Extra.Size;
    v128.store(extra, f32x4.splat(1));
    store<f32>(extra, 1, Extra.Density);
  }
}
