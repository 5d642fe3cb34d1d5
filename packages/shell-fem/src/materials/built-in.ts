import type { Hyperelastic } from './hyperelastic.ts';
import { neoHookean } from './neo-hookean.ts';
import { saintVenantKirchhoff } from './saint-venant-kirchhoff.ts';

/**
 * The material models, by the name that a case gives as `material.model`. To add one, write a `Hyperelastic` in a file
 * of this folder and enter it here. The options' type, their check, `checkElement` and the tests all read this list.
 */
export const MATERIAL_MODELS = {
  'neo-hookean': neoHookean,
  'saint-venant-kirchhoff': saintVenantKirchhoff,
} satisfies Record<string, Hyperelastic>;

/** The name of a built-in material model. */
export type MaterialModelName = keyof typeof MATERIAL_MODELS;

export const MATERIAL_MODEL_NAMES = Object.keys(MATERIAL_MODELS) as MaterialModelName[];
