import { FREE, nextCorner, oppositeEdges, sheetsOf } from '../mesh/winding.ts';
import type { Surface } from '../surface.ts';
import { treeTopology } from '../tree/topology.ts';
import { cross, dot, length, pointAt, scale, subtract, type Vec3 } from '../vector.ts';

/** Where each three of a node's nine ranges begin. Each range is a low and a high value. */
const [POSITION, NORMAL, TANGENT, NODE_SIZE] = [0, 6, 12, 18];
/** The cosines beyond which two directions run against each other, or alike. */
const [OPPOSED, ALIKE] = [-0.5, 0.5];
/** The search gives up after this many pairs of nodes per piece, so that its time stays linear. */
const PATIENCE = 500;
const MIXED = -1;

/** A tree of the triangles, and of the free edges as triangles with a repeated corner. */
interface PieceTree {
  readonly pieces: Surface;
  /** For each piece, this holds its triangle. */
  readonly owners: readonly number[];
  readonly skips: Int32Array;
  readonly facets: Int32Array;
  /** For each node, this holds the ranges of the positions, the normals and the free edges' directions below it. */
  readonly ranges: Float64Array;
  readonly sheets: Int32Array;
  readonly hasFreeEdge: Uint8Array;
}

const unit = (vector: Vec3, sign: number): Vec3 => scale(vector, sign / (length(vector) || 1));
const cornersOf = ({ positions, triangles }: Surface, triangle: number): Vec3[] =>
  [0, 1, 2].map((k) => pointAt(positions, triangles[3 * triangle + k]));

function pieceTree(surface: Surface): PieceTree {
  const { positions, triangles } = surface;
  const opposite = oppositeEdges(triangles);
  const { sheets: sheetOf, signs } = sheetsOf(triangles, opposite);
  const [corners, owners] = [Array.from(triangles), Array.from(signs.keys())];
  for (let edge = 0; edge < opposite.length; edge++) {
    if (opposite[edge] !== FREE) continue;
    corners.push(triangles[edge], triangles[nextCorner(edge)], triangles[edge]);
    owners.push(Math.floor(edge / 3));
  }
  const pieces = { positions, triangles: new Uint32Array(corners) };
  const { skips, facets } = treeTopology(pieces);
  const ranges = new Float64Array(NODE_SIZE * skips.length);
  const [sheets, hasFreeEdge] = [new Int32Array(skips.length), new Uint8Array(skips.length)];
  const setRanges = (at: number, a: Vec3, b: Vec3 = a, c: Vec3 = a): void => {
    for (let axis = 0; axis < 3; axis++) {
      ranges[at + 2 * axis] = Math.min(a[axis], b[axis], c[axis]);
      ranges[at + 2 * axis + 1] = Math.max(a[axis], b[axis], c[axis]);
    }
  };
  for (let node = skips.length - 1; node >= 0; node--) {
    const piece = facets[node];
    if (piece < 0) {
      const [left, right] = [node + 1, skips[node + 1]];
      for (let k = 0; k < NODE_SIZE; k++) {
        const [a, b] = [ranges[NODE_SIZE * left + k], ranges[NODE_SIZE * right + k]];
        ranges[NODE_SIZE * node + k] = k % 2 ? Math.max(a, b) : Math.min(a, b);
      }
      sheets[node] = sheets[left] === sheets[right] ? sheets[left] : MIXED;
      hasFreeEdge[node] = hasFreeEdge[left] | hasFreeEdge[right];
      continue;
    }
    const owner = owners[piece];
    const own = cornersOf(pieces, piece);
    const [a, b, c] = piece === owner ? own : cornersOf(surface, owner);
    setRanges(NODE_SIZE * node + POSITION, own[0], own[1], own[2]);
    setRanges(NODE_SIZE * node + NORMAL, unit(cross(subtract(b, a), subtract(c, a)), signs[owner]));
    if (piece !== owner) setRanges(NODE_SIZE * node + TANGENT, unit(subtract(own[1], own[0]), signs[owner]));
    sheets[node] = sheetOf[owner];
    hasFreeEdge[node] = Number(piece !== owner);
  }
  return { pieces, owners, skips, facets, ranges, sheets, hasFreeEdge };
}

/** Returns the least dot product of two vectors within the ranges at `a` and at `b`. */
function leastDot(ranges: Float64Array, a: number, b: number): number {
  let sum = 0;
  for (let k = 0; k < 6; k += 2) {
    const low = ranges[a + k];
    const high = ranges[a + k + 1];
    sum += Math.min(low * ranges[b + k], low * ranges[b + k + 1], high * ranges[b + k], high * ranges[b + k + 1]);
  }
  return sum;
}

function boxesMeet(ranges: Float64Array, a: number, b: number, gap: number): boolean {
  for (let k = 0; k < 6; k += 2) {
    if (ranges[a + k] > ranges[b + k + 1] + gap || ranges[b + k] > ranges[a + k + 1] + gap) return false;
  }
  return true;
}

/** Returns false only if some axis parts two pieces by more than `gap`. */
function piecesMeet(a: Vec3[], b: Vec3[], normals: Vec3[], gap: number): boolean {
  const parts = (axis: Vec3): boolean => {
    const [p, q] = [a, b].map((corners) => corners.map((corner) => dot(subtract(corner, a[0]), axis)));
    return Math.max(Math.min(...p) - Math.max(...q), Math.min(...q) - Math.max(...p)) > gap * length(axis);
  };
  if (normals.some(parts)) return false;
  const [p, q] = [a, b].map((corners) => corners.map((corner, k) => subtract(corners[(k + 1) % 3], corner)));
  if ([p, q].some((edges, k) => edges.some((edge) => parts(cross(edge, normals[k]))))) return false;
  return !p.some((edge) => q.some((other) => parts(cross(edge, other))));
}

/**
 * Marks the triangles whose moving could open a joint or cross a thin wall. They come within `reach` of another sheet,
 * of a part of their own sheet that faces them, or of the other lip of a seam; or they carry a free edge that rests
 * within `touch` of their own sheet, or it rests on them.
 */
export function trianglesInContact(surface: Surface, reach: number, touch: number): Uint8Array {
  const marked = new Uint8Array(surface.triangles.length / 3);
  const { pieces, owners, skips, facets, ranges, sheets, hasFreeEdge } = pieceTree(surface);

  /** How near the pieces below two nodes must come to matter, or -1 if they never do. */
  const gapThatMatters = (a: number, b: number): number => {
    if (sheets[a] === MIXED || sheets[a] !== sheets[b]) return reach;
    const facing = leastDot(ranges, NODE_SIZE * a + NORMAL, NODE_SIZE * b + NORMAL);
    if (facing < OPPOSED) return reach;
    if (!hasFreeEdge[a] && !hasFreeEdge[b]) return -1;
    if (leastDot(ranges, NODE_SIZE * a + TANGENT, NODE_SIZE * b + TANGENT) < OPPOSED) return reach;
    return facing < ALIKE ? touch : -1;
  };
  const normalOf = (node: number): Vec3 => {
    const at = NODE_SIZE * node + NORMAL;
    return [ranges[at], ranges[at + 2], ranges[at + 4]];
  };
  const shareVertex = (p: number, q: number): boolean =>
    pieces.triangles
      .subarray(3 * p, 3 * p + 3)
      .some((vertex) => pieces.triangles.subarray(3 * q, 3 * q + 3).includes(vertex));
  const compare = (a: number, b: number, gap: number): void => {
    const [p, q] = [facets[a], facets[b]];
    if ((marked[owners[p]] && marked[owners[q]]) || (gap < reach && shareVertex(p, q))) return;
    if (!piecesMeet(cornersOf(pieces, p), cornersOf(pieces, q), [normalOf(a), normalOf(b)], gap)) return;
    marked[owners[p]] = marked[owners[q]] = 1;
  };

  const pairs = marked.length > 0 ? [0, 0] : [];
  for (let patience = PATIENCE * owners.length; pairs.length > 0; patience--) {
    if (patience === 0) return marked.fill(1);
    const b = pairs.pop() as number;
    const a = pairs.pop() as number;
    const gap = gapThatMatters(a, b);
    if (gap < 0 || !boxesMeet(ranges, NODE_SIZE * a, NODE_SIZE * b, gap)) continue;
    if (a === b) {
      if (facets[a] < 0) pairs.push(a + 1, a + 1, a + 1, skips[a + 1], skips[a + 1], skips[a + 1]);
    } else if (facets[a] >= 0 && facets[b] >= 0) compare(a, b, gap);
    else if (skips[a] - a > skips[b] - b) pairs.push(a + 1, b, skips[a + 1], b);
    else pairs.push(a, b + 1, a, skips[b + 1]);
  }
  return marked;
}
