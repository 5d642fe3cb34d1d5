import type { FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import { boundsOf, boxSurface, type Surface, subtract, type Vec3 } from '@hydroflex/geometry';
import type { Setup } from '../model.ts';
import { formatNumber, formatPoint } from '../output/format.ts';
import { axesOf, checkFills, isInside } from './fill-checks.ts';
import { checkImpacts } from './impact.ts';

/** Read as metres, a drawing in millimetres of anything larger than a particle spans more spacings than this. */
const MOST_SPACINGS = 1000;

function checkProbes({ input }: Setup, options: FluidOptions, { domain }: FluidPlan): void {
  input.data.probes.forEach(({ at, of }, index) => {
    if (!at || of || isInside(domain, at as Vec3, 1e-6 * options.spacing, axesOf(options))) return;
    const extent = `${formatPoint(domain.min)} to ${formatPoint(domain.max)}`;
    input.warn(`probes.${index}.at`, `is outside the domain, ${extent}, and will stay dry; move it, or give its unit`);
  });
}

function sizeOf({ positions }: Surface): number {
  const { min, max } = boundsOf(positions);
  return Math.max(...subtract(max, min));
}

function checkScales({ input, walls, fills, structures }: Setup, spacing: number): void {
  const { data } = input;
  const surfaces = [
    ...walls.map(({ surface }, k) => ({ key: `walls.${k}`, surface, spec: data.walls[k] })),
    ...fills.flatMap((fill, k) => {
      const surface = 'box' in fill ? boxSurface(fill.box) : 'surface' in fill && fill.surface;
      return surface ? { key: `fluid.fill.${k}`, surface, spec: data.fluid?.fill[k] } : [];
    }),
    ...structures.map(({ key, participant: { name, mesh } }) => {
      const spec = data.structures.find((entry) => entry.name === name);
      return { key: `${key}.mesh`, surface: mesh, spec: spec && 'mesh' in spec ? spec.mesh : undefined };
    }),
  ];
  for (const { key, surface, spec = {} } of surfaces.filter((it) => it.surface.triangles.length > 0)) {
    const { file, unit } = spec as { file?: string; unit?: string };
    const spacings = sizeOf(surface) / spacing;
    const found = `is ${formatNumber(spacings * spacing)} m across, or ${formatNumber(spacings)} particle spacings`;
    if (file !== undefined && unit === undefined && spacings > MOST_SPACINGS) {
      input.warn(key, `${found}; it is probably in millimetres: say so with "unit: mm", or confirm with "unit: m"`);
    } else if (spacings >= 10 * MOST_SPACINGS)
      input.warn(key, `${found}; check the spacing, and whether these numbers are millimetres`);
    else if (spacings < 0.5) input.warn(key, `${found}, which the fluid will hardly feel; check its unit`);
  }
}

function checkStep({ input }: Setup, { step, stepLimit }: FluidPlan): void {
  const given = input.data.time?.step;
  if (given === undefined || given <= stepLimit * (1 + 1e-9)) return;
  input.error(
    'time.step',
    `${formatNumber(given)} s is too long: the fluid is unstable above ${formatNumber(stepLimit)} s; ` +
      `give ${formatNumber(step)} s, or leave the step out (--set time.step=null) to have it chosen`,
  );
}

export function checkFluid(setup: Setup): void {
  // A mesh in millimetres may be the very reason why the fluid could not be planned.
  if (setup.input.data.fluid) checkScales(setup, setup.input.data.fluid.spacing);
  if (!setup.fluidSetup) return;
  const { options, plan } = setup.fluidSetup;
  checkStep(setup, plan);
  checkImpacts(setup, plan.soundSpeed);
  checkFills(setup, options, plan);
  checkProbes(setup, options, plan);
}
