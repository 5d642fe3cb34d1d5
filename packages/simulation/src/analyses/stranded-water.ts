// A particle cannot spread, so the last few may stay on a floating sheet where real water would run off.
import { formatCount, formatNumber } from '@hydroflex/common/format';
import type { InterfaceMesh } from '@hydroflex/coupler';
import type { Fluid } from '@hydroflex/fluid-mps';
import {
  add,
  areaOf,
  boundsOf,
  indexSurface,
  length,
  pointAt,
  type Surface,
  scale,
  type Vec3,
} from '@hydroflex/geometry';
import type { Model } from '../model.ts';

/** Stranded water matters if it adds this much to the draught, in spacings. */
const MOST_DRAUGHT = 0.05;
/** Particles count within this distance above and below a sheet, in spacings. */
const REACH = 2;

/** Counts the particles in the first and second layers on a sheet, and under it. `down` is one spacing along gravity. */
function layersAt(surface: Surface, positions: Float64Array, down: Vec3): Record<'first' | 'second' | 'under', number> {
  const index = indexSurface(surface);
  const counts = { first: 0, second: 0, under: 0 };
  for (let particle = 0; particle < positions.length / 3; particle++) {
    const point = pointAt(positions, particle);
    const hit = index.firstHit(point, add(point, scale(down, REACH)));
    if (hit !== undefined) counts[hit * REACH <= 1 ? 'first' : 'second']++;
    else if (index.firstHit(point, add(point, scale(down, -REACH))) !== undefined) counts.under++;
  }
  return counts;
}

/** In two dimensions, this is the length of the sheet's section. */
function sizeOf(mesh: InterfaceMesh, dimensions: number): number {
  const { min, max } = boundsOf(mesh.positions);
  return areaOf(mesh) / (dimensions === 2 ? max[1] - min[1] : 1);
}

/** Warns of each floating sheet that carries stranded particles whose weight matters to its draught. */
export function warnOfStrandedWater({ structures, options, diagnostics }: Model, fluid: Fluid): void {
  const sheets = structures.filter(
    ({ falls, participant: { mesh } }) => falls !== false && mesh.thickness && !mesh.solid,
  );
  const spacing = options.fluid?.spacing;
  if (sheets.length === 0 || !spacing || length(options.gravity) === 0) return;
  const { position } = fluid.particles();
  // Several ranks may give only a sample of their particles.
  const represented = fluid.status().particles / (position.length / 3 || 1);
  const down = scale(options.gravity, spacing / length(options.gravity));
  for (const { key, participant } of sheets) {
    const { mesh } = participant;
    const { displacement } = participant.motion();
    const positions = mesh.positions.map((value, k) => value + displacement[k]);
    const { first, second, under } = layersAt({ positions, triangles: mesh.triangles }, position, down);
    const depthEach = (represented * spacing ** options.dimensions) / sizeOf(mesh, options.dimensions);
    // A floating sheet lies on the water with most of its area, and no second layer covers it.
    const isAfloat = under * depthEach >= spacing && second < first / 2;
    const [count, draught] = [Math.round(represented * first), first * depthEach];
    if (!isAfloat || draught < MOST_DRAUGHT * spacing) continue;
    diagnostics.warn(
      key,
      `ends with ${formatCount(count, 'particle')} on its top, whose weight adds about ${formatNumber(draught, 2)} m to its ` +
        'draught. Water that is one particle deep runs off more slowly than real water, or not at all; ' +
        'run for longer, use a finer spacing, or start the sheet on the surface',
    );
  }
}
