import { BUILT_IN_ELEMENTS } from '../elements/built-in.ts';
import type { CellMaterial, ElementType } from '../elements/element.ts';
import { StructureSetupError } from '../errors.ts';
import { lameConstants } from '../materials/hyperelastic.ts';
import { neoHookean } from '../materials/neo-hookean.ts';
import { saintVenantKirchhoff } from '../materials/saint-venant-kirchhoff.ts';
import { prepareMesh } from '../mesh/prepare.ts';
import { SHAPES } from '../mesh/shapes.ts';
import type { Damping, Material, StructureOptions } from '../types.ts';
import { Body } from './body.ts';

const MODELS = { 'neo-hookean': neoHookean, 'saint-venant-kirchhoff': saintVenantKirchhoff };

export function insist(holds: boolean, option: string, message: string): asserts holds {
  if (!holds) throw new StructureSetupError(option, message);
}

const isPositive = (value: number | undefined): boolean => Number.isFinite(value) && (value as number) > 0;

export function cellMaterialOf(material: Material, damping: Damping = {}): CellMaterial {
  const { young, poisson, density, model = 'neo-hookean' } = material;
  insist(isPositive(young), 'material.young', 'must be above zero');
  insist(poisson > -1 && poisson < 0.5, 'material.poisson', 'must be above -1 and below 0.5; for rubber, use 0.49');
  insist(isPositive(density), 'material.density', 'must be above zero');
  insist(Object.hasOwn(MODELS, model), 'material.model', `must be one of ${Object.keys(MODELS).join(', ')}`);
  for (const [key, value = 0] of Object.entries(damping)) {
    insist(value === 0 || isPositive(value), `damping.${key}`, 'must be zero or more');
  }
  const [lambda, mu] = lameConstants(material);
  return { young, poisson, density, lambda, mu, model: MODELS[model], retardation: damping.stiffness ?? 0 };
}

function elementTypeOf({ element = 'shell-t6', dimensions }: StructureOptions): ElementType {
  const type = typeof element === 'string' ? BUILT_IN_ELEMENTS.find(({ name }) => name === element) : element;
  const names = BUILT_IN_ELEMENTS.map(({ name }) => name).join(', ');
  insist(type !== undefined, 'element', `no element is named "${element}"; the built-in ones are ${names}`);
  if (dimensions !== 2) return type;
  insist(type.planeStrain !== undefined, 'element', `${type.name} has no plane-strain form; use three dimensions`);
  return type.planeStrain;
}

/** Checks the options, and fills the mesh with elements. */
export function bodyOf(options: StructureOptions): Body {
  const { dimensions = 3, thickness, midWidth } = options;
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
