import { intoBody } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { firstHit } from '../../../geometry/kernels/tree';
import { add, normalise, scale, sub, vector, xyz } from '../../../geometry/kernels/vector';
import { Setting } from '../layout';
import { address, integer, recordOf } from '../memory';

/** Whether no wall stands between a particle and a probe. A probe on a wall, to a fifth of a spacing, sees past it. */
export function isInSight(particle: i32, x: f32, y: f32, z: f32): bool {
  const from = xyz(v128.load(recordOf(particle)));
  const to = add(vector(x, y, z), scale(normalise(sub(from, vector(x, y, z))), 0.2));
  for (let k = 0; k < integer(Setting.BodyCount); k++) {
    const body = address(Setting.Bodies) + k * Body.Size;
    if (firstHit(body, intoBody(body + Body.Pose, from), intoBody(body + Body.Pose, to)) <= 1) return false;
  }
  return true;
}
