import { intoBody } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { firstHit } from '../../../geometry/kernels/tree';
import { add, normalise, scale, sub, vector } from '../../../geometry/kernels/vector';
import { Setting } from '../layout';
import { address, integer } from '../memory';

/** Whether no wall meets the line between two points, but for `margin` at the second: a probe may lie on a wall. */
export function isVisible(fromX: f32, fromY: f32, fromZ: f32, x: f32, y: f32, z: f32, margin: f32): bool {
  const from = vector(fromX, fromY, fromZ);
  const to = add(vector(x, y, z), scale(normalise(sub(from, vector(x, y, z))), margin));
  for (let k = 0; k < integer(Setting.BodyCount); k++) {
    const body = address(Setting.Bodies) + k * Body.Size;
    if (firstHit(body, intoBody(body + Body.Pose, from), intoBody(body + Body.Pose, to)) <= 1) return false;
  }
  return true;
}
