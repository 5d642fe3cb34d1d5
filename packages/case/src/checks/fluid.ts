import { formatNumber } from '@hydroflex/common/format';
import type { FluidPlan } from '@hydroflex/fluid-mps';
import { boundsOf, boxSurface, type Surface, subtract } from '@hydroflex/geometry';
import { impactSpeed } from '@hydroflex/simulation/parts/impact';
import type { CaseSetup } from '../case-setup.ts';
import { checkFills } from './fills.ts';

/** Read as metres, a drawing in millimetres of anything larger than a particle spans more spacings than this. */
const MOST_SPACINGS = 1000;

function sizeOf({ positions }: Surface): number {
  const { min, max } = boundsOf(positions);
  return Math.max(...subtract(max, min));
}

function checkScales({ input, walls, fills, structures }: CaseSetup, spacing: number): void {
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

function checkStep({ input }: CaseSetup, { step, stepLimit }: FluidPlan): void {
  const given = input.data.time?.step;
  if (given === undefined || given <= stepLimit * (1 + 1e-9)) return;
  input.error(
    'time.step',
    `${formatNumber(given)} s is too long: the fluid is unstable above ${formatNumber(stepLimit)} s; ` +
      `give ${formatNumber(step)} s, or leave the step out (--set time.step=null) to have it chosen`,
  );
}

/** Above this Mach number, a structure compresses the water that it should push aside. */
const MOST_MACH = 0.2;

function checkImpacts(setup: CaseSetup, soundSpeed: number): void {
  if (setup.input.data.fluid?.soundSpeed === undefined) return;
  for (const structure of setup.structures) {
    const speed = impactSpeed(setup.options, structure);
    if (speed <= MOST_MACH * soundSpeed) continue;
    setup.input.warn(
      structure.key,
      `may meet the water at ${formatNumber(speed, 2)} m/s, too fast for a sound speed of ${formatNumber(soundSpeed)} m/s; ` +
        `set fluid.soundSpeed to ${formatNumber(10 * speed, 2)}, or leave it out`,
    );
  }
}

export function checkFluid(setup: CaseSetup): void {
  // A mesh in millimetres may be the very reason why the fluid could not be planned.
  if (setup.input.data.fluid) checkScales(setup, setup.input.data.fluid.spacing);
  if (!setup.fluidSetup) return;
  const { options, plan } = setup.fluidSetup;
  checkStep(setup, plan);
  checkImpacts(setup, plan.soundSpeed);
  checkFills(setup, options, plan);
}
