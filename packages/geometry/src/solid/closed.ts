// The outward boundary and the moments of a solid whose parts are all closed.
import { firstTwins } from '../files/twins.ts';
import { diagonalOf, type Outline, wholeOutline } from '../mesh/outline.ts';
import { sliceOutline } from '../mesh/slice.ts';
import { type VolumeMoments, volumeMoments } from '../mesh/volume.ts';
import type { Surface } from '../surface.ts';
import { pointAt, type Vec3 } from '../vector.ts';
import { freeEdgesOf } from './sheets.ts';
import type { Shell } from './shells.ts';
import { type Part, solidOf } from './solid.ts';
import { unionMoments } from './union-moments.ts';

type Cell = readonly number[];

export interface ClosedSolid {
  /** Its normals point out of the material. It includes the faces of one part that lie within another. */
  readonly outline: Outline;
  /** Returns the moments of the material, or of its slice at `y`. Where parts overlap, it counts once. */
  moments(y?: number): VolumeMoments;
}

const flipped = ([a, b, c]: Cell): Cell => [a, c, b];

/** Two parts that touch both list the facet between them, which bounds nothing. */
function withoutSharedFacets(cells: readonly Cell[]): Cell[] {
  const keyOf = (cell: Cell): string => {
    const least = cell.indexOf(Math.min(...cell));
    return `${cell[least]} ${cell[(least + 1) % 3]} ${cell[(least + 2) % 3]}`;
  };
  const single = new Map<string, Cell>();
  for (const cell of cells) if (!single.delete(keyOf(flipped(cell)))) single.set(keyOf(cell), cell);
  return [...single.values()];
}

function cellsOf({ sheet, surface }: Shell, isCavity: boolean): Cell[] {
  const corners = sheet?.corners ?? [];
  const cells = Array.from({ length: corners.length / 3 }, (_, triangle) => pointAt(corners, triangle));
  return volumeMoments(wholeOutline(surface)).volume < 0 === isCavity ? cells : cells.map(flipped);
}

const areApart = (shells: readonly Shell[]): boolean =>
  shells.every(({ bounds: a }, k) =>
    shells.slice(0, k).every(({ bounds: b }) => [0, 1, 2].some((i) => a.max[i] <= b.min[i] || b.max[i] <= a.min[i])),
  );

const mayOverlap = (parts: readonly Part[]): boolean =>
  !areApart(parts.map(({ shell }) => shell)) ||
  parts.some(({ shell, cavities }) => !areApart(cavities) || shell.sheet?.isJoined);

const placeOf = (point: Vec3): string => `[${point.map((x) => Number(x.toPrecision(4))).join(', ')}]`;

function closedAsListed(surface: Surface): ClosedSolid | string {
  const { parts, openSheets } = solidOf(surface);
  const { points } = wholeOutline(surface);
  if (openSheets.length > 0) {
    const vertex = freeEdgesOf(openSheets.flat())[0]?.[0] ?? openSheets[0][0];
    return `is open at ${placeOf(points[vertex])}`;
  }
  const cavities = [...new Set(parts.flatMap((part) => part.cavities))];
  const twisted = [...parts.map(({ shell }) => shell), ...cavities].find(({ sheet }) => sheet?.isOneSided);
  if (twisted) return `has only one side at ${placeOf(pointAt(twisted.surface.positions, 0))}`;
  const cells = withoutSharedFacets([
    ...parts.flatMap(({ shell }) => cellsOf(shell, false)),
    ...cavities.flatMap((shell) => cellsOf(shell, true)),
  ]);
  const outline = { points, cells };
  if (cells.length === 0 || !(volumeMoments(outline).volume > 1e-12 * diagonalOf(surface.positions) ** 3)) {
    return 'encloses no volume';
  }
  if (mayOverlap(parts)) return { outline, moments: (y) => unionMoments(parts, y) };
  return { outline, moments: (y) => volumeMoments(y === undefined ? outline : sliceOutline(outline, y)) };
}

/** Returns the solid that a surface bounds, or the reason why it bounds none, as in "is open at [0, 0, 1]". */
export function closedSolidOf(surface: Surface): ClosedSolid | string {
  const solid = closedAsListed(surface);
  if (typeof solid !== 'string') return solid;
  // Parts that touch can be listed in any order, once the facets that they share are gone.
  const twins = firstTwins(surface.triangles.slice(), 3);
  const counts = new Uint32Array(twins.length);
  for (const twin of twins) counts[twin]++;
  const triangles = surface.triangles.filter((_, k) => counts[Math.floor(k / 3)] % 2 === 1);
  return triangles.length < surface.triangles.length ? closedAsListed({ ...surface, triangles }) : solid;
}
