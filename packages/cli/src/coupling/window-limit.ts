import type { InterfaceMesh } from '@hydroflex/coupler';
import { boundsOf, cross, length, pointAt, subtract } from '@hydroflex/geometry';
import { bodiesOf } from '../bodies/build.ts';
import type { Setup } from '../model.ts';
import { formatNumber } from '../output/format.ts';
import { couplingOptions } from './participants.ts';

/** The share of a solid's element that moves with the nodes of its wet face. */
const SKIN_SHARE = 1 / 3;

/** In spacings: nodes that are closer than this make a fine mesh. */
const FINE_MESH = 0.8;

/** Of k·w·(w + 2s)/m, below. */
const BOUND = { resting: 3, struck: 1 };

function liesInFill({ input }: Setup, { positions }: InterfaceMesh, margin: number): boolean {
  const { min, max } = boundsOf(positions);
  const axes = input.data.dimensions === 2 ? [0, 2] : [0, 1, 2];
  return (input.data.fluid?.fill ?? []).some(
    ({ box }) => box && axes.every((k) => min[k] >= box.min[k] - margin && max[k] <= box.max[k] + margin),
  );
}

function meanEdge({ positions, triangles }: InterfaceMesh): number {
  let sum = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    sum += length(subtract(pointAt(positions, triangles[k]), pointAt(positions, triangles[k + 1])));
  }
  return sum / (triangles.length / 3);
}

/** A particle loads one facet. Where the nodes are much closer than the particles, less mass than its share resists it. */
function sharing({ positions, triangles }: InterfaceMesh, spacing: number): number {
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[k + corner]));
    area += length(cross(subtract(b, a), subtract(c, a))) / 2;
  }
  return Math.min(1, Math.sqrt(area / (positions.length / 3)) / (FINE_MESH * spacing));
}

/** The mass per area behind each wet surface, but for those of external solvers. */
function surfaceMasses(
  setup: Setup,
  spacing: number,
): { key: string; mesh: InterfaceMesh; mass: number; share?: number }[] {
  const elastic = setup.input.data.structures.flatMap((spec, index) => {
    const mesh = setup.structures.find(({ participant }) => participant.name === spec.name)?.participant.mesh;
    if ('external' in spec || !mesh) return [];
    const depth = mesh.solid || spec.thickness === undefined ? SKIN_SHARE * meanEdge(mesh) : spec.thickness;
    return { key: `structures.${index}`, mesh, mass: spec.material.density * depth, share: sharing(mesh, spacing) };
  });
  const rigid = bodiesOf(setup).map(({ key, participant: { mesh, properties } }) => ({
    key,
    mesh,
    mass: properties.mass / properties.area,
  }));
  return [...elastic, ...rigid];
}

/**
 * A sheet of mass m per area rides on the fluid's first layers, springs of k = ρc²/l0 per area, whose pressure looks one
 * step s ahead. It is unstable once k·w·(w + 2s)/m exceeds 4 in a window w. A sheet that the water has yet to strike may
 * get wet on both sides, and the impact stiffens the springs: each halves the bound.
 */
export function checkExplicitWindow(setup: Setup, window: number): void {
  const { input, fluidSetup } = setup;
  const { scheme, fluidSteps = 1 } = couplingOptions(input.data);
  if (!fluidSetup || scheme === undefined || scheme === 'implicit') return;
  const { options, plan } = fluidSetup;
  const stiffness = (options.density * plan.soundSpeed ** 2) / options.spacing;
  for (const { key, mesh, mass, share = 1 } of surfaceMasses(setup, options.spacing)) {
    const bound = liesInFill(setup, mesh, options.spacing) ? BOUND.resting : BOUND.struck;
    const safe = Math.sqrt((bound * share * mass) / (stiffness * (1 + 2 / fluidSteps)));
    if (window <= safe) continue;
    input.warn(
      key,
      `at ${formatNumber(mass, 3)} kg/m² it is too light for an explicit window of ${formatNumber(window)} s, and the run ` +
        `may become unstable; set coupling.scheme to implicit, or keep time.step × coupling.fluidSteps below ${formatNumber(safe, 2)} s`,
    );
  }
}
