import { compactSurface } from '../files/compact.ts';
import { withoutTwins } from '../files/twins.ts';
import { roundingOf, weld, weldedCells } from '../files/weld.ts';
import type { Surface } from '../surface.ts';
import { collapsed } from './collapse.ts';
import { trianglesInContact } from './proximity.ts';
import { unpinched } from './unpinch.ts';

/** A flat face may move by this many times the rounding of its file, since its many small shifts add up. */
const FLAT = 10;

function welded({ positions, triangles }: Surface, tolerance: number): Surface {
  return compactSurface({
    positions,
    triangles: withoutTwins(weldedCells(triangles, 3, weld(positions, tolerance)), 3),
  });
}

/**
 * Returns a rigid wall with fewer triangles, on a subset of its vertices. No point moves by more than `tolerance`, a
 * length. Creases, free edges and branches stay lines of the wall, and their corners stay put. Where parts touch or
 * nearly do, as at T-junctions and in thin walls, only flat facets merge. The same input gives the same output.
 */
export async function simplifySurface(surface: Surface, tolerance: number): Promise<Surface> {
  if (!(tolerance >= 0 && tolerance < Infinity))
    throw new RangeError(`the tolerance must be a length, not ${tolerance}`);
  const rounding = Math.min(roundingOf(surface.positions, surface.triangles), tolerance / (2 * FLAT));
  const flat = FLAT * rounding;
  const sheets = unpinched(welded(surface, rounding));

  // Flat faces go first: that is safe everywhere, and leaves little to search for contacts.
  const slack = new Float64Array(sheets.triangles.length / 3).fill(flat - rounding);
  const coarse = collapsed({ ...sheets, slack }, [flat]);

  const inContact = trianglesInContact(coarse, 2 * tolerance, 2 * flat);
  for (let k = 0; k < inContact.length; k++) if (!inContact[k]) coarse.slack[k] += tolerance - flat;
  return welded(compactSurface(collapsed(coarse, [tolerance / 16, tolerance / 4, tolerance])), 0);
}
