// Finds the parts of a surface that have an inside, even if they are cracked or lack a face.
import { wholeOutline } from '../mesh/outline.ts';
import type { Surface } from '../surface.ts';
import { type Box, boundsOf, boxHolds, perAxis, type Vec3 } from '../vector.ts';
import { type Crossing, type CrossingFinder, crossingFinder, type Heading } from './crossings.ts';
import { type Opening, openingsOf, slabOf, withLids } from './openings.ts';
import { connectedGroups, type Sheet, sheetsOfParts, surfaceOfCorners, withoutCopies } from './sheets.ts';

/** The boundary of one part. */
export interface Shell {
  /** Its own triangles, without lids. */
  readonly surface: Surface;
  readonly bounds: Box;
  /** A shell has this only if it is closed without a crack. */
  readonly sheet?: Sheet;
  readonly crossings: CrossingFinder;
  contains(point: Vec3): boolean;
}

export const UP: Heading = [0, 1];
/** These rays rise, so that they do not see an open base, and run along no edge that a designer would draw. */
const RAYS: readonly Heading[] = [
  [0.1237, 0.9923],
  [0.9781, 0.2081],
  [-0.9593, 0.2824],
];
/** An open surface is tried at this many points, and rays may disagree at this fraction of those that are inside. */
const TRIAL = { points: 1000, disagreement: 0.01 };
/** On a single layer such as a beach, the oblique rays miss a wedge at the high end, so they may disagree more. */
const BEACH_DISAGREEMENT = 0.3;
/** The multiples of these numbers spread evenly over the unit cube (Roberts 2018). */
const STRIDES: Vec3 = [0.8191725134, 0.6710436067, 0.5497004779];

const isOdd = (crossings: readonly Crossing[], side = 1): boolean =>
  crossings.filter(({ distance }) => side * distance > 0).length % 2 === 1;

/** Tells whether a winding number means the inside. Only its parity counts where the triangles are not wound alike. */
export const isInside = ({ sheet }: Shell, winding: number): boolean =>
  sheet && !sheet.isOneSided ? winding !== 0 : winding % 2 !== 0;

function closedShell(surface: Surface, sheet: Sheet): Shell {
  const [bounds, crossings] = [boundsOf(surface.positions), crossingFinder(surface)];
  const windingAt = (point: Vec3): number =>
    crossings(point, UP).reduce((sum, { distance, sign }) => (distance > 0 ? sum + sign : sum), 0);
  const contains = (point: Vec3): boolean => boxHolds(bounds, point) && isInside(shell, windingAt(point));
  const shell = { surface, bounds, sheet, crossings, contains };
  return shell;
}

/** Three rays vote on the parity of their crossings, so that a crack does no harm. */
function openShell(surface: Surface, openings: readonly Opening[] = []): Shell {
  const [bounds, crossings] = [boundsOf(surface.positions), crossingFinder(withLids(surface, openings))];
  function contains(point: Vec3): boolean {
    if (!boxHolds(bounds, point)) return false;
    const first = isOdd(crossings(point, RAYS[0]));
    return first === isOdd(crossings(point, RAYS[1])) ? first : isOdd(crossings(point, RAYS[2]));
  }
  return { surface, bounds, crossings, contains };
}

/** Tells whether a shell has an inside on which all the `votes` agree, in its box or in its slice at `y`. */
function isAgreed(
  { bounds: { min, max } }: Shell,
  y: number | undefined,
  votes: (point: Vec3) => boolean[],
  most = TRIAL.disagreement,
): boolean {
  let [inside, disputed] = [0, 0];
  for (let k = 1; k <= TRIAL.points && disputed <= most * TRIAL.points; k++) {
    const point = perAxis((axis) => min[axis] + ((k * STRIDES[axis]) % 1) * (max[axis] - min[axis]));
    const cast = votes([point[0], y ?? point[1], point[2]]);
    if (cast.includes(true)) inside++;
    if (cast.includes(true) && cast.includes(false)) disputed++;
  }
  return inside > 0 && disputed <= most * inside;
}

/** A tight shell has only cracks and small holes, or is a tube along y. */
const isTight = (shell: Shell, y?: number): boolean =>
  isAgreed(shell, y, (point) =>
    RAYS.map((ray) => shell.crossings(point, ray)).flatMap((line) => [isOdd(line, 1), isOdd(line, -1)]),
  );

/** A roof, such as a mound, has its inside beneath it. */
const isRoof = (shell: Shell, y?: number): boolean =>
  isAgreed(shell, y, (point) => [shell.contains(point), isOdd(shell.crossings(point, UP))]);

/** Returns the ground beneath a single layer, unless the layer is a basin, whose inside may as well be above it. */
function groundOf(surface: Surface, y?: number): Shell | undefined {
  const shell = openShell(surface);
  const contains = (point: Vec3): boolean => boxHolds(shell.bounds, point) && isOdd(shell.crossings(point, UP));
  const isLayer = isAgreed(shell, y, (point) => [true, shell.crossings(point, UP).length <= 1]);
  const isGround =
    isLayer && isAgreed(shell, y, (point) => [shell.contains(point), contains(point)], BEACH_DISAGREEMENT);
  return isGround ? { ...shell, contains } : undefined;
}

const isFlat = (surface: Surface): boolean => slabOf(wholeOutline(surface).points).isFlat;

export interface Shells {
  readonly shells: Shell[];
  /** The openings that are not flat, so that the inside is not known near them. */
  readonly doubts: Opening[];
}

/** Makes shells of open sheets, by the first of several readings that fits. `hasOthers` says that closed ones exist. */
function shellsOfOpen(positions: Float64Array, sheets: number[][], hasOthers: boolean, y?: number): Shells {
  const surfaceOf = (lists: readonly number[][]): Surface => surfaceOfCorners(positions, withoutCopies(lists.flat()));
  const shells: Shell[] = [];
  const takes = (lists: readonly number[][], fits: typeof isTight): boolean => {
    const surface = surfaceOf(lists);
    if (lists.length === 0 || (fits === isTight && isFlat(surface))) return false;
    const shell = openShell(surface);
    return fits(shell, y) && shells.push(shell) > 0;
  };
  const groups = connectedGroups(sheets);
  const leaky = groups.filter((group) => !takes(group, isTight));
  // The patches of a CAD model may share no vertex at all.
  if (leaky.length > 1 && takes(leaky.flat(), isTight)) return { shells, doubts: [] };

  const takesWithFlatLids = (lists: readonly number[][]): boolean => {
    const surface = surfaceOf(lists);
    const openings = isFlat(surface) ? undefined : openingsOf(surface);
    return openings?.every((opening) => opening.isFlat) === true && shells.push(openShell(surface, openings)) > 0;
  };
  const rest = leaky.flat().filter((sheet) => !takesWithFlatLids([sheet]));
  // Beside a part that has an inside, a flat sheet is a fin or a bulkhead.
  const areFins = (hasOthers || shells.length > 0) && rest.every((sheet) => isFlat(surfaceOf([sheet])));
  if (areFins) {
    for (const group of connectedGroups(rest)) takesWithFlatLids(group);
    return { shells, doubts: [] };
  }
  const takesAsGround = (lists: readonly number[][]): boolean => {
    const ground = groundOf(surfaceOf(lists), y);
    return ground ? shells.push(ground) > 0 : takes(lists, isRoof);
  };
  const unread = connectedGroups(rest).filter((group) => !takesWithFlatLids(group) && !takesAsGround(group));
  const surface = surfaceOf(unread.flat());
  if (unread.length === 0 || isFlat(surface) || takes(unread.flat(), isRoof)) return { shells, doubts: [] };
  const openings = openingsOf(surface);
  // Patches that share no rim cancel their own lids, so nothing is known within their box.
  const areScattered = unread.some((group) => isFlat(surfaceOf(group))) && openings.every((it) => it.isFlat);
  const whole = { ...openings[0], ...slabOf(wholeOutline(surface).points) };
  const doubts = areScattered ? [whole] : openings.filter((opening) => !opening.isFlat);
  return { shells: [...shells, openShell(surface, openings)], doubts };
}

/** Returns the shells of a surface. In two dimensions, only the slice at `y` needs to be closed. */
export function shellsOf({ positions, triangles }: Surface, y?: number): Shells & { readonly open: number[][] } {
  const sheets = sheetsOfParts(triangles);
  const closed = sheets
    .filter(({ isClosed }) => isClosed)
    .map((sheet) => closedShell(surfaceOfCorners(positions, sheet.corners), sheet));
  const open = sheets.filter(({ isClosed }) => !isClosed).map(({ corners }) => corners);
  const { shells, doubts } = shellsOfOpen(positions, open, closed.length > 0, y);
  return { shells: [...closed, ...shells], doubts, open };
}
