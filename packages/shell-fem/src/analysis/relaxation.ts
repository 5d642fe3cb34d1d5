import { diagonalOf } from '@hydroflex/geometry/mesh';
import { copyConfiguration } from '../model/body.ts';
import type { Model } from '../model/model.ts';
import type { EquilibriumSearch } from './equilibrium.ts';

/** A relaxation gives up after this many of Newton's iterations. */
const MAX_ITERATIONS = 600;
/** The first drag lets the unbalanced load move the structure by this fraction of its size. */
const FIRST_MOVE = 1e-3;

/**
 * Lets the search's trial state creep to its equilibrium against a drag that fades (pseudo-transient continuation),
 * which needs no stiffness at the start. Returns whether it got there.
 */
export function relax(model: Model, search: EquilibriumSearch): boolean {
  const { loadFactor } = search;
  const reached = model.body.atRest();
  copyConfiguration(search.trial, reached);
  let mass = search.residualNorm() / (model.mass.total * FIRST_MOVE * diagonalOf(model.body.mesh.positions));
  const limit = model.counts.iterations + MAX_ITERATIONS;
  // An attempt may fail before its first iteration, so the attempts count too.
  for (let attempt = 0; model.counts.iterations + attempt < limit && Number.isFinite(mass); attempt++) {
    const free = attempt % 4 === 3;
    search.startFrom(reached, loadFactor);
    const converged = search.converge(undefined, free ? undefined : { mass, anchor: reached.displacement });
    if (converged && free) return true;
    if (converged) copyConfiguration(search.trial, reached);
    if (!free) mass *= converged ? 1 / 4 : 8;
  }
  return false;
}
