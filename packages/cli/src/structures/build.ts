import { createStructure, type Load, rectangleMesh, type Structure } from '@hydroflex/shell-fem';
import type { ModelStructure, Surroundings } from '../model.ts';
import { structureGrid } from './grid.ts';
import type { BuiltInSpec } from './schema.ts';

/** The entry of `structures` at `key` as a solver. Throws `StructureSetupError`. */
export async function buildSolver(
  spec: BuiltInSpec,
  _key: string,
  { input, walls, midWidth }: Surroundings,
): Promise<Structure> {
  const { gravity, dimensions } = input.data;
  return createStructure({
    ...spec,
    mesh: rectangleMesh(spec.mesh.rectangle),
    supports: spec.supports.map((support) => ({
      ...support,
      follow: walls.find((wall) => wall.name === support.follow)?.motion,
    })),
    loads: spec.loads as Load[],
    gravity,
    dimensions,
    midWidth,
  });
}

/** The entry at `key`, solved on this thread. */
export async function buildStructure(
  spec: BuiltInSpec,
  key: string,
  surroundings: Surroundings,
): Promise<ModelStructure> {
  const solver = await buildSolver(spec, key, surroundings);
  return {
    key,
    participant: solver,
    solver,
    displacementProbe: (at) => solver.displacementProbe(at),
    energy: () => solver.energy(),
    grid: () => structureGrid(solver.frame()),
  };
}
