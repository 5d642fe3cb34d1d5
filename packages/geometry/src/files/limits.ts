import type { Place } from './place.ts';

const LIMITS = {
  bytes: 1_000_000_000,
  nodes: 10_000_000,
  cells: 10_000_000,
  triangles: 10_000_000,
  entities: 1_000_000,
  groups: 100_000,
  'group members': 200_000_000,
  'corners in one face': 2_000,
} as const;

export type Counted = keyof typeof LIMITS;

/** Beyond this, products of coordinates could overflow. */
export const LARGEST_COORDINATE = 1e30;

const grouped = (count: number): string => count.toLocaleString('en-US');

export function checkLimit(count: number, what: Counted, place: Place): void {
  if (count <= LIMITS[what]) return;
  throw place.error(
    `${grouped(count)} ${what} are more than the limit of ${grouped(LIMITS[what])}`,
    'Export a coarser mesh, or only the parts that you need',
  );
}
