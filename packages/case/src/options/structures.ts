import type { Dimension } from '@hydroflex/common/dimensions';
import { LIMITS } from '@hydroflex/common/limits';
import { suggest } from '@hydroflex/common/suggest';
import { workerEntry } from '@hydroflex/common/workers';
import { MeshFileError, readMesh, type Vec3 } from '@hydroflex/geometry';
import { transformMesh } from '@hydroflex/geometry/transform';
import {
  boxMesh,
  type ElementType,
  type Load,
  type Mesh,
  meshOf,
  rectangleMesh,
  type StructureOptions,
  StructureSetupError,
  type Support,
  type Varying,
  type Where,
} from '@hydroflex/shell-fem';
import type { BuiltInStructure } from '@hydroflex/simulation/options';
import { type StructureThread, startStructureThread } from '@hydroflex/simulation/threads/structure-thread';
import type { CaseFile } from '../case-file.ts';
import type { Case } from '../schema/case.ts';
import type { BuiltInSpec } from '../schema/structures.ts';
import type { TimeValue } from '../schema/time-value.ts';
import { unitFactor } from '../units.ts';
import { elementTypesOf } from './plugins.ts';
import type { Surroundings } from './surroundings.ts';
import { timeFunction } from './time-function.ts';

/** All that a thread needs to build one structure of a case. */
export interface StructureRecipe {
  readonly data: Case;
  readonly path: string;
  readonly spec: BuiltInSpec;
  readonly key: string;
  readonly midWidth?: number;
}

function varying(input: CaseFile, key: string, spec: TimeValue, dimension: Dimension): Varying<number> {
  return typeof spec === 'number' ? spec : timeFunction(input, key, spec, dimension);
}

function varyingVector(input: CaseFile, key: string, specs: readonly TimeValue[], dimension: Dimension): Varying<Vec3> {
  if (specs.every((spec) => typeof spec === 'number')) return specs as Vec3;
  const isStatic = input.data.analysis.type === 'static';
  const [x, y, z] = specs.map((spec, axis) => {
    const value = varying(input, `${key}.${axis}`, spec, dimension);
    // A number beside an expression still grows with the load factor.
    return typeof value === 'number' ? (time: number) => (isStatic ? time * value : value) : value;
  });
  return (time) => [x(time), y(time), z(time)];
}

function loadOf(
  input: CaseFile,
  key: string,
  { force, moment, pressure, ...spec }: BuiltInSpec['loads'][number],
): Load {
  const where = spec.where as Where;
  if (force) return { where, force: varyingVector(input, `${key}.force`, force, 'force') };
  if (moment) return { where, moment: varyingVector(input, `${key}.moment`, moment, 'moment') };
  return { where, pressure: varying(input, `${key}.pressure`, pressure as TimeValue, 'pressure') };
}

function supportOf({ input, walls }: Surroundings, key: string, spec: BuiltInSpec['supports'][number]): Support {
  return {
    ...spec,
    follow: walls.find((wall) => wall.name === spec.follow)?.motion,
    displacement: spec.displacement && varyingVector(input, `${key}.displacement`, spec.displacement, 'length'),
  };
}

async function elementOf(input: CaseFile, name?: string): Promise<ElementType | string | undefined> {
  const types = await elementTypesOf(input);
  if (name === undefined || name === 'solid') return name;
  const type = types.find((candidate) => candidate.name === name);
  if (type) return type;
  const names = [...types.map((each) => each.name), 'solid'];
  throw new StructureSetupError('element', `no element is named "${name}"; ${suggest(name, names, 'the elements')}`);
}

function buildMesh(
  input: CaseFile,
  { rectangle, box, file, unit = 'm', transform }: BuiltInSpec['mesh'],
  element?: ElementType | string,
): Mesh {
  if (rectangle) return rectangleMesh(rectangle);
  if (box)
    return boxMesh(box, typeof element === 'object' && element.shape.startsWith('tetra') ? 'tetrahedra' : 'hexahedra');
  try {
    const mesh = readMesh(input.read(file as string, LIMITS.meshBytes));
    return meshOf(transformMesh(mesh, unitFactor(unit, 'length'), transform));
  } catch (error) {
    throw error instanceof MeshFileError ? new StructureSetupError('mesh.file', `${file}: ${error.message}`) : error;
  }
}

async function optionsOf(spec: BuiltInSpec, key: string, surroundings: Surroundings): Promise<StructureOptions> {
  const { input, midWidth } = surroundings;
  const { gravity, dimensions, analysis } = input.data;
  const element = await elementOf(input, spec.element);
  return {
    ...spec,
    element,
    mesh: buildMesh(input, spec.mesh, element),
    supports: spec.supports.map((support, k) => supportOf(surroundings, `${key}.supports.${k}`, support)),
    loads: spec.loads.map((load, k) => loadOf(input, `${key}.loads.${k}`, load)),
    start: analysis.type === 'static' ? undefined : analysis.start,
    integrator: analysis.type === 'dynamic' ? analysis.integrator : undefined,
    inFluid: input.data.fluid !== undefined,
    gravity,
    dimensions,
    midWidth,
  };
}

/** Starts a thread that builds one structure of a case, and answers calls to it. */
export const threadOf = (recipe: StructureRecipe): StructureThread =>
  startStructureThread(workerEntry('structure', import.meta.url), recipe.spec.name, recipe);

/** The options of the built-in structure at `key`. Throws `StructureSetupError`. */
export async function builtInStructureOf(
  spec: BuiltInSpec,
  key: string,
  surroundings: Surroundings,
): Promise<BuiltInStructure> {
  const { input, midWidth } = surroundings;
  return {
    key,
    options: await optionsOf(spec, key, surroundings),
    startThread: () => threadOf({ data: input.data, path: input.path, spec, key, midWidth }),
  };
}
