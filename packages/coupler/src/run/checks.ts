/** A run refuses parts that do not fit before it starts, because most of them would finish with wrong numbers. */
import type { FluidParticipant, InterfaceMesh, StructureParticipant } from '../contracts.ts';
import { CouplingError } from '../errors.ts';
import { sliceFault } from '../interface-mesh.ts';
import type { Participants } from '../schemes/scheme.ts';
import type { RunOptions } from './types.ts';

/** A step may pass the fluid's limit by this fraction, which is rounding. */
const ROUNDING = 1e-9;

const label = ({ name }: { name: string }): string => `structure "${name}"`;
const rounded = (value: number): number => Number(value.toPrecision(4));

/** Throws `RangeError` for a time that would make the run endless, or would silently turn an output off. */
export function checkTimes({ step, end, probes, frames, checkpoints }: RunOptions<unknown, unknown>): void {
  for (const [name, value] of Object.entries({ step, end })) {
    if (!(value > 0 && value < Infinity)) throw new RangeError(`${name} must be a positive time, not ${value}`);
  }
  const intervals = {
    'probes.interval': probes ? probes.interval : 0,
    'frames.interval': frames ? frames.interval : 0,
    'checkpoints.interval': checkpoints?.interval ?? 0,
    'checkpoints.wallInterval': checkpoints?.wallInterval ?? 0,
  };
  for (const [name, value] of Object.entries(intervals)) {
    if (!(value >= 0)) throw new RangeError(`${name} must be a time of 0 s or more, not ${value}`);
  }
}

/** Throws `RangeError` if the fluid is unstable at the longest step that the run asks of it. */
export function checkStep(step: number, fluid?: FluidParticipant): void {
  const limit = fluid?.stepLimit ?? Infinity;
  if (step <= limit * (1 + ROUNDING)) return;
  throw new RangeError(
    `a step of ${rounded(step)} s is too long: the fluid is unstable above ${rounded(limit)} s. ` +
      "Give a shorter step, such as the fluid's plan.step. For a longer window, raise coupling.fluidSteps",
  );
}

function checkMesh(structure: StructureParticipant): void {
  const { positions, triangles } = structure.mesh;
  const refuse = (fault: string): never => {
    throw new CouplingError(`the mesh of ${label(structure)} ${fault}`);
  };
  if (positions.length % 3 !== 0) refuse(`has ${positions.length} coordinates, but each node needs three`);
  const nonFinite = positions.findIndex((value) => !Number.isFinite(value));
  if (nonFinite >= 0) refuse(`has the coordinate ${positions[nonFinite]} at node ${Math.floor(nonFinite / 3)}`);
  const stray = triangles.find((node) => 3 * node >= positions.length);
  if (stray !== undefined) refuse(`names node ${stray}, but has ${positions.length / 3} nodes, counted from 0`);
  for (const key of ['displacement', 'velocity'] as const) {
    const { length } = structure.motion()[key];
    if (length !== positions.length) refuse(`has ${positions.length} coordinates, but its ${key} has ${length}`);
  }
}

/** Forces are per metre in two dimensions, so a mixture is wrong by the width of the part. */
function checkDimensions(fluid: FluidParticipant, structure: StructureParticipant): void {
  const stated = [fluid.dimensions, structure.dimensions];
  if (!(stated.includes(2) && stated.includes(3))) return;
  throw new CouplingError(
    `${label(structure)} has ${structure.dimensions} dimensions, but the fluid has ${fluid.dimensions}. ` +
      'Create both with the same "dimensions"',
  );
}

const haveSameNodes = ({ positions: a }: InterfaceMesh, { positions: b }: InterfaceMesh): boolean =>
  a.length === b.length && a.every((value, k) => value === b[k]);

/** The fluid may know a surface by another name or at another place, so only its size and its order are compared. */
function checkWetSurfaces({ wetSurfaces }: FluidParticipant, structures: readonly StructureParticipant[]): void {
  if (!wetSurfaces) return;
  const names = (list: readonly { name: string }[]): string => list.map(({ name }) => `"${name}"`).join(', ') || 'none';
  const refuse = (fault: string): never => {
    throw new CouplingError(`${fault}. Give the fluid and the run the same structures, in the same order`);
  };
  const lists = `the fluid's structures are ${names(wetSurfaces)}, but the run's are ${names(structures)}`;
  if (wetSurfaces.length !== structures.length) refuse(lists);
  for (const [index, structure] of structures.entries()) {
    const { mesh } = wetSurfaces[index];
    if (haveSameNodes(mesh, structure.mesh)) continue;
    if (structures.some((other) => haveSameNodes(mesh, other.mesh))) refuse(lists);
    const [own, known] = [structure.mesh.positions.length / 3, mesh.positions.length / 3];
    if (own !== known) refuse(`${label(structure)} has ${own} nodes, but its surface in the fluid has ${known}`);
  }
}

/** A surface that misses the slice would never get wet. */
function checkSlice(midWidth: number, surface: Pick<StructureParticipant, 'name' | 'mesh'>): void {
  const fault = sliceFault(surface.mesh, midWidth);
  if (fault) throw new CouplingError(`${label(surface)} ${fault}`);
}

/** Throws `CouplingError` unless the participants fit together. What a participant does not state is not checked. */
export function checkParticipants({ fluid, structures = [] }: Participants): void {
  for (const [index, structure] of structures.entries()) {
    if (structures.indexOf(structure) < index) {
      throw new CouplingError(`${label(structure)} is listed twice, and would be advanced twice in each window`);
    }
    checkMesh(structure);
    if (fluid) checkDimensions(fluid, structure);
  }
  if (!fluid) return;
  checkWetSurfaces(fluid, structures);
  if (fluid.dimensions !== 2 || fluid.midWidth === undefined) return;
  for (const surface of fluid.wetSurfaces ?? structures) checkSlice(fluid.midWidth, surface);
}
