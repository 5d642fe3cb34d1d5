import { formatCount } from '@hydroflex/common/format';
import type { FluidStatus, WallOverflows } from '@hydroflex/fluid-mps';
import type { Diagnostics } from '../diagnostics.ts';

/** An overflow in fewer than this fraction of the steps comes from a passing drop, and gives no warning. */
const RARE = 0.01;

const OVERFLOWS: Readonly<Record<keyof WallOverflows, string>> = {
  images: 'too many mirror images, as in the tip of a narrow wedge; cut the tip off',
  mirrors: 'too many distinct walls; remove details smaller than the spacing, or use a finer spacing',
  featureEdges: 'too many edges on one wall; remove holes smaller than the spacing, or use a finer spacing',
  facets: 'too many triangles; mesh the surface more coarsely',
};

/** Warns of what the fluid has counted during a run. */
export function warnOfFluid(
  { escapedParticles, wallOverflows, steps, particleSteps }: FluidStatus,
  diagnostics: Diagnostics,
): void {
  if (escapedParticles > 0) {
    diagnostics.warn(
      '',
      `${formatCount(escapedParticles, 'particle')} left the domain; close the tank, or enlarge "domain"`,
    );
  }
  for (const [kind, cause] of Object.entries(OVERFLOWS)) {
    const count = wallOverflows?.[kind as keyof WallOverflows] ?? 0;
    // The images that are dropped are the deepest reflections, which weigh least, so it takes many particles to matter.
    if (count <= RARE * (kind === 'images' ? particleSteps : steps)) continue;
    diagnostics.warn(
      'walls',
      `in ${formatCount(count, 'particle step')}, a particle felt only a part of the walls near it, because it met ${cause}`,
    );
  }
}
