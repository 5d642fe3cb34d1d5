// What makes particles one body of water.
import { Header, Particle, Setting } from '../../kernels/layout.ts';
import type { Machine } from '../solver/machine.ts';
import { RECORD } from '../solver/particles.ts';

/** Particles closer than this many spacings belong to one body of water. */
const LINK = 1.6;
/** A body with a smaller fraction of the particles is spray. */
export const MAIN_BODY_FRACTION = 0.02;

/** Calls `visit` with each particle that is linked to this one, and has no mark yet. */
export function forLinked(
  machine: Machine,
  records: Float32Array,
  particle: number,
  marks: Uint8Array | Uint32Array,
  visit: (other: number) => void,
): void {
  const { words } = machine;
  const at = RECORD * particle;
  const header = machine.word(Setting.Headers) + particle * Header.Size;
  const end = words[(header + Header.End) >>> 2] >>> 2;
  for (let entry = words[(header + Header.Start) >>> 2] >>> 2; entry < end; entry++) {
    const other = (words[entry] / Particle.Size) | 0;
    if (other >= marks.length || marks[other]) continue;
    const dx = records[RECORD * other] - records[at];
    const dy = records[RECORD * other + 1] - records[at + 1];
    const dz = records[RECORD * other + 2] - records[at + 2];
    if (dx * dx + dy * dy + dz * dz <= LINK ** 2) visit(other);
  }
}
