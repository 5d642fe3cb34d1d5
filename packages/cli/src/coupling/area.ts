import type { Area, Fact, Setup } from '../model.ts';
import { formatCount, formatNumber } from '../output/format.ts';
import { couplingOptions } from './participants.ts';
import { checkExplicitWindow } from './window-limit.ts';

function schemeFacts({ input }: Setup): Fact[] {
  const { scheme, fluidSteps = 1, structureSteps = 1 } = couplingOptions(input.data);
  const inStructures = structureSteps > 1 ? ` and ${formatCount(structureSteps, 'structural step')}` : '';
  return scheme ? [['coupling', `${scheme}, ${formatCount(fluidSteps, 'fluid step')}${inStructures} a window`]] : [];
}

function externalFacts({ input, structures }: Setup): Fact[] {
  return input.data.structures.flatMap((spec): Fact[] => {
    if (!('external' in spec)) return [];
    const mesh = structures.find(({ participant }) => participant.name === spec.name)?.participant.mesh;
    const size = mesh ? formatCount(mesh.positions.length / 3, 'wet node') : 'not contacted until the run';
    return [['structure', `${spec.name}: solved at ${spec.external}, ${size}`]];
  });
}

export const couplingArea: Area = {
  check(setup): void {
    const { input, schedule } = setup;
    if (!schedule) return;
    if (schedule.window > schedule.end) {
      input.warn(
        'time.end',
        `is shorter than one window of ${formatNumber(schedule.window)} s; give a later end, or a shorter step`,
      );
    }
    checkExplicitWindow(setup, schedule.window);
  },

  describe: (setup) => [...externalFacts(setup), ...schemeFacts(setup)],

  summarise: () => ({}),
};
