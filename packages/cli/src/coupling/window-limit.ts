import type { CouplingStatistics, InterfaceMesh } from '@hydroflex/coupler';
import { areaOf, boundsOf } from '@hydroflex/geometry';
import { bodiesOf } from '../bodies/build.ts';
import type { Setup } from '../model.ts';
import { formatNumber } from '../output/format.ts';
import { couplingOptions } from './participants.ts';

/** In spacings: nodes that are closer than this make a fine mesh. */
const FINE_MESH = 0.8;

/** In explicit windows: about what the iterations of an implicit one cost. */
const IMPLICIT_COST = 4;

/** The share of its windows that an explicit scheme may cut before the run is suspect. */
const MOST_CUTS = 0.2;

/** Of k·w·(w + 2s)/m, below. */
const BOUND = { oneSided: 3, otherwise: 1 };

/** Whether it starts in the water, and is wet on one side only: it is solid, or lies on the border of its fill. */
function restsOnOneSide({ input }: Setup, { positions, solid }: InterfaceMesh, spacing: number): boolean {
  const { min, max } = boundsOf(positions);
  const axes = input.data.dimensions === 2 ? [0, 2] : [0, 1, 2];
  return (input.data.fluid?.fill ?? []).some(
    ({ box }) =>
      box &&
      axes.every((k) => min[k] >= box.min[k] - spacing && max[k] <= box.max[k] + spacing) &&
      (solid || axes.some((k) => max[k] <= box.min[k] + spacing / 2 || min[k] >= box.max[k] - spacing / 2)),
  );
}

/** A particle loads one facet. Where the nodes are much closer than the particles, less mass than its share resists it. */
const sharing = (mesh: InterfaceMesh, spacing: number): number =>
  Math.min(1, Math.sqrt(areaOf(mesh) / (mesh.positions.length / 3)) / (FINE_MESH * spacing));

/** The longest explicit window that a structure bears, and its mass per area. */
interface WindowLimit {
  readonly key: string;
  readonly mass: number;
  readonly longest: number;
}

/**
 * A sheet of mass m per area rides on the fluid's first layers, springs of k = ρc²/l0 per area, whose pressure looks one
 * step s ahead. It is unstable once k·w·(w + 2s)/m exceeds 4 in a window w. Water on both sides halves the bound, and so
 * does an impact, which stiffens the springs.
 */
export function windowLimits(setup: Setup): WindowLimit[] {
  const { scheme, fluidSteps = 1 } = couplingOptions(setup.input.data);
  if (!setup.fluidSetup || scheme === undefined || scheme === 'implicit') return [];
  const { options, plan } = setup.fluidSetup;
  const stiffness = (options.density * plan.soundSpeed ** 2) / options.spacing;
  const rigid = bodiesOf(setup).map(({ key }) => key);
  return setup.structures.flatMap(({ key, participant: { mesh } }) => {
    const mass = mesh.massPerArea;
    if (!mass) return [];
    const share = rigid.includes(key) ? 1 : sharing(mesh, options.spacing);
    const bound = restsOnOneSide(setup, mesh, options.spacing) ? BOUND.oneSided : BOUND.otherwise;
    return { key, mass, longest: Math.sqrt((bound * share * mass) / (stiffness * (1 + 2 / fluidSteps))) };
  });
}

export function checkExplicitWindow(setup: Setup, window: number): void {
  const { input, fluidSetup } = setup;
  const unlimited = (fluidSetup?.plan.step ?? 0) * (couplingOptions(input.data).fluidSteps ?? 1);
  for (const { key, mass, longest } of windowLimits(setup)) {
    const light = `at ${formatNumber(mass, 3)} kg/m² it is`;
    if (window > longest * (1 + 1e-6)) {
      input.warn(
        key,
        `${light} too light for an explicit window of ${formatNumber(window)} s, and the run may become unstable; ` +
          `set coupling.scheme to implicit, or keep time.step × coupling.fluidSteps below ${formatNumber(longest, 2)} s`,
      );
    } else if (input.data.time?.step === undefined && unlimited > IMPLICIT_COST * longest) {
      input.warn(
        key,
        `${light} so light that the step is ${formatNumber(unlimited / longest, 2)} times shorter than the fluid's own; ` +
          'setting coupling.scheme to implicit may be faster',
      );
    }
  }
}

/** After a run that only the cutting of windows has kept stable. */
export function checkCuts({ input }: Setup, { windows, cuts }: CouplingStatistics): void {
  if (couplingOptions(input.data).scheme === 'implicit' || cuts <= MOST_CUTS * windows) return;
  input.warn(
    'coupling.scheme',
    `was close to unstable in ${Math.round((100 * cuts) / windows)}% of the windows, so a light structure may have ` +
      'jittered; set it to implicit for a smooth result',
  );
}
