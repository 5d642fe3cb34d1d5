import type { FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import {
  type Box,
  boundsOf,
  cross,
  dot,
  length,
  perAxis,
  pointAt,
  type Surface,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import type { Setup } from '../model.ts';
import { formatNumber, formatPoint } from '../output/format.ts';

/** Read as metres, a drawing in millimetres of anything larger than a particle spans more spacings than this. */
const MOST_SPACINGS = 1000;

/** Whether the ray from `from` along `direction` meets a triangle, edges included (Möller and Trumbore 1997). */
function meets({ positions, triangles }: Surface, from: Vec3, direction: Vec3): boolean {
  for (let at = 0; at < triangles.length; at += 3) {
    const corner = pointAt(positions, triangles[at]);
    const [u, v] = [1, 2].map((k) => subtract(pointAt(positions, triangles[at + k]), corner));
    const [offset, across] = [subtract(from, corner), cross(direction, v)];
    const [volume, turned] = [dot(u, across), cross(offset, u)];
    const [a, b] = [dot(offset, across) / volume, dot(direction, turned) / volume];
    if (a > -1e-9 && b > -1e-9 && a + b < 1 + 1e-9 && dot(v, turned) / volume > 0) return true;
  }
  return false;
}

const isInside = ({ min, max }: Box, point: Vec3, margin: number, axes: readonly number[]): boolean =>
  axes.every((axis) => point[axis] >= min[axis] - margin && point[axis] <= max[axis] + margin);

const axesOf = ({ dimensions }: FluidOptions): number[] => (dimensions === 2 ? [0, 2] : [0, 1, 2]);

/** The particles at the corners of a box. */
const cornersOf = ({ min, max }: Box, options: FluidOptions, { midWidth }: FluidPlan): Vec3[] =>
  Array.from({ length: 8 }, (_, corner) =>
    perAxis((axis) => {
      if (!axesOf(options).includes(axis)) return midWidth;
      return (corner >> axis) & 1 ? max[axis] - options.spacing / 2 : min[axis] + options.spacing / 2;
    }),
  );

function checkFills({ input, walls, structures }: Setup, options: FluidOptions, plan: FluidPlan): void {
  const { gravity } = input.data;
  const floors = [...walls.map(({ surface }) => surface), ...structures.map(({ participant }) => participant.mesh)];
  const tanks = input.data.walls.filter(({ box, solid }) => box && !solid);
  // A partner that `check` did not meet may be the floor.
  const canFall = length(gravity) > 0 && floors.length > 0 && structures.length >= input.data.structures.length;
  input.data.fluid?.fill.forEach(({ box }, index) => {
    if (!box) return;
    const corners = cornersOf(box, options, plan);
    const loose = canFall && corners.find((corner) => !floors.some((floor) => meets(floor, corner, gravity)));
    const pierced = tanks.find(({ box: tank }) => {
      const inside = corners.filter((corner) => isInside(tank as Box, corner, 0, axesOf(options))).length;
      return !tank?.open?.length && inside > 0 && inside < corners.length;
    });
    const [key, remedy] = [`fluid.fill.${index}`, 'compare the fill with the walls, and their units'];
    if (pierced) input.warn(key, `part of the fluid starts outside the wall "${pierced.name}"; ${remedy}`);
    else if (loose)
      input.warn(key, `the fluid at ${formatPoint(loose)} is outside any tank, with nothing below it; ${remedy}`);
  });
}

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
    ...fills.flatMap((fill, k) =>
      'surface' in fill ? { key: `fluid.fill.${k}`, ...fill, spec: data.fluid?.fill[k] } : [],
    ),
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
    } else if (spacings > 10 * MOST_SPACINGS)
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
  checkFills(setup, options, plan);
  checkProbes(setup, options, plan);
}
