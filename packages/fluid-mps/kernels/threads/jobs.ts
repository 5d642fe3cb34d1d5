// A job is a number of blocks. Each thread starts on its own blocks, whose data its cache holds, and then takes from
// the others. The job ends when its blocks are done, so a thread that is asleep or not yet started holds up nobody.

import { Fault, Job, ROWS_PER_BLOCK, Setting, Shared, Tally } from '../layout';
import { attach, integer, tallyOf } from '../memory';
import { buildLists } from '../neighbours/lists';
import { claimRows, rowCount, sortRows } from '../neighbours/sort';
import { assemble } from '../poisson/assemble';
import { descend, multiply, redirect } from '../poisson/iterate';
import { renormalise } from '../renormalise';
import { stepParticles } from '../step';

const NAP_NANOSECONDS: i64 = 100_000_000;
/** A block takes microseconds, so after this many naps its thread is dead. Naps do not pass while a laptop sleeps. */
const PATIENCE = 200;

function runBlock(job: Job, block: i32): void {
  if (job === Job.SortRows) {
    sortRows(block * ROWS_PER_BLOCK, min((block + 1) * ROWS_PER_BLOCK, rowCount()));
    return;
  }
  const from = block * integer(Setting.BlockSize);
  const to = min(from + integer(Setting.BlockSize), integer(Setting.Count));
  if (job === Job.Step) stepParticles(from, to);
  else if (job === Job.BuildLists) buildLists(from, to);
  else if (job === Job.Renormalise) renormalise(from, to);
  else if (job <= Job.FillRows) claimRows(from, to, job === Job.FillRows);
  else if (job === Job.Assemble) assemble(from, to);
  else if (job === Job.Multiply) multiply(from, to);
  else if (job === Job.Descend) descend(from, to);
  else redirect(from, to);
}

function takeBlocks(thread: i32): void {
  const threads = integer(Setting.Threads);
  for (let k = 0; k < threads; k++) {
    const queue = tallyOf((thread + k) % threads);
    for (
      let left = atomic.load<i32>(queue, Tally.BlocksLeft);
      left > 0;
      left = atomic.load<i32>(queue, Tally.BlocksLeft)
    ) {
      if (atomic.cmpxchg<i32>(queue, left, left - 1, Tally.BlocksLeft) !== left) continue;
      // The job is read only once a block of it is held, when it can no longer end.
      runBlock(load<i32>(Shared.Job), load<i32>(queue, Tally.LastBlock) - left);
      if (atomic.sub<i32>(Shared.Unfinished, 1) === 1 && thread !== 0) atomic.notify(Shared.Unfinished, 1);
    }
  }
}

function announce(job: Job): void {
  atomic.store<i32>(Shared.Job, job);
  atomic.add<i32>(Shared.Generation, 1);
  if (atomic.load<i32>(Shared.Sleepers) > 0) atomic.notify(Shared.Generation, -1);
}

/** Runs a job on all threads, from the first, and returns the fault that it met, if any. */
export function runJob(job: Job): Fault {
  const size = job === Job.SortRows ? ROWS_PER_BLOCK : integer(Setting.BlockSize);
  const blocks = ((job === Job.SortRows ? rowCount() : integer(Setting.Count)) + size - 1) / size;
  const threads = integer(Setting.Threads);
  atomic.store<i32>(Shared.Job, job);
  atomic.store<i32>(Shared.Unfinished, blocks);
  for (let thread = 0; thread < threads; thread++) {
    const last = (blocks * (thread + 1)) / threads;
    store<i32>(tallyOf(thread), last, Tally.LastBlock);
    atomic.store<i32>(tallyOf(thread), last - (blocks * thread) / threads, Tally.BlocksLeft);
  }
  announce(job);
  takeBlocks(0);
  for (let spin = 0, naps = 0; atomic.load<i32>(Shared.Fault) !== Fault.ThreadDied; spin++) {
    const unfinished = atomic.load<i32>(Shared.Unfinished);
    if (unfinished === 0) break;
    if (spin < integer(Setting.Spins)) continue;
    if (atomic.wait<i32>(Shared.Unfinished, unfinished, NAP_NANOSECONDS) === 2 && ++naps === PATIENCE) {
      atomic.store<i32>(Shared.Fault, Fault.ThreadDied);
    }
  }
  return atomic.load<i32>(Shared.Fault);
}

/** Every thread but the first runs this loop until it is stopped. */
export function serve(thread: i32): void {
  attach(thread);
  while (true) {
    const seen = atomic.load<i32>(Shared.Generation);
    if (atomic.load<i32>(Shared.Job) === Job.Stop) return;
    takeBlocks(thread);
    for (let spin = 0; atomic.load<i32>(Shared.Generation) === seen; spin++) {
      if (spin < integer(Setting.Spins)) continue;
      atomic.add<i32>(Shared.Sleepers, 1);
      atomic.wait<i32>(Shared.Generation, seen, -1);
      atomic.sub<i32>(Shared.Sleepers, 1);
    }
  }
}

export function stopThreads(): void {
  announce(Job.Stop);
}
