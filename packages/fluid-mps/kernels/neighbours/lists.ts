// Verlet lists. Along a row, the span of each nearby row that is within reach in x only moves forward.

import { allX, allY, allZ, dot4, splat, sub } from '../../../geometry/kernels/vector';
import { MAX_MIRRORS, MAX_NEIGHBOURS } from '../constants';
import { Fault, Header, LIST_CHUNK, Particle, Setting, Shared, Tally } from '../layout';
import { address, headerOf, integer, listedPosition, real, reportFault, tally } from '../memory';
import { spans } from '../scratch';
import { Span } from '../scratch-layout';
import { findContacts, wallDistance } from '../walls/contacts';
import { Contact } from '../walls/layout';
import { pack, packed, pad } from './pack';
import { cellOf, rowAt, rowStart } from './sort';

const LIST_ROOM = 4 * MAX_NEIGHBOURS + 64 + MAX_MIRRORS * Contact.Size;

/** Starts a span at the first particle of a row whose x is `least` or more. Returns the place for the next one. */
function openSpan(span: usize, row: i32, least: f32): usize {
  let low = rowStart(row);
  let high = rowStart(row + 1);
  store<i32>(span, high << 2, Span.RowEnd);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (load<f32>(address(Setting.ListedX) + (middle << 2)) < least) low = middle + 1;
    else high = middle;
  }
  store<i32>(span, low << 2, Span.Start);
  return low < rowStart(row + 1) ? span + Span.Size : span;
}

function openSpans(position: v128): usize {
  const cell = cellOf(position);
  const sideways = integer(Setting.RowsAlongY) > 1 ? 1 : 0;
  let end = spans;
  for (let z = -1; z <= 1; z++) {
    for (let y = -sideways; y <= sideways; y++) {
      const row = rowAt(i32x4.extract_lane(cell, 1) + y, i32x4.extract_lane(cell, 2) + z);
      end = openSpan(end, row, f32x4.extract_lane(position, 0) - real(Setting.ListRadius));
    }
  }
  return end;
}

/** Writes the record offsets of the particles within the list radius. Returns their end, or 0 if they are too many. */
// @inline
function scanSpans(particle: i32, position: v128, spansEnd: usize, list: usize): usize {
  const xs = address(Setting.ListedX);
  const ys = address(Setting.ListedY);
  const zs = address(Setting.ListedZ);
  const radius = real(Setting.ListRadius);
  const squaredRadius = splat(radius * radius);
  const x = allX(position);
  const y = allY(position);
  const z = allZ(position);
  const least = f32x4.extract_lane(position, 0) - radius;
  const most = f32x4.extract_lane(position, 0) + radius;
  const self = i32x4.splat(particle * Particle.Size);
  const limit = list + 4 * MAX_NEIGHBOURS;
  for (let span = spans; span < spansEnd; span += Span.Size) {
    let at = load<u32>(span, Span.Start);
    const rowEnd = load<u32>(span, Span.RowEnd);
    // The start may lag by up to one particle, which saves a branch that is hard to predict.
    at += u32(load<f32>(xs + at) < least) << 2;
    while (load<f32>(xs + at, 8) < least && at + 8 < rowEnd) at += 12;
    at = min(at, rowEnd);
    store<u32>(span, at, Span.Start);
    const last = i32x4.splat(rowEnd << 3);
    let offsets = i32x4.add(i32x4.splat(at << 3), i32x4(0, 32, 64, 96));
    do {
      const dx = sub(v128.load(xs + at), x);
      const dy = sub(v128.load(ys + at), y);
      const dz = sub(v128.load(zs + at), z);
      const others = v128.andnot(i32x4.gt_s(last, offsets), i32x4.eq(offsets, self));
      const mask = i32x4.bitmask(v128.and(f32x4.lt(dot4(dx, dy, dz, dx, dy, dz), squaredRadius), others));
      pack(list, offsets, mask);
      list += packed(mask);
      if (list > limit) return 0;
      offsets = i32x4.add(offsets, i32x4.splat(128));
      at += 16;
    } while (at < rowEnd && load<f32>(xs + at) < most);
  }
  return list;
}

/** Where this thread's next list goes; 0 if the memory for lists is used up. */
// @inline
function roomForList(): usize {
  if (load<u32>(tally, Tally.ListCursor) + LIST_ROOM > load<u32>(tally, Tally.ListLimit)) {
    const chunk: usize = atomic.add<u32>(Shared.ListCursor, LIST_CHUNK);
    if (chunk + LIST_CHUNK > address(Setting.ListsEnd)) return 0;
    store<u32>(tally, chunk, Tally.ListCursor);
    store<u32>(tally, chunk + LIST_CHUNK, Tally.ListLimit);
  }
  return load<u32>(tally, Tally.ListCursor);
}

export function buildLists(from: i32, to: i32): void {
  let openRow = -1;
  let spansEnd = spans;
  for (let particle = from; particle < to && load<i32>(Shared.Fault) === Fault.None; particle++) {
    const position = listedPosition(particle);
    const cell = cellOf(position);
    const row = rowAt(i32x4.extract_lane(cell, 1), i32x4.extract_lane(cell, 2));
    if (row !== openRow) spansEnd = openSpans(position);
    openRow = row;

    const start = roomForList();
    const filled = start === 0 ? 0 : scanSpans(particle, position, spansEnd, start);
    if (filled === 0) {
      reportFault(start === 0 ? Fault.ListsFull : Fault.Crowded, particle);
      return;
    }
    const end = pad(start, filled, integer(Setting.Count) * Particle.Size);
    const contacts = findContacts(
      address(Setting.Bodies),
      integer(Setting.BodyCount),
      position,
      real(Setting.Radius),
      end,
    );
    const header = headerOf(particle);
    store<u32>(header, start, Header.Start);
    store<u32>(header, end, Header.End);
    store<i32>(header, contacts, Header.Contacts);
    store<f32>(header, wallDistance, Header.WallDistance);
    store<u32>(tally, end + contacts * Contact.Size, Tally.ListCursor);
  }
}
