import { updateNormals } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { add, dot, scale, sub } from '../../../geometry/kernels/vector';

/**
 * Starts a step of a flexible wall, whose next vertices go `fraction` of the way to those at `target`. Returns the
 * longest move of a vertex.
 */
export function beginFlexibleStep(body: usize, target: usize, vertexCount: i32, fraction: f32): f32 {
  const now = load<u32>(body, Body.Vertices);
  const next = load<u32>(body, Body.NextVertices);
  let square: f32 = 0;
  for (let at = 0; at < vertexCount << 4; at += 16) {
    const move = scale(sub(v128.load(target + at), v128.load(now + at)), fraction);
    v128.store(next + at, add(v128.load(now + at), move));
    square = max<f32>(square, dot(move, move));
  }
  store<f32>(body, sqrt<f32>(square), Body.Stride);
  return sqrt<f32>(square);
}

/** Ends the step that `beginFlexibleStep` started. */
export function endFlexibleStep(body: usize): void {
  const now = load<u32>(body, Body.Vertices);
  store<u32>(body, load<u32>(body, Body.NextVertices), Body.Vertices);
  store<u32>(body, now, Body.NextVertices);
  store<f32>(body, load<f32>(body, Body.Slack) + load<f32>(body, Body.Stride), Body.Slack);
  updateNormals(body);
}
