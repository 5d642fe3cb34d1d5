// The swept collision test keeps a moving point off moving facets. It asks only for distances, never for a side, so
// windings, holes and slivers do not matter. Lengths are in particle spacings.

import { intoBody, normalOf, onFacet, rotate, rotateBack, transform } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { facetOf, leafNear } from '../../../geometry/kernels/tree';
import { closestWeights, toFacet } from '../../../geometry/kernels/triangle';
import { add, dot, length, scale, sub } from '../../../geometry/kernels/vector';
import { CLEARANCE, CLEARANCE_TOLERANCE } from '../constants';

/** What `findObstacle` found: the facet, the weights of its point that is in the way, and that point's move. */
export let obstacleBody: usize = 0;
export let obstacleFacet: i32 = 0;
export let obstacleWeights: v128 = f32x4(0, 0, 0, 0);
export let obstacleMove: v128 = f32x4(0, 0, 0, 0);
/** The shortest change to the move that keeps the point off that facet. */
export let detour: v128 = f32x4(0, 0, 0, 0);
let obstacleDistance: f32 = 0;

function examine(body: usize, facet: i32, local: v128, move: v128): void {
  const offset = toFacet(body, facet, local);
  const distance = length(offset);
  if (distance >= obstacleDistance) return;
  const weights = closestWeights;
  const before = transform(body + Body.Pose, onFacet(body, Body.Vertices, facet, weights));
  const wallMove = sub(transform(body + Body.NextPose, onFacet(body, Body.NextVertices, facet, weights)), before);
  const relative = sub(move, wallMove);

  // A triangle is convex, so it lies wholly behind the plane through its closest point.
  const away = rotate(body + Body.Pose, distance > 1e-4 ? scale(offset, -1 / distance) : normalOf(body, facet));
  const shortfall = f32(CLEARANCE) - distance - dot(relative, away);
  if (shortfall <= f32(CLEARANCE_TOLERANCE)) return;
  // That plane is too strict for a point that only passes the facet, as over a seam in a floor.
  const end = add(local, rotateBack(body + Body.Pose, relative));
  const endDistance = length(toFacet(body, facet, end));
  if (endDistance >= f32(CLEARANCE) - 2 * f32(CLEARANCE_TOLERANCE) && length(relative) < distance + endDistance) return;

  obstacleDistance = distance;
  obstacleBody = body;
  obstacleFacet = facet;
  obstacleWeights = weights;
  obstacleMove = wallMove;
  detour = scale(away, shortfall);
}

/** Whether a point that makes `move` during the step would cross or touch a facet. The closest such one is kept. */
export function findObstacle(bodies: usize, bodyCount: i32, point: v128, move: v128): bool {
  obstacleDistance = Infinity;
  for (let body = bodies; body < bodies + bodyCount * Body.Size; body += Body.Size) {
    const local = intoBody(body + Body.Pose, point);
    const reach = length(move) + load<f32>(body, Body.Stride) + f32(CLEARANCE);
    for (let leaf = leafNear(body, 0, local, reach); leaf >= 0; leaf = leafNear(body, leaf + 1, local, reach)) {
      examine(body, facetOf(body, leaf), local, move);
    }
  }
  return obstacleDistance < Infinity;
}
