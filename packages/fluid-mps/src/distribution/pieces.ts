// Snapshots in pieces, which any number of ranks can go on from.
import type { Snapshot } from '@hydroflex/coupler';
import { GHOST, Setting } from '../../kernels/layout.ts';
import { ID, REMAINDER } from '../solver/particles.ts';
import { applySnapshot, applySurroundings, carriedIn, checkSnapshot, type FluidSnapshot } from '../solver/snapshot.ts';
import { rebuildLists, type Solver } from '../solver/solver.ts';
import type { SnapshotPiece } from '../types.ts';

function ownIn({ count, arrays }: FluidSnapshot): Int32Array {
  const all = new Int32Array(count).map((_, particle) => particle);
  return all.filter((particle) => (arrays.remainders[REMAINDER * particle + ID] & GHOST) === 0);
}

/** Cuts the snapshot of a single process into pieces of equal size, from which `Fluid.resumePieces` can go on. */
export function splitSnapshot(snapshot: Snapshot, pieces: number): SnapshotPiece[] {
  const whole = snapshot as FluidSnapshot;
  return Array.from({ length: pieces }, (_, k) => {
    const [from, to] = [k, k + 1].map((edge) => Math.floor((whole.count * edge) / pieces));
    const arrays = Object.entries(whole.arrays).map(([name, words]) => {
      const width = words.length / whole.count || 0;
      return [name, words.subarray(width * from, width * to)];
    });
    const piece = { ...whole, count: to - from, arrays: Object.fromEntries(arrays) };
    return { particles: ownIn(piece).length, read: () => piece };
  });
}

function append({ machine }: Solver, snapshot: FluidSnapshot, particles: Int32Array): void {
  const held = machine.word(Setting.Count);
  for (const { words, start, width } of carriedIn(machine, snapshot)) {
    particles.forEach((particle, k) => {
      machine.words.set(words.subarray(width * particle, width * (particle + 1)), start + width * (held + k));
    });
  }
  machine.setWord(Setting.Count, held + particles.length);
}

/** As many ranks as wrote the pieces go on bit for bit. Any other number takes equal parts, and cuts space anew. */
export function resumePieces(solver: Solver, pieces: readonly SnapshotPiece[]): void {
  const { machine, exchange } = solver;
  const { rank, size } = exchange;
  const starts = [0];
  for (const { particles } of pieces) starts.push(starts[starts.length - 1] + particles);
  const [from, to] = [rank, rank + 1].map((edge) =>
    pieces.length === size ? starts[edge] : Math.floor((starts[pieces.length] * edge) / size),
  );
  machine.setWord(Setting.Count, 0);
  for (const [k, piece] of pieces.entries()) {
    // Every piece has all of the state but the particles, so a rank that gets none of them still reads one.
    const isHome = k === Math.floor((rank * pieces.length) / size);
    const [first, end] = [Math.max(0, from - starts[k]), Math.min(piece.particles, to - starts[k])];
    if (end <= first && !isHome) continue;
    const snapshot = piece.read() as FluidSnapshot;
    const isOwn = pieces.length === size && snapshot.links !== undefined;
    checkSnapshot(solver, snapshot, isOwn ? snapshot.count : to - from);
    if (isOwn) {
      applySnapshot(solver, snapshot);
      return;
    }
    if (end > first) append(solver, snapshot, ownIn(snapshot).subarray(first, end));
    if (isHome) applySurroundings(solver, snapshot);
  }
  exchange.forgetBalance();
  rebuildLists(solver);
}
