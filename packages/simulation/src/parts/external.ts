import { InputError, messageOf } from '@hydroflex/common/errors';
import {
  type ConnectionOptions,
  connectStructure,
  type RemoteStructure,
  type StructureParticipant,
} from '@hydroflex/coupler';
import { extrudeSection } from '@hydroflex/coupler/cross-section';
import { areaFault, isCrossSection, sliceFault } from '@hydroflex/coupler/interface-mesh';
import { add, cross, indexSurface, length, pointAt, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import type { Context, ModelStructure } from '../model.ts';
import type { ExternalStructure } from '../options.ts';
import { surfaceGrid } from './grids.ts';

/** The secret stays out of case files, which are shared, and out of command lines, which other users can see. */
export const sharedToken = (): string | undefined => process.env.HYDROFLEX_TOKEN || undefined;

/** Interpolates linearly at the nearest point of the wet surface, for a solver that answers no probes. */
function surfaceProbe(structure: RemoteStructure, at: Vec3): () => Vec3 {
  const { positions, triangles } = structure.mesh;
  const nearest = indexSurface(structure.mesh).closestPoint(at);
  if (!nearest) throw new InputError(`the surface of "${structure.name}" has no area`);
  const nodes = [0, 1, 2].map((corner) => triangles[3 * nearest.triangle + corner]);
  const spokes = nodes.map((node) => subtract(pointAt(positions, node), nearest.point));
  const areas = nodes.map((_, corner) => length(cross(spokes[(corner + 1) % 3], spokes[(corner + 2) % 3])));
  const total = areas[0] + areas[1] + areas[2];
  return () => {
    const { displacement } = structure.motion();
    return nodes.map((node, corner) => scale(pointAt(displacement, node), areas[corner] / total)).reduce(add);
  };
}

/** Records an error or a warning for each capability that the case needs and the solver lacks. */
function checkCapabilities(structure: RemoteStructure, key: string, { options, diagnostics }: Context): void {
  const lacks = (capability: string): boolean => !structure.capabilities.includes(capability);
  const solver = `the solver of "${structure.name}" (${structure.solver})`;
  if (options.coupling.scheme === 'implicit' && lacks('restore'))
    diagnostics.error('coupling.scheme', `${solver} cannot repeat a window; use serial`);
  const energyProbe = options.probes.findIndex(({ type }) => type === 'energy');
  if (energyProbe >= 0 && lacks('energy')) {
    diagnostics.error(`probes.${energyProbe}.type`, `${solver} reports no energy; remove this probe`);
  }
  if (lacks('checkpoint'))
    diagnostics.warn(`${key}.external`, `${solver} takes no checkpoints, so --resume will start over`);
}

/** The structure as the fluid meets it. Throws `InputError` if its mesh could never get wet. */
function wetted(structure: RemoteStructure, midWidth?: number): StructureParticipant {
  const { mesh, solver } = structure;
  const refuseIf = (fault?: string): void => {
    if (fault) throw new InputError(`the mesh that the solver (${solver}) sent ${fault}`);
  };
  refuseIf(areaFault(mesh));
  if (midWidth === undefined) return structure;
  if (isCrossSection(mesh)) return extrudeSection(structure, midWidth);
  refuseIf(sliceFault(mesh, midWidth));
  return structure;
}

/** How a run watches and ends its waits for external solvers. */
export interface WaitControl extends Pick<ConnectionOptions, 'onSlow' | 'signal'> {
  /** This is called when an external solver has not started yet. */
  readonly onWait?: (address: string) => void;
}

/** Connects to an external solver, and waits for it if it has not started yet. */
export async function connectExternal(
  context: Context,
  { key, name, external, timeout, solveTimeout }: ExternalStructure,
  { onWait, onSlow, signal }: WaitControl,
): Promise<ModelStructure> {
  const { dimensions, gravity } = context.options;
  const midWidth = dimensions === 2 ? context.options.midWidth : undefined;
  const structure = await connectStructure(
    external,
    { name, dimensions, gravity, midWidth },
    { timeout, solveTimeout, token: sharedToken(), onWait: () => onWait?.(external), onSlow, signal },
  );
  let participant: StructureParticipant;
  try {
    participant = wetted(structure, midWidth);
  } catch (error) {
    await structure.abort(messageOf(error));
    throw error;
  }
  checkCapabilities(structure, key, context);
  return {
    key,
    participant,
    displacementProbe: (at) =>
      structure.capabilities.includes('probe') ? () => structure.displacementAt(at) : surfaceProbe(structure, at),
    energy: () => structure.energy(),
    grid: () => surfaceGrid(structure),
  };
}
