// Periodic borders. A ghost has its source's id, and holds in its remainder how far it is from it.

import { GHOST, Setting } from '../../kernels/layout.ts';
import { Extra } from '../../kernels/terms/layout.ts';
import { ALONE, type Exchange } from '../solver/exchange.ts';
import type { Machine } from '../solver/machine.ts';
import { appendCopy, ID, idOf, isGhost, RECORD, REMAINDER, removeParticle } from '../solver/particles.ts';
import type { Units } from '../solver/units.ts';
import type { FluidOptions } from '../types.ts';
import { type Period, periodsOf } from './periods.ts';

const EXTRA = Extra.Size / 4;

/** Brings a particle that has crossed a border back in at the other. */
export function wrap(machine: Machine, particle: number, { axis, min, max }: Period): void {
  const { reals } = machine;
  const at = machine.word(Setting.Records) / 4 + RECORD * particle + axis;
  if (reals[at] >= min && reals[at] < max) return;
  const remainder = machine.word(Setting.Remainders) / 4 + REMAINDER * particle + axis;
  const exact = reals[at] + reals[remainder] - (max - min) * Math.floor((reals[at] - min) / (max - min));
  reals[at] = exact;
  reals[remainder] = exact - reals[at];
}

/** `periods` are in the kernels' units. */
export function periodicExchange(machine: Machine, periods: readonly Period[]): Exchange {
  const { reals, words } = machine;
  const start = (array: Setting): number => machine.word(array) / 4;
  /** A ghost and its source, in turn. */
  let links: number[] = [];

  function addGhost(particle: number, axis: number, shift: number): void {
    const ghost = appendCopy(machine, particle);
    const remainder = start(Setting.Remainders) + REMAINDER * ghost;
    if (!isGhost(machine, particle)) reals.fill(0, remainder, remainder + 3);
    reals[remainder + axis] = shift;
    words[remainder + ID] |= GHOST;
    reals[start(Setting.Records) + RECORD * ghost + axis] += shift;
  }

  return {
    ...ALONE,
    beforeSort() {
      for (let particle = 0, count = machine.word(Setting.Count); particle < count; particle++) {
        if (isGhost(machine, particle)) removeParticle(machine, particle);
        else for (const period of periods) wrap(machine, particle, period);
      }
      const reach = machine.real(Setting.ListRadius);
      // A later direction copies the earlier ones' ghosts too, which fills the corners.
      for (const { axis, min, max } of periods) {
        for (let particle = 0, count = machine.word(Setting.Count); particle < count; particle++) {
          const place = reals[start(Setting.Records) + RECORD * particle + axis];
          if (place < min + reach) addGhost(particle, axis, max - min);
          if (place > max - reach) addGhost(particle, axis, min - max);
        }
      }
    },
    afterSort() {
      const ghosts: number[] = [];
      const sources = new Map<number, number>();
      for (let particle = 0, count = machine.word(Setting.Count); particle < count; particle++) {
        if (!isGhost(machine, particle)) continue;
        ghosts.push(particle);
        sources.set(idOf(machine, particle), -1);
      }
      for (let particle = 0, count = machine.word(Setting.Count); particle < count; particle++) {
        const id = idOf(machine, particle);
        if (!isGhost(machine, particle) && sources.has(id)) sources.set(id, particle);
      }
      links = ghosts.flatMap((ghost) => [ghost, sources.get(idOf(machine, ghost)) as number]);
      return ghosts.length;
    },
    refresh() {
      const [records, remainders, extras] = [start(Setting.Records), start(Setting.Remainders), start(Setting.Extras)];
      for (let link = 0; link < links.length; link += 2) {
        const ghost = links[link];
        const source = links[link + 1];
        for (let k = 0; k < RECORD; k++) {
          const shift = k < 3 ? reals[remainders + REMAINDER * ghost + k] : 0;
          reals[records + RECORD * ghost + k] = reals[records + RECORD * source + k] + shift;
        }
        for (let k = 0; extras > 0 && k < EXTRA; k++)
          words[extras + EXTRA * ghost + k] = words[extras + EXTRA * source + k];
      }
    },
    refreshReals(array, width = 1) {
      const first = start(array);
      for (let link = 0; link < links.length; link += 2) {
        for (let k = 0; k < width; k++)
          reals[first + width * links[link] + k] = reals[first + width * links[link + 1] + k];
      }
    },
  };
}

export const inwardPeriods = (options: FluidOptions, { origin, length }: Units): Period[] =>
  periodsOf(options).map(({ axis, min, max }) => ({
    axis,
    min: (min - origin[axis]) / length,
    max: (max - origin[axis]) / length,
  }));
