// Non-penetration. Pressure cannot keep spray out of a wall, so each path is also checked against the moving facets.

import { Body } from '../../../geometry/kernels/layout';
import { add, dot, scale, sub } from '../../../geometry/kernels/vector';
import { MAX_DETOURS } from '../constants';
import { Setting } from '../layout';
import { address, integer, real } from '../memory';
import { loadWall } from './impulse';
import { detour, findObstacle, obstacleBody, obstacleFacet, obstacleMove, obstacleWeights } from './swept-collision';

/** The velocity of the particle that `preventPenetration` last moved. */
export let correctedVelocity: v128 = f32x4(0, 0, 0, 0);

/**
 * Returns a move that stays clear of all walls. What the particle loses of its approach to a wall goes to that wall.
 */
export function preventPenetration(position: v128, move: v128, velocity: v128, mass: f32): v128 {
  for (let attempt = 0; findObstacle(address(Setting.Bodies), integer(Setting.BodyCount), position, move); attempt++) {
    const relative = sub(velocity, scale(obstacleMove, 1 / real(Setting.Step)));
    // In the tip of a wedge each detour meets the other side: the particle then rides with the wall.
    const wedged = attempt === MAX_DETOURS;
    const approach = wedged ? relative : scale(detour, min<f32>(dot(relative, detour), 0) / dot(detour, detour));
    // The impact is inelastic. Stopping the particle outright would fling a node of a thin shell, however short the
    // step.
    const loss = scale(approach, 1 / (1 + mass * load<f32>(obstacleBody, Body.Mobility)));
    loadWall(obstacleBody, obstacleFacet, obstacleWeights, scale(loss, mass));
    velocity = sub(velocity, loss);
    move = wedged ? obstacleMove : add(move, detour);
    if (wedged) break;
  }
  correctedVelocity = velocity;
  return move;
}
