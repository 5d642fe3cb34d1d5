import type { Vec3 } from '@hydroflex/geometry';
import type { ElementType } from '../elements/element.ts';
import { moveState } from '../elements/state.ts';
import { boxMesh, rectangleMesh } from '../mesh/builders.ts';
import { SHAPES } from '../mesh/shapes.ts';
import type { Body, Configuration } from '../model/body.ts';
import { Model } from '../model/model.ts';
import type { Material, Mesh } from '../types.ts';

export const THICKNESS = 0.1;
export const DENSITY = 1000;

/** A trial checks one element type in two or three dimensions, with one material model. */
export interface Trial {
  readonly type: ElementType;
  readonly dimensions: 2 | 3;
  readonly model: Material['model'];
}

export const formOf = ({ type, dimensions }: Trial): ElementType =>
  dimensions === 2 ? (type.planeStrain as ElementType) : type;

export const isSolid = (trial: Trial): boolean => SHAPES[formOf(trial).shape].dimension === trial.dimensions;

/** Returns a unit square in the x–y plane, or a unit cube, of `n` cells along each axis. */
function unitMesh({ shape }: ElementType, n: number): Mesh {
  const { dimension, simplex } = SHAPES[shape];
  if (dimension === 3)
    return boxMesh({ min: [0, 0, 0], max: [1, 1, 1], divisions: [n, n, n] }, simplex ? 'tetrahedra' : 'hexahedra');
  const triangles = rectangleMesh({ origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0], divisions: [n, n] });
  const corners = Array.from({ length: n * n }, (_, cell) => cell + Math.floor(cell / n));
  if (simplex) return { ...triangles, shape: 'triangle3', cells: triangles.cells.filter((_, k) => k % 6 < 3) };
  return {
    ...triangles,
    shape: 'quad4',
    cells: Uint32Array.from(corners.flatMap((a) => [a, a + 1, a + n + 2, a + n + 1])),
  };
}

function modelOf({ type, dimensions, model }: Trial, mesh: Mesh, damping: number): Model {
  const material = { young: 1e6, poisson: 0.3, density: DENSITY, model };
  const supports = [{ where: 'boundary', fix: 'all' }] as const;
  return new Model({
    name: 'specimen',
    element: type,
    mesh,
    thickness: THICKNESS,
    material,
    damping: { stiffness: damping },
    supports,
    dimensions,
  });
}

/** Returns the unit square or cube, held all round, with its inner corners out of place by `distortion`. */
export function patchOf(trial: Trial, distortion: number): Model {
  const mesh = unitMesh(trial.type, 2);
  const isInner = (value: number): boolean => value === 0.5;
  // In a slice, the section must stay the same at every y.
  const shift = (k: number): number => (trial.dimensions === 2 && k % 3 === 1 ? 0 : distortion * [1, -0.7, 0.4][k % 3]);
  const positions = mesh.positions.map((value, k, all) => {
    const across = [0, 1, 2].filter((axis) => all[k - (k % 3) + axis] % 1 !== 0).length;
    return isInner(value) ? value + shift(k) * (trial.dimensions === 2 ? 1 : across / 2) : value;
  });
  return modelOf(trial, { ...mesh, positions }, 0);
}

/** Returns a free body of one skewed cell. */
export function singleCellOf(trial: Trial, damping = 0): Body {
  const mesh = unitMesh(trial.type, 1);
  const positions = mesh.positions.map((value, k, all) =>
    k % 3 === 0 ? value * (1.2 + 0.2 * all[k + 2]) + 0.1 * all[k + 2] : value,
  );
  return modelOf(trial, { ...mesh, positions }, damping).body;
}

/** Returns the state of rest, moved by a displacement and a Rodrigues vector that are functions of the position. */
export function deformed(
  body: Body,
  displacement: (at: Vec3) => Vec3,
  rotationIncrement: (at: Vec3) => Vec3,
): Configuration {
  const step = new Float64Array(body.size);
  body.rotationBlock.forEach((block, node) => {
    const at = [...body.mesh.positions.subarray(3 * node, 3 * node + 3)] as unknown as Vec3;
    step.set(displacement(at), 3 * node);
    if (block >= 0) step.set(rotationIncrement(at), 3 * block);
  });
  const state = body.atRest();
  moveState(state, step, 0, state);
  return state;
}
