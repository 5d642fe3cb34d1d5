import { BUILT_IN_ELEMENTS } from '../elements/built-in.ts';
import type { CellMaterial, ElementType } from '../elements/element.ts';
import { insist } from '../errors.ts';
import { MATERIAL_MODEL_NAMES, MATERIAL_MODELS } from '../materials/built-in.ts';
import { lameConstants } from '../materials/hyperelastic.ts';
import { prepareMesh } from '../mesh/prepare.ts';
import { SHAPES } from '../mesh/shapes.ts';
import type { Damping, Material, StructureOptions } from '../types.ts';
import { Body } from './body.ts';

const isPositive = (value: number | undefined): boolean => Number.isFinite(value) && (value as number) > 0;

export function cellMaterialOf(material: Material, damping: Damping = {}): CellMaterial {
  const { young, poisson, density, model = 'neo-hookean' } = material;
  insist(isPositive(young), 'material.young', 'must be above zero');
  insist(poisson > -1 && poisson < 0.5, 'material.poisson', 'must be above -1 and below 0.5; for rubber, use 0.49');
  insist(isPositive(density), 'material.density', 'must be above zero');
  insist(Object.hasOwn(MATERIAL_MODELS, model), 'material.model', `must be one of ${MATERIAL_MODEL_NAMES.join(', ')}`);
  for (const [key, value = 0] of Object.entries(damping)) {
    insist(value === 0 || isPositive(value), `damping.${key}`, 'must be zero or more');
  }
  const [lambda, mu] = lameConstants(material);
  return { young, poisson, density, lambda, mu, model: MATERIAL_MODELS[model], retardation: damping.stiffness ?? 0 };
}

/** Refuses, with the reason, what is not an element type for a space of `dimensions`. */
export function checkElementType(type: ElementType, dimensions = 3): void {
  insist(typeof type?.name === 'string' && type.name !== '', 'element', 'an element type needs a name');
  insist(typeof type.create === 'function', 'element', `${type.name} needs a function create(cell)`);
  const shapes = Object.entries(SHAPES).filter(
    ([, { dimension }]) => dimension === dimensions || dimension === dimensions - 1,
  );
  const shape = shapes.find(([name]) => name === type.shape)?.[1];
  insist(
    shape !== undefined,
    'element',
    `the shape of ${type.name} must be one of ${shapes.map(([name]) => name).join(', ')}`,
  );
  const { rotatingNodes = [] } = type;
  const known =
    Array.isArray(rotatingNodes) &&
    rotatingNodes.every((node, k) => shape.parents[node] && rotatingNodes.indexOf(node) === k);
  insist(
    known,
    'element',
    `the rotatingNodes of ${type.name} must be different numbers from 0 to ${shape.parents.length - 1}`,
  );
  if (dimensions === 3 && type.planeStrain) checkElementType(type.planeStrain, 2);
}

function elementTypeOf({ element, dimensions, mesh }: StructureOptions): ElementType {
  const cells = SHAPES[mesh.shape];
  const solid = cells?.simplex ? 'solid-tet10' : 'solid-hex27';
  const wanted = element === 'solid' ? solid : (element ?? (cells?.dimension === 3 ? solid : 'shell-t6'));
  const type = typeof wanted === 'string' ? BUILT_IN_ELEMENTS.find(({ name }) => name === wanted) : wanted;
  const names = BUILT_IN_ELEMENTS.map(({ name }) => name).join(', ');
  insist(type !== undefined, 'element', `no element is named "${element}"; the built-in ones are ${names} and solid`);
  checkElementType(type);
  if (dimensions !== 2) return type;
  insist(type.planeStrain !== undefined, 'element', `${type.name} has no plane-strain form; use three dimensions`);
  return type.planeStrain;
}

/** Refuses constants that are not finite, which would otherwise pass for a load too large to carry. */
function checkNumbers({ gravity, initialVelocity, loads = [], supports = [] }: StructureOptions): void {
  const check = (option: string, value: unknown): void => {
    if (value === undefined || typeof value === 'function') return;
    if (option.endsWith('pressure')) insist(Number.isFinite(value), option, 'must be a finite number');
    else {
      const isVector = Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);
      insist(isVector, option, 'must be three finite numbers');
    }
  };
  check('gravity', gravity);
  for (const [key, value] of Object.entries(initialVelocity ?? {})) check(`initialVelocity.${key}`, value);
  for (const [index, { displacement }] of supports.entries()) check(`supports.${index}.displacement`, displacement);
  for (const [index, load] of loads.entries()) {
    for (const [key, value] of Object.entries(load)) if (key !== 'where') check(`loads.${index}.${key}`, value);
  }
}

/** Checks the options, and fills the mesh with elements. */
export function bodyOf(options: StructureOptions): Body {
  const { dimensions = 3, thickness, midWidth } = options;
  checkNumbers(options);
  const type = elementTypeOf(options);
  const material = cellMaterialOf(options.material, options.damping);
  const solid = SHAPES[type.shape].dimension === dimensions;
  insist(solid || isPositive(thickness), 'thickness', `${type.name} needs a thickness above zero, such as 4 mm`);
  return new Body(
    prepareMesh(options.mesh, type, dimensions, midWidth),
    type,
    solid ? 1 : (thickness as number),
    material,
  );
}
