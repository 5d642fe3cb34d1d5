import { add, type Pose, place, pointAt, subtract } from '@hydroflex/geometry';
import { rotationIncrementBetween } from '@hydroflex/geometry/rotation';
import { StructureSetupError } from '../errors.ts';
import { isAcrossWidth, selectNodes } from '../mesh/select.ts';
import type { Freedom, Support } from '../types.ts';
import type { Body, Configuration } from './body.ts';
import { atTime, type Instant, vectorAt } from './instant.ts';

export const DOF_NAMES: readonly Freedom[] = ['x', 'y', 'z', 'rx', 'ry', 'rz'];

/**
 * Records which degrees of freedom are fixed, and how they move. If two supports move the same one, the later counts.
 */
export class Supports {
  /** An entry is 1 where the degree of freedom is fixed. */
  readonly isFixed: Uint8Array;
  readonly fixed: Int32Array;
  private readonly body: Body;
  private readonly moving: { support: Support; dofs: number[] }[] = [];
  private readonly earlier: Float64Array;

  constructor(body: Body, supports: readonly Support[], dimensions: number) {
    this.body = body;
    // A slice neither leaves its plane nor rotates out of it.
    this.isFixed = Uint8Array.from({ length: body.size }, (_, k) =>
      dimensions === 2 && (k % 3 === 1) === k < 3 * body.nodeCount ? 1 : 0,
    );
    const inPlane = this.isFixed.map((fixed) => 1 - fixed);
    supports.forEach((support, index) => {
      if (dimensions === 2 && isAcrossWidth(support.where)) return;
      const nodes = selectNodes(body.mesh, support.where, dimensions, `supports.${index}.where`);
      const axes = (support.fix === 'all' ? DOF_NAMES : support.fix).map((name) => DOF_NAMES.indexOf(name));
      if (axes.includes(-1)) {
        throw new StructureSetupError(`supports.${index}.fix`, `must be all, or a list from ${DOF_NAMES.join(', ')}`);
      }
      const dofs = [...nodes]
        .flatMap((node) => axes.map((axis) => 3 * (axis < 3 ? node : body.rotationBlock[node]) + (axis % 3)))
        .filter((dof) => dof >= 0);
      if (dofs.length === 0) {
        const problem = 'fixes nothing: only the middles of the sides of shell elements carry rotations';
        throw new StructureSetupError(`supports.${index}.fix`, `${problem}; select an edge, or fix x, y or z`);
      }
      for (const dof of dofs) this.isFixed[dof] = 1;
      if (support.follow || support.displacement) {
        this.moving.push({ support, dofs: dofs.filter((dof) => inPlane[dof]) });
      }
    });
    this.fixed = Int32Array.from(this.isFixed.keys()).filter((dof) => this.isFixed[dof]);
    this.earlier = new Float64Array(body.size);
  }

  /** Sets the entries of the fixed degrees of freedom to zero. */
  release(vector: Float64Array): void {
    const { fixed } = this;
    for (let k = 0; k < fixed.length; k++) vector[fixed[k]] = 0;
  }

  /** Writes the displacements of the moving supports at `to`, and their rotation increments since `from`. */
  private locate(from: Instant, to: Instant, target: Float64Array): void {
    const { mesh, nodeCount } = this.body;
    for (const { support, dofs } of this.moving) {
      const pose = support.follow?.(to.time);
      const rotationIncrement = pose ? rotationIncrementBetween(support.follow?.(from.time) as Pose, pose) : [0, 0, 0];
      const shift = vectorAt(support.displacement ?? [0, 0, 0], to);
      for (const dof of dofs) {
        if (dof >= 3 * nodeCount) target[dof] = rotationIncrement[dof % 3];
        else {
          const rest = pointAt(mesh.positions, Math.floor(dof / 3));
          target[dof] = (pose ? subtract(place(pose, add(rest, shift)), rest) : shift)[dof % 3];
        }
      }
    }
  }

  /** Sets the fixed entries of `step`, which leads from `state` at `from` to the supports' places at `to`. */
  prescribeStep(state: Configuration, from: Instant, to: Instant, step: Float64Array): void {
    const { fixed } = this;
    this.release(step);
    this.locate(from, to, step);
    for (let k = 0; k < fixed.length && fixed[k] < state.displacement.length; k++) {
      step[fixed[k]] -= state.displacement[fixed[k]];
    }
  }

  /** Sets the fixed entries of `velocity` by differences, over `span` seconds around `time`. */
  prescribeVelocity(time: number, span: number, velocity: Float64Array): void {
    const { fixed, earlier } = this;
    this.release(velocity);
    if (this.moving.length === 0) return;
    const start = Math.max(time - span / 2, 0);
    this.locate(atTime(start), atTime(start), earlier);
    this.locate(atTime(start), atTime(start + span), velocity);
    for (let k = 0; k < fixed.length; k++) velocity[fixed[k]] = (velocity[fixed[k]] - earlier[fixed[k]]) / span;
  }
}
