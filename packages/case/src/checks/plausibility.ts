// Values that fit the schema, but that no engineer means. Most are in another unit than SI.
import { formatNumber } from '@hydroflex/common/format';
import { boundsOf, length, subtract } from '@hydroflex/geometry';
import type { CaseFile } from '../case-file.ts';
import type { CaseSetup } from '../case-setup.ts';
import type { BuiltInSpec } from '../schema/structures.ts';

/** Diamond has the highest modulus and speed of sound, and osmium the highest density. */
const MOST = { young: 1.3e12, soundSpeed: 20_000, density: 23_000 };
/** No foam that bears a load is lighter, kg/m³. A density in g/cm³ is nearly always below it. */
const LEAST_SOLID_DENSITY = 10;
/** Gases are more viscous than this, m²/s, and common liquids less. */
const LEAST_GAS_VISCOSITY = 5e-6;
/** Shell theory has lost its meaning long before the thickness is this fraction of the span. */
const MOST_THICKNESS = 0.3;
const GRAVITY_IN = { 'ft/s^2': 32.2, 'in/s^2': 386, 'cm/s^2': 981, 'mm/s^2': 9810 };

const isWithin = (value: number, low: number, high: number): boolean => value >= low && value <= high;

/** Tells whether gravity is the Earth's, which suggests real materials. A dimensionless benchmark has another. */
const isOnEarth = ({ data }: CaseFile): boolean => isWithin(length(data.gravity), 9.7, 9.95);

function warnOfDensity(input: CaseFile, key: string, density: number, problem: string): void {
  const example = density < 23 && density > 0.01 ? `${formatNumber(density)} g/cm^3` : '7850 kg/m^3';
  input.warn(key, `is ${formatNumber(density)} kg/m^3, ${problem}; give its unit, as in "${example}"`);
}

function checkSolidDensity(input: CaseFile, key: string, density: number, young = 0): void {
  if (density > MOST.density) warnOfDensity(input, key, density, 'denser than any material');
  else if (density < LEAST_SOLID_DENSITY && isOnEarth(input)) warnOfDensity(input, key, density, 'as light as a gas');
  else if (young <= MOST.young && Math.sqrt(young / density) > MOST.soundSpeed)
    warnOfDensity(input, key, density, 'too light for any material of this stiffness');
}

/**
 * Returns the least plausible modulus for a density, Pa. The ranges are steel, minerals and metals, gels, and foams.
 */
function leastYoung(density: number): number {
  if (isWithin(density, 7600, 8100)) return 1e9;
  if (density >= 1500) return 3e5;
  return density >= 100 ? 2e4 : 0.1 * density;
}

function checkMaterial(input: CaseFile, key: string, { young, density }: BuiltInSpec['material']): void {
  const found = `is ${formatNumber(young)} Pa`;
  const remedy = 'check its unit, as in "210 GPa" or "3.5 MPa"';
  if (young > MOST.young) input.warn(`${key}.young`, `${found}, stiffer than diamond; ${remedy}`);
  else if (young < leastYoung(density))
    input.warn(`${key}.young`, `${found}, far too soft for a solid of ${formatNumber(density)} kg/m^3; ${remedy}`);
  const hasWeightOrInertia = input.data.analysis.type !== 'static' || length(input.data.gravity) > 0;
  if (hasWeightOrInertia) checkSolidDensity(input, `${key}.density`, density, young);
}

function checkThickness({ input, structures }: CaseSetup, key: string, thickness: number): void {
  const mesh = structures.find((structure) => structure.key === key)?.participant.mesh;
  if (!mesh) return;
  const { min, max } = boundsOf(mesh.positions);
  const [x, y, z] = subtract(max, min);
  const span = Math.max(x, input.data.dimensions === 2 ? 0 : y, z);
  const found = `is ${formatNumber(thickness)} m, on a shell that is ${formatNumber(span)} m long`;
  if (thickness > MOST_THICKNESS * span)
    input.warn(`${key}.thickness`, `${found}; give its unit, as in "4 mm", or mesh so thick a part as a solid`);
  else if (thickness < 1e-6 * span) input.warn(`${key}.thickness`, `${found}; check its unit`);
}

function checkLiquid(
  input: CaseFile,
  key: string,
  given: Liquid,
  { density, kinematicViscosity }: Required<Liquid>,
): void {
  const isAir = isWithin(density, 1.1, 1.3) || kinematicViscosity > LEAST_GAS_VISCOSITY;
  const isWaterInTonnes = isWithin(density, 0.99, 1.04) && density !== 1;
  if (given.density !== undefined) {
    const warn = (problem: string): void => warnOfDensity(input, `${key}.density`, density, problem);
    if (density > MOST.density) warn('denser than any material');
    else if (!isAir && (isWaterInTonnes || (density < 14 && isOnEarth(input)))) warn('as light as a gas');
    else if (isOnEarth(input) && isWithin(density, 62, 64.5)) warn("which is water's density in lb/ft^3");
    else if (isOnEarth(input) && isWithin(density, 9750, 10_100)) warn("which is water's weight in N/m^3");
  }
  // A laminar benchmark also chooses round numbers, but has a periodic or porous flow, or gravity of its own.
  const { periodic, porous } = input.data.fluid ?? {};
  const isBenchmark =
    density === 1000 && (!isOnEarth(input) || (kinematicViscosity === 1e-3 && !!(periodic ?? porous)));
  const isRealWater = isWithin(density, 990, 1035) && !isBenchmark;
  if (given.kinematicViscosity === undefined || !isRealWater) return;
  const found = `is ${formatNumber(kinematicViscosity)} m^2/s, which is water's`;
  const remedy = 'its kinematic viscosity is about 1e-6 m^2/s, or "1 cSt"';
  if (isWithin(kinematicViscosity, 0.79e-3, 1.8e-3))
    input.warn(`${key}.kinematicViscosity`, `${found} dynamic viscosity in Pa s; ${remedy}`);
  else if (isWithin(kinematicViscosity, 0.79, 1.8))
    input.warn(`${key}.kinematicViscosity`, `${found} viscosity in cSt or cP; ${remedy}`);
}

interface Liquid {
  readonly density?: number;
  readonly kinematicViscosity?: number;
}

function checkLiquids(input: CaseFile): void {
  const { fluid } = input.data;
  if (!fluid) return;
  const check = (key: string, given: Liquid): void => checkLiquid(input, key, given, { ...fluid, ...given });
  check('fluid', fluid);
  for (const [k, fill] of fluid.fill.entries()) check(`fluid.fill.${k}`, fill);
  for (const [k, inlet] of fluid.inlets?.entries() ?? []) check(`fluid.inlets.${k}`, inlet);
}

function checkGravity(input: CaseFile): void {
  const { gravity } = input.data;
  const size = length(gravity);
  const [unit] = Object.entries(GRAVITY_IN).find(([, value]) => Math.abs(size / value - 1) < 0.007) ?? [];
  if (unit) input.warn('gravity', `is ${formatNumber(size)} m/s^2, which is the Earth's in ${unit}; give that unit`);
  if (/(^|,)-?9,8\d*(,|$)/.test(gravity.join()))
    input.warn('gravity', `has the components ${gravity.join(', ')}; if that is a decimal comma, write a point`);
}

/** An angle was meant in degrees if it is a round number of 2 rad or more, or is more than a full turn. */
const isInDegrees = (size: number): boolean => (size >= 2 && Number.isInteger(2 * size)) || size > 2 * Math.PI + 1e-3;

/** Looks at every fixed angle below `key`. */
function checkAngles(input: CaseFile, key: string, value: unknown): void {
  if (typeof value === 'object' && value !== null) {
    for (const [name, inner] of Object.entries(value)) checkAngles(input, key ? `${key}.${name}` : name, inner);
  } else if (typeof value === 'number' && /angle$/i.test(key) && isInDegrees(Math.abs(value))) {
    const degrees = formatNumber((value * 180) / Math.PI);
    input.warn(key, `is ${value} rad, or ${degrees} degrees; for degrees write "${value} deg"`);
  }
}

export function checkPlausibility(setup: CaseSetup): void {
  const { input } = setup;
  for (const [index, spec] of input.data.structures.entries()) {
    if ('external' in spec) continue;
    checkMaterial(input, `structures.${index}.material`, spec.material);
    if (spec.thickness !== undefined) checkThickness(setup, `structures.${index}`, spec.thickness);
  }
  for (const [index, { density }] of input.data.bodies?.entries() ?? []) {
    if (density !== undefined) checkSolidDensity(input, `bodies.${index}.density`, density);
  }
  checkLiquids(input);
  checkGravity(input);
  checkAngles(input, '', input.data);
}
