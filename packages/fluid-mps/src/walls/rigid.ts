// A rigid wall keeps its vertices and its tree. Only its pose changes, so its triangles cost nothing to move.
import { boundsOf, place, type RigidMotion, type Surface } from '@hydroflex/geometry';
import { affineOf, Body, writeVectors } from '@hydroflex/geometry/body';
import { Setting } from '../../kernels/layout.ts';
import { FluidRunError } from '../errors.ts';
import { cornersOf } from '../setup/survey.ts';
import type { Machine } from '../solver/machine.ts';
import type { Units } from '../solver/units.ts';

/** Times are in seconds. */
export interface MovingWall {
  standAt(time: number): void;
  /** Prepares the step that starts at `time`. Returns how far any point moves in it, in spacings. */
  beginStep(time: number, step: number): number;
}

export function movingWall(
  machine: Machine,
  units: Units,
  body: number,
  wallMesh: Surface,
  motion: RigidMotion,
  name: string,
): MovingWall {
  const corners = cornersOf(boundsOf(wallMesh.positions));
  const affineAt = (time: number): number[] => {
    const pose = motion(time);
    return affineOf({ rotation: pose.rotation, translation: units.inward(place(pose, units.origin)) });
  };
  return {
    standAt: (time) => writeVectors(machine, body + Body.Pose, affineAt(time)),
    beginStep(time, step) {
      const [now, next] = [affineAt(time), affineAt(time + step)];
      const [a, b, c] = time >= step ? [affineAt(time - step), now, next] : [now, next, affineAt(time + 2 * step)];
      const dt = step / units.time;
      const move = next.map((value, k) => value - now[k]);
      if (!move.every(Number.isFinite)) {
        throw new FluidRunError(
          `The motion of wall "${name}" is not a finite number at t = ${time + step} s. Correct its expression.`,
        );
      }
      const gravity = (k: number): number => (k < 9 ? 0 : machine.reals[Setting.Gravity / 4 + k - 9]);
      writeVectors(machine, body + Body.Pose, now);
      writeVectors(machine, body + Body.NextPose, next);
      writeVectors(
        machine,
        body + Body.Velocity,
        move.map((value) => value / dt),
      );
      writeVectors(
        machine,
        body + Body.ApparentGravity,
        b.map((value, k) => gravity(k) - (a[k] - 2 * value + c[k]) / dt ** 2),
      );
      let stride = 0;
      for (const [x, y, z] of corners) {
        const along = (k: number): number => move[k] * x + move[3 + k] * y + move[6 + k] * z + move[9 + k];
        stride = Math.max(stride, Math.sqrt(along(0) ** 2 + along(1) ** 2 + along(2) ** 2));
      }
      machine.reals[(body + Body.Stride) / 4] = stride;
      return stride;
    },
  };
}
