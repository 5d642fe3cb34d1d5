import { formatBound, formatNumber } from '@hydroflex/common/format';
import type { CouplingStatistics, InterfaceMesh } from '@hydroflex/coupler';
import { effectiveMassFraction, explicitStabilityLimit } from '@hydroflex/coupler/stability-limit';
import { areaOf, boundsOf } from '@hydroflex/geometry';
import type { Setup } from './model.ts';
import { bodiesOf } from './parts/body.ts';

/** An implicit window costs about as much as this many explicit ones. */
const IMPLICIT_COST = 4;

/** A run warns if adaptive sub-cycling has split more than this fraction of its windows. */
const MOST_CUTS = 0.2;

/** Tells whether a structure starts wet on one side only, because it is solid or lies on the border of its fill. */
function restsOnOneSide({ options }: Setup, { positions, solid }: InterfaceMesh, spacing: number): boolean {
  const { min, max } = boundsOf(positions);
  const axes = options.dimensions === 2 ? [0, 2] : [0, 1, 2];
  return (options.fluid?.fill ?? []).some((fill) => {
    const box = 'box' in fill && fill.box;
    return (
      box &&
      axes.every((k) => min[k] >= box.min[k] - spacing && max[k] <= box.max[k] + spacing) &&
      (solid || axes.some((k) => max[k] <= box.min[k] + spacing / 2 || min[k] >= box.max[k] - spacing / 2))
    );
  });
}

/** This holds the longest explicit window in which a structure is stable, and its mass per area. */
interface WindowLimit {
  readonly key: string;
  readonly mass: number;
  readonly longest: number;
}

/** The coupler's limit for each structure and body, by default at the plan's sound speed. The implicit scheme has none. */
export function windowLimits(setup: Setup, soundSpeed?: number): WindowLimit[] {
  const { scheme, fluidSteps = 1 } = setup.options.coupling;
  if (!setup.fluidSetup || scheme === undefined || scheme === 'implicit') return [];
  const { options, plan } = setup.fluidSetup;
  const { density, spacing } = options;
  const rigid = bodiesOf(setup).map(({ key }) => key);
  return setup.structures.flatMap(({ key, participant: { mesh } }) => {
    const mass = mesh.massPerArea;
    if (!mass) return [];
    const structure = {
      massPerArea: mass,
      massFraction: rigid.includes(key) ? 1 : effectiveMassFraction(areaOf(mesh), mesh.positions.length / 3, spacing),
      restsOnOneSide: restsOnOneSide(setup, mesh, spacing),
    };
    return {
      key,
      mass,
      longest: explicitStabilityLimit(
        { density, spacing, soundSpeed: soundSpeed ?? plan.soundSpeed },
        structure,
        fluidSteps,
      ),
    };
  });
}

/** Warns of a window that is longer than the run, or that the added-mass instability makes unstable or slow. */
export function checkWindow(setup: Setup): void {
  const { options, diagnostics, fluidSetup, schedule } = setup;
  if (!schedule) return;
  const { window, end } = schedule;
  if (window > end) {
    diagnostics.warn(
      'time.end',
      `is shorter than one window of ${formatNumber(window)} s; give a later end, or a shorter step`,
    );
  }
  const unlimited = (fluidSetup?.plan.step ?? 0) * (options.coupling.fluidSteps ?? 1);
  for (const { key, mass, longest } of windowLimits(setup)) {
    const light = `at ${formatNumber(mass, 3)} kg/m² it is`;
    if (window > longest * (1 + 1e-6)) {
      diagnostics.warn(
        key,
        `${light} too light for an explicit window of ${formatNumber(window)} s, and the run may become unstable; ` +
          `set coupling.scheme to implicit, or keep time.step × coupling.fluidSteps below ${formatBound(longest)} s`,
      );
    } else if (options.time?.step === undefined && unlimited > IMPLICIT_COST * longest) {
      diagnostics.warn(
        key,
        `${light} so light that the step is ${formatNumber(unlimited / longest, 2)} times shorter than the fluid's own; ` +
          'setting coupling.scheme to implicit may be faster',
      );
    }
  }
}

/** Warns of a run that only adaptive sub-cycling has kept stable. */
export function checkCuts({ options, diagnostics }: Setup, { windows, cuts }: CouplingStatistics): void {
  if (options.coupling.scheme === 'implicit' || cuts <= MOST_CUTS * windows) return;
  diagnostics.warn(
    'coupling.scheme',
    `was close to unstable in ${Math.round((100 * cuts) / windows)}% of the windows, so a light structure may have ` +
      'jittered; set it to implicit for a smooth result',
  );
}
