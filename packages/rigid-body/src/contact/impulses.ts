// The impulses of hard contacts with Coulomb friction, by projected Gauss–Seidel sweeps.
import { add, cross, dot, length, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { masked, times, ZERO } from '@hydroflex/geometry/matrix';
import { type Inertia, mobilityOf, NO_WRENCH, responseAt, type State, type Wrench, withForce } from '../state.ts';

const MAX_SWEEPS = 100;
/** Of the largest change of velocity in the first sweep. */
const TOLERANCE = 1e-6;
/** A direction in which a point gives less than this, times 1/mass, is locked. */
const LOCKED = 1e-9;

/** A point of the body that must leave its wall at `leaving` or faster, and rubs on it. */
export interface Constraint {
  /** From the centre of mass. */
  readonly arm: Vec3;
  readonly normal: Vec3;
  readonly wallVelocity: Vec3;
  readonly leaving: number;
}

/** The impulse that the body needs, beyond `state`, to meet all the constraints. */
export function contactImpulse(
  body: Inertia,
  state: State,
  constraints: readonly Constraint[],
  friction: number,
): Wrench {
  const mobility = mobilityOf(body, state.orientation);
  const points = constraints.map((constraint) => ({ ...constraint, push: 0, rub: ZERO }));
  let total = NO_WRENCH;

  function slipAt({ arm, wallVelocity }: Constraint): Vec3 {
    const linear = add(state.velocity, scale(masked(total.force, body.slides), 1 / body.mass));
    const angular = times(mobility, add(state.angularMomentum, total.moment));
    return subtract(add(linear, cross(angular, arm)), wallVelocity);
  }

  /** The mass that an impulse along `direction` meets; zero if there is no way to go. */
  function massAlong(arm: Vec3, direction: Vec3): number {
    const response = dot(direction, responseAt(body, mobility, arm, direction));
    return response * body.mass > LOCKED * dot(direction, direction) ? dot(direction, direction) / response : 0;
  }

  for (let sweep = 0, first = 0; sweep < MAX_SWEEPS; sweep++) {
    let largest = 0;
    for (const point of points) {
      const { arm, normal, leaving } = point;
      const push = Math.max(0, point.push + massAlong(arm, normal) * (leaving - dot(slipAt(point), normal)));
      total = withForce(total, arm, scale(normal, push - point.push));
      const slip = slipAt(point);
      const sliding = subtract(slip, scale(normal, dot(slip, normal)));
      const sticking = subtract(point.rub, scale(sliding, massAlong(arm, sliding)));
      const rub = length(sticking) > friction * push ? scale(sticking, (friction * push) / length(sticking)) : sticking;
      total = withForce(total, arm, subtract(rub, point.rub));
      largest = Math.max(largest, Math.abs(push - point.push), length(subtract(rub, point.rub)));
      [point.push, point.rub] = [push, rub];
    }
    first ||= largest;
    if (largest <= TOLERANCE * first) break;
  }
  return total;
}
