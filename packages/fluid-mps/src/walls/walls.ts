// All the walls and wet surfaces of a fluid, as the kernels' bodies.
import { scale, type Vec3 } from '@hydroflex/geometry';
import { Body, bodyArrayBytes, writeBody, writeVectors } from '@hydroflex/geometry/body';
import { Setting } from '../../kernels/layout.ts';
import { inwardPeriods } from '../borders/periodic.ts';
import type { Setup } from '../setup/plan.ts';
import type { Machine } from '../solver/machine.ts';
import type { Units } from '../solver/units.ts';
import { type FlexibleWall, flexibleBytes, flexibleWall } from './flexible.ts';
import { type MovingWall, movingWall } from './rigid.ts';
import { tiled, type WallMesh, wallMeshOf } from './wall-mesh.ts';

export interface Walls {
  readonly moving: readonly MovingWall[];
  readonly flexible: readonly FlexibleWall[];
  /** x, y, z per body since the start, in the kernels' units. */
  readonly impulses: Float64Array;
  impulseOn(name: string): Vec3;
}

/** Returns the meshes of the walls, and then those of the structures. */
export function wallMeshesOf({ options, dimensions }: Setup, units: Units): WallMesh[] {
  const { walls = [], structures = [] } = options;
  const surfaces = [...walls.map(({ surface }) => surface), ...structures.map(({ mesh }) => mesh)];
  return surfaces.map((surface) => inwardPeriods(options, units).reduce(tiled, wallMeshOf(surface, units, dimensions)));
}

export const wallBytes = (wallMeshes: readonly WallMesh[]): number =>
  wallMeshes.reduce((sum, wallMesh) => sum + Body.Size + bodyArrayBytes(wallMesh) + flexibleBytes(wallMesh) + 256, 256);

export function createWalls(machine: Machine, setup: Setup, units: Units, wallMeshes: readonly WallMesh[]): Walls {
  const { walls = [], structures = [] } = setup.options;
  const bodies = machine.allocate(wallMeshes.length * Body.Size);
  const totals = machine.allocate(24 * wallMeshes.length);
  machine.setWord(Setting.Bodies, bodies);
  machine.setWord(Setting.BodyCount, wallMeshes.length);
  machine.setWord(Setting.BodyImpulses, totals);
  const moving: MovingWall[] = [];
  const flexible: FlexibleWall[] = [];
  for (const [index, wallMesh] of wallMeshes.entries()) {
    const body = bodies + index * Body.Size;
    const wall = walls.at(index);
    writeBody(machine, body, machine.allocate(bodyArrayBytes(wallMesh)), wallMesh);
    units.track(() =>
      writeVectors(machine, body + Body.ApparentGravity + 48, scale(setup.gravity, units.time / units.speed)),
    );
    machine.words[(body + Body.NoSlip) / 4] = wall?.slip === 'free' ? 0 : 1;
    if (!wall) flexible.push(flexibleWall(machine, units, body, wallMesh, structures[index - walls.length]));
    else if (wall.motion) moving.push(movingWall(machine, units, body, wallMesh, wall.motion, wall.name));
    machine.kernels.updateNormals(body);
    machine.kernels.refit(body);
    machine.kernels.markFeatureEdges(body);
  }
  for (const wall of moving) wall.standAt(0);

  const names = [...walls, ...structures].map(({ name }) => name);
  const impulses = machine.doubles.subarray(totals / 8, totals / 8 + 3 * wallMeshes.length);
  return {
    moving,
    flexible,
    impulses,
    impulseOn(name) {
      const at = 3 * names.indexOf(name);
      if (at < 0) throw new RangeError(`No wall or structure is named "${name}"; there are: ${names.join(', ')}`);
      return scale([impulses[at], impulses[at + 1], impulses[at + 2]], units.mass * units.speed);
    },
  };
}
