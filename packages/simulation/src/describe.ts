// The sizes of a set-up in words, for `check`, the start of a run and the preview.
import { type Fact, formatBytes, formatCount, formatNumber, formatPoint } from '@hydroflex/common/format';
import type { FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import type { Setup } from './model.ts';
import { bodiesOf } from './parts/body.ts';

/** In two dimensions the domain has no width, so its corners are given in the slice. */
export const describeDomain = ({ dimensions }: FluidOptions, { domain, midWidth }: FluidPlan): string =>
  [domain.min, domain.max].map(([x, y, z]) => formatPoint([x, dimensions === 2 ? midWidth : y, z])).join(' to ');

function inflowFacts({ options, plan: { forecast } }: NonNullable<Setup['fluidSetup']>): Fact[] {
  if (!forecast?.admitted) return [];
  const { admitted, particles, memoryBytes } = forecast;
  const bound = options.outlets?.some(({ velocity }) => !velocity) ? 'at most' : 'about';
  const held = `${bound} ${formatCount(particles, 'particle')}, in ${formatBytes(memoryBytes)}`;
  return [['inflow', `${formatCount(admitted, 'particle')} by the end, when the fluid has ${held}`]];
}

function fluidFacts({ fluidSetup, options: { walls } }: Setup): Fact[] {
  if (!fluidSetup) return [];
  const { options, plan } = fluidSetup;
  const [triangles, kept] = [walls, options.walls ?? []].map((list) =>
    list.reduce((sum, { surface }) => sum + surface.triangles.length / 3, 0),
  );
  const simplified = kept < triangles ? `, simplified to ${formatCount(kept, 'triangle')}` : '';
  const particles = `${formatCount(plan.particles, 'particle')} in ${options.dimensions}D`;
  const spacing = `${formatNumber(1000 * options.spacing)} mm apart`;
  return [
    ['fluid', `${particles}, ${spacing}; sound speed ${formatNumber(plan.soundSpeed)} m/s`],
    ['walls', `${formatCount(walls.length, 'wall')}, ${formatCount(triangles, 'triangle')}${simplified}`],
    ['domain', `${describeDomain(options, plan)} m`],
    ['memory', `${formatBytes(plan.memoryBytes)} for the fluid`],
    ...inflowFacts(fluidSetup),
  ];
}

const structureFacts = ({ structures }: Setup): Fact[] =>
  structures.flatMap(({ solver }): Fact[] => {
    if (!solver) return [];
    const { elements, unknowns } = solver.statistics();
    return [['structure', `${solver.name}: ${formatCount(elements, 'element')}, ${formatCount(unknowns, 'unknown')}`]];
  });

const bodyFacts = (setup: Setup): Fact[] =>
  bodiesOf(setup).map(({ participant: { name, properties } }): Fact => {
    const unit = setup.options.dimensions === 2 ? 'kg/m' : 'kg';
    return [
      'body',
      `${name}: ${formatNumber(properties.mass)} ${unit}, centred at ${formatPoint(properties.centre)} m`,
    ];
  });

const externalFacts = ({ options, structures }: Setup): Fact[] =>
  options.structures.flatMap((given): Fact[] => {
    if (!('external' in given)) return [];
    const mesh = structures.find(({ key }) => key === given.key)?.participant.mesh;
    const size = mesh ? formatCount(mesh.positions.length / 3, 'wet node') : 'not contacted until the run';
    return [['structure', `${given.name}: solved at ${given.external}, ${size}`]];
  });

function couplingFacts({ options }: Setup): Fact[] {
  const { scheme, fluidSteps = 1, structureSteps = 1 } = options.coupling;
  const inStructures = structureSteps > 1 ? ` and ${formatCount(structureSteps, 'structural step')}` : '';
  return scheme ? [['coupling', `${scheme}, ${formatCount(fluidSteps, 'fluid step')}${inStructures} a window`]] : [];
}

function timeFacts({ options, schedule, fluidSetup }: Setup): Fact[] {
  if (!schedule) return [['analysis', options.analysis.type]];
  const { end, step } = schedule;
  const limit = fluidSetup ? ` (stable up to ${formatNumber(fluidSetup.plan.stepLimit)} s)` : '';
  const steps = formatCount(Math.ceil(end / step - 1e-6), 'step');
  return [['time', `${formatNumber(end)} s in ${steps} of ${formatNumber(step)} s${limit}`]];
}

export const describeSetup = (setup: Setup): Fact[] =>
  [fluidFacts, structureFacts, bodyFacts, externalFacts, couplingFacts, timeFacts].flatMap((facts) => facts(setup));
