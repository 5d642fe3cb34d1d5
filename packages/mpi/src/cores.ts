import { hostname } from 'node:os';
import { readSystemFile, usableCores } from '@hydroflex/common/system';

/** The cores that a rank may run on. Launchers bind ranks to a core, to a socket, or not at all. */
export interface Place {
  /** Ranks that compete for the same cores have the same name. */
  readonly name: string;
  readonly cores: number;
}

export interface Cores {
  /** The cores that fall to this rank, and so its default number of threads. */
  readonly perRank: number;
  readonly crowded: boolean;
}

export function placeOfThisProcess(): Place {
  const allowed = /^Cpus_allowed_list:.*/m.exec(readSystemFile('/proc/self/status') ?? '');
  return { name: `${hostname()} ${allowed}`, cores: usableCores() };
}

export function coresOf(places: readonly Place[], rank: number): Cores {
  const { name, cores } = places[rank];
  const rivals = places.filter((place) => place.name === name).length;
  return { perRank: Math.max(1, Math.floor(cores / rivals)), crowded: rivals > cores };
}
