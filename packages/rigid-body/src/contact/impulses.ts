// The impulses of hard contacts with Coulomb friction are found by projected Gauss–Seidel sweeps.
import { add, cross, dot, length, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { masked, times, ZERO } from '@hydroflex/geometry/matrix';
import { type Inertia, mobilityOf, NO_WRENCH, responseAt, type State, type Wrench, withForce } from '../state.ts';

const MAX_SWEEPS = 100;
/** The sweeps stop when the largest change of an impulse is this fraction of that in the first sweep. */
const TOLERANCE = 1e-6;
/** A direction counts as locked if a point's inverse effective mass along it is below this, times 1/mass. */
const LOCKED = 1e-9;

/**
 * A constraint makes a point of the body leave its wall at the speed `leaving` or faster, with friction along the wall.
 */
export interface Constraint {
  /** The arm leads from the centre of mass to the point, m. */
  readonly arm: Vec3;
  readonly normal: Vec3;
  readonly wallVelocity: Vec3;
  readonly leaving: number;
}

/** Returns the impulse that the body needs, beyond `state`, to meet all the constraints. */
export function contactImpulse(
  body: Inertia,
  state: State,
  constraints: readonly Constraint[],
  friction: number,
): Wrench {
  const mobility = mobilityOf(body, state.orientation);
  const points = constraints.map((constraint) => ({ ...constraint, normalImpulse: 0, frictionImpulse: ZERO }));
  let total = NO_WRENCH;

  function slipAt({ arm, wallVelocity }: Constraint): Vec3 {
    const linear = add(state.velocity, scale(masked(total.force, body.translationMask), 1 / body.mass));
    const angular = times(mobility, add(state.angularMomentum, total.moment));
    return subtract(add(linear, cross(angular, arm)), wallVelocity);
  }

  /** Returns the effective mass along `direction`, kg, or zero if that direction is locked. */
  function massAlong(arm: Vec3, direction: Vec3): number {
    const response = dot(direction, responseAt(body, mobility, arm, direction));
    return response * body.mass > LOCKED * dot(direction, direction) ? dot(direction, direction) / response : 0;
  }

  for (let sweep = 0, first = 0; sweep < MAX_SWEEPS; sweep++) {
    let largest = 0;
    for (const point of points) {
      const { arm, normal, leaving } = point;
      const normalImpulse = Math.max(
        0,
        point.normalImpulse + massAlong(arm, normal) * (leaving - dot(slipAt(point), normal)),
      );
      total = withForce(total, arm, scale(normal, normalImpulse - point.normalImpulse));
      const slip = slipAt(point);
      const sliding = subtract(slip, scale(normal, dot(slip, normal)));
      const sticking = subtract(point.frictionImpulse, scale(sliding, massAlong(arm, sliding)));
      const frictionImpulse =
        length(sticking) > friction * normalImpulse
          ? scale(sticking, (friction * normalImpulse) / length(sticking))
          : sticking;
      total = withForce(total, arm, subtract(frictionImpulse, point.frictionImpulse));
      largest = Math.max(
        largest,
        Math.abs(normalImpulse - point.normalImpulse),
        length(subtract(frictionImpulse, point.frictionImpulse)),
      );
      [point.normalImpulse, point.frictionImpulse] = [normalImpulse, frictionImpulse];
    }
    first ||= largest;
    if (largest <= TOLERANCE * first) break;
  }
  return total;
}
