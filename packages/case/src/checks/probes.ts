import { formatNumber } from '@hydroflex/common/format';
import type { FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import { boundsOf, type Vec3 } from '@hydroflex/geometry';
import { describeDomain } from '@hydroflex/simulation/describe';
import type { CaseSetup } from '../case-setup.ts';
import { axesOf, isInside } from './fills.ts';

function checkInDomain({ input }: CaseSetup, options: FluidOptions, plan: FluidPlan): void {
  input.data.probes.forEach(({ at, of }, index) => {
    if (!at || of || isInside(plan.domain, at as Vec3, 1e-6 * options.spacing, axesOf(options))) return;
    const extent = describeDomain(options, plan);
    input.warn(`probes.${index}.at`, `is outside the domain, ${extent}, and will stay dry; move it, or give its unit`);
  });
}

function checkNearStructure({ input, structures }: CaseSetup): void {
  input.data.probes.forEach(({ type, of, at }, index) => {
    if (type !== 'displacement' && type !== 'stress') return;
    const structure = structures.find(({ participant }) => participant.name === of);
    if (!structure || !at) return;
    const { min, max } = boundsOf(structure.participant.mesh.positions);
    const axes = input.data.dimensions === 2 ? [0, 2] : [0, 1, 2];
    const gap = Math.max(...axes.flatMap((axis) => [min[axis] - (at as Vec3)[axis], (at as Vec3)[axis] - max[axis]]));
    if (gap < 0.1 * Math.max(...axes.map((axis) => max[axis] - min[axis]))) return;
    input.warn(`probes.${index}.at`, `is ${formatNumber(gap)} m or more from "${of}"; move it, or give its unit`);
  });
}

function checkFronts({ input }: CaseSetup): void {
  input.data.probes.forEach(({ type, frame }, index) => {
    if (type !== 'front' || !input.data.walls.find(({ name }) => name === frame)?.motion?.rotate) return;
    input.error(
      `probes.${index}`,
      'a front is found along the fixed x axis, so its frame may translate but not rotate',
    );
  });
}

export function checkProbes(setup: CaseSetup): void {
  if (setup.fluidSetup) checkInDomain(setup, setup.fluidSetup.options, setup.fluidSetup.plan);
  checkNearStructure(setup);
  checkFronts(setup);
}
