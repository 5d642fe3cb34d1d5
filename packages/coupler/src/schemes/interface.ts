import type { FluidParticipant, Loads, Motion, StructureParticipant, TimeWindow } from '../contracts.ts';
import { CouplingError, during } from '../errors.ts';

/** This presents both sides as maps between flat vectors, in which the nodes of all structures follow one another. */
export interface CoupledInterface {
  /** A vector has this many entries, three for each node. */
  readonly size: number;
  /** The fluid's sound speed is in m/s, and is infinite if the fluid states none. */
  readonly soundSpeed: number;
  /** Names the structure and the node behind an entry of a vector, for a message. */
  nameAt(index: number): string;
  /** Copies the structures' present motion. */
  readMotion(into: Motion): void;
  advanceFluid(window: TimeWindow, surface: Motion, force: Float64Array): void;
  /** Reads `force` before it returns, and writes `into` as the answers come. */
  advanceStructures(window: TimeWindow, force: Float64Array, into: Motion): Promise<void>;
  save(): Promise<void>;
  restore(): Promise<void>;
  commit(): void;
}

export const restingMotion = (size: number): Motion => ({
  displacement: new Float64Array(size),
  velocity: new Float64Array(size),
});

export function copyMotion(from: Motion, into: Motion, offset = 0): void {
  into.displacement.set(from.displacement, offset);
  into.velocity.set(from.velocity, offset);
}

/** Waits for all before it throws the first failure, so that no participant is left in the middle of a call. */
async function allFinished(calls: readonly unknown[]): Promise<void> {
  for (const outcome of await Promise.allSettled(calls)) if (outcome.status === 'rejected') throw outcome.reason;
}

/** An array of the wrong length would leave old values in the flat vector, or overwrite those of the next structure. */
function checkAnswer(values: Float64Array, length: number, what: string, window: TimeWindow): void {
  if (values.length !== length) {
    throw new CouplingError(`${what} has ${values.length} values, but its mesh needs ${length}, ${during(window)}`);
  }
  for (let k = 0; k < values.length; k++) {
    if (Number.isFinite(values[k])) continue;
    throw new CouplingError(`${what} is ${values[k]} at node ${Math.floor(k / 3)}, ${during(window)}`);
  }
}

export function coupledInterface(
  fluid: FluidParticipant | undefined,
  structures: readonly StructureParticipant[],
  { fluidSteps, structureSteps }: { fluidSteps: number; structureSteps: number },
): CoupledInterface {
  let size = 0;
  const sides = structures.map((structure) => {
    const { length } = structure.mesh.positions;
    const loads: Loads = { force: new Float64Array(length) };
    size += length;
    return { structure, from: size - length, to: size, surface: restingMotion(length), loads };
  });
  const surfaces = sides.map((side) => side.surface);
  const everyone = fluid ? [...structures, fluid] : structures;

  return {
    size,
    get soundSpeed(): number {
      return fluid?.soundSpeed ?? Infinity;
    },
    nameAt(index): string {
      const { structure, from } = sides.find(({ to }) => index < to) ?? sides[0];
      const node = Math.floor((index - from) / 3);
      const [x, y, z] = structure.mesh.positions.subarray(3 * node, 3 * node + 3);
      // In two dimensions a node lies on the edge of a strip, and stands for the point in the slice.
      const position = [x, fluid?.dimensions === 2 ? (fluid.midWidth ?? y) : y, z].map((it) =>
        Number(it.toPrecision(4)),
      );
      return `structure "${structure.name}" at [${position.join(', ')}]`;
    },
    readMotion(into): void {
      for (const { structure, from } of sides) copyMotion(structure.motion(), into, from);
    },
    advanceFluid(window, { displacement, velocity }, force): void {
      if (!fluid) return;
      for (const { surface, from, to } of sides) {
        surface.displacement.set(displacement.subarray(from, to));
        surface.velocity.set(velocity.subarray(from, to));
      }
      const loads = fluid.advance(window, fluidSteps, surfaces);
      if (sides.length > 0 && loads.length < sides.length) {
        throw new CouplingError(
          `the fluid returned loads for ${loads.length} of ${sides.length} structures, ${during(window)}`,
        );
      }
      for (const [index, { structure, from, to }] of sides.entries()) {
        checkAnswer(loads[index].force, to - from, `the fluid's load on structure "${structure.name}"`, window);
        force.set(loads[index].force, from);
      }
    },
    advanceStructures: (window, force, into) =>
      allFinished(
        sides.map(async ({ structure, loads, from, to }) => {
          loads.force.set(force.subarray(from, to));
          const duration = window.duration / structureSteps;
          for (let step = 0; step < structureSteps; step++) {
            const motion = await structure.advance({ start: window.start + step * duration, duration }, loads);
            checkAnswer(motion.displacement, to - from, `the displacement of structure "${structure.name}"`, window);
            checkAnswer(motion.velocity, to - from, `the velocity of structure "${structure.name}"`, window);
            copyMotion(motion, into, from);
          }
        }),
      ),
    save: () => allFinished(everyone.map(async (participant) => participant.save())),
    restore: () => allFinished(everyone.map(async (participant) => participant.restore())),
    commit(): void {
      for (const participant of everyone) participant.commit?.();
    },
  };
}
