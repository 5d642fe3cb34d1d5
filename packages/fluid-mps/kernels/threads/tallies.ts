import { IMPULSE_SCALE, Overflow, Setting, Shared, Tally } from '../layout';
import { address, integer, tally, tallyOf } from '../memory';

/** Counts a particle step for each kind in a set of `Overflow`. */
export function countOverflows(kinds: i32): void {
  for (let kind = 0; kind < Overflow.Kinds; kind++) {
    const count = tally + Tally.Overflows + (kind << 2);
    store<u32>(count, load<u32>(count) + ((kinds >> kind) & 1));
  }
}

function collectOverflows(thread: i32): void {
  for (let kind = 0; kind < Overflow.Kinds; kind++) {
    const count = tallyOf(thread) + Tally.Overflows + (kind << 2);
    const total = Shared.Overflows + (kind << 3);
    store<f64>(total, load<f64>(total) + f64(load<u32>(count)));
    store<u32>(count, 0);
  }
}

/** Merges and clears the threads' tallies after a step. */
export function collectTallies(): void {
  const threads = integer(Setting.Threads);
  let speed: f32 = 0;
  let travel: f32 = 0;
  for (let thread = 0; thread < threads; thread++) {
    speed = max<f32>(speed, load<f32>(tallyOf(thread), Tally.SquaredSpeed));
    travel = max<f32>(travel, load<f32>(tallyOf(thread), Tally.SquaredTravel));
    store<f32>(tallyOf(thread), 0, Tally.SquaredSpeed);
    store<f32>(tallyOf(thread), 0, Tally.SquaredTravel);
    collectOverflows(thread);
  }
  store<f32>(Setting.TopSpeed, sqrt<f32>(speed));
  store<f32>(Shared.Travel, sqrt<f32>(travel));

  for (let at = 0; at < 24 * integer(Setting.BodyCount); at += 8) {
    let sum: i64 = 0;
    for (let thread = 0; thread < threads; thread++) {
      sum += load<i64>(tallyOf(thread) + at, Tally.Impulses);
      store<i64>(tallyOf(thread) + at, 0, Tally.Impulses);
    }
    const total = address(Setting.BodyImpulses) + at;
    store<f64>(total, load<f64>(total) + f64(sum) / IMPULSE_SCALE);
  }
}

/** Frees all the memory for lists, from `start` on. */
export function clearLists(start: u32): void {
  store<u32>(Shared.ListCursor, start);
  for (let thread = 0; thread < integer(Setting.Threads); thread++) store<i64>(tallyOf(thread), 0, Tally.ListCursor);
}
