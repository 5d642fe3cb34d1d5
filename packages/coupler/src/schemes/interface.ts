import type { FluidParticipant, Loads, Motion, StructureParticipant, TimeWindow } from '../contracts.ts';

/** Both solvers as maps between flat vectors, in which the nodes of all structures follow one another. */
export interface CoupledInterface {
  /** Three per node. */
  readonly size: number;
  /** Copies the structures' present motion. */
  readMotion(into: Motion): void;
  advanceFluid(window: TimeWindow, surface: Motion, force: Float64Array): void;
  /** Reads `force` before it returns, and writes `into` as the answers come. */
  advanceStructures(window: TimeWindow, force: Float64Array, into: Motion): Promise<void>;
  save(): Promise<void>;
  restore(): Promise<void>;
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
export async function allFinished(calls: readonly unknown[]): Promise<void> {
  for (const outcome of await Promise.allSettled(calls)) if (outcome.status === 'rejected') throw outcome.reason;
}

export function coupledInterface(
  fluid: FluidParticipant | undefined,
  structures: readonly StructureParticipant[],
  fluidSteps: number,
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
      for (const [index, { from }] of sides.entries()) force.set(loads[index].force, from);
    },
    advanceStructures: (window, force, into) =>
      allFinished(
        sides.map(async ({ structure, loads, from, to }) => {
          loads.force.set(force.subarray(from, to));
          copyMotion(await structure.advance(window, loads), into, from);
        }),
      ),
    save: () => allFinished(everyone.map(async (participant) => participant.save())),
    restore: () => allFinished(everyone.map(async (participant) => participant.restore())),
  };
}
