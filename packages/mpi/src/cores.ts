import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, hostname } from 'node:os';

/** The cores that a rank may run on. Launchers bind ranks to a core, to a socket, or not at all. */
export interface Place {
  /** The same for ranks that compete. */
  readonly name: string;
  readonly cores: number;
}

export interface Cores {
  /** The cores that fall to this rank, and so its default number of threads. */
  readonly perRank: number;
  readonly crowded: boolean;
}

const STATUS = '/proc/self/status';

export function placeOfThisProcess(): Place {
  const allowed = existsSync(STATUS) ? /^Cpus_allowed_list:.*/m.exec(readFileSync(STATUS, 'utf8')) : null;
  return { name: `${hostname()} ${allowed}`, cores: availableParallelism() };
}

export function coresOf(places: readonly Place[], rank: number): Cores {
  const { name, cores } = places[rank];
  const rivals = places.filter((place) => place.name === name).length;
  return { perRank: Math.max(1, Math.floor(cores / rivals)), crowded: rivals > cores };
}
