import type { Motion, Snapshot } from '@hydroflex/coupler';
import { dot, normalise, perAxis, place, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { masked, rotatedTensor, times, ZERO } from '@hydroflex/geometry/matrix';
import { NO_ROTATION, rotatedBy, rotationMatrix, rotationVector } from '@hydroflex/geometry/rotation';
import { checkOptions } from './check.ts';
import { createContact } from './contact/contact.ts';
import { inPlane, shapeOf } from './shape/mass.ts';
import { attachSprings } from './springs.ts';
import { angularVelocityOf, type Inertia, poseOfState, type State } from './state.ts';
import { crossWindow, MAX_PHASE } from './step.ts';
import { resultantOf, writeMotion } from './surface-loads.ts';
import type { Freedom, RigidBody, RigidBodyOptions } from './types.ts';

const OUT_OF_PLANE: readonly Freedom[] = ['y', 'rx', 'rz'];

function dofsOf({ fix = [], dimensions }: RigidBodyOptions): Pick<Inertia, 'translationMask' | 'rotationMask'> {
  const locked = dimensions === 2 ? [...fix, ...OUT_OF_PLANE] : fix;
  const free = (...names: Freedom[]): Vec3 => perAxis((axis) => (locked.includes(names[axis]) ? 0 : 1));
  return { translationMask: free('x', 'y', 'z'), rotationMask: free('rx', 'ry', 'rz') };
}

function startOf(body: Inertia, options: RigidBodyOptions): State {
  const { initialRotation: initial, initialVelocity = ZERO, initialAngularVelocity = ZERO } = options;
  const orientation = rotatedBy(NO_ROTATION, initial ? scale(normalise(initial.axis), initial.angle) : ZERO);
  const inertia = rotatedTensor(body.inertia, rotationMatrix(orientation));
  return {
    position: body.centre,
    orientation,
    velocity: masked(initialVelocity, body.translationMask),
    angularMomentum: times(inertia, masked(initialAngularVelocity, body.rotationMask)),
  };
}

/** Builds a rigid body with six degrees of freedom, as a participant of the coupler. Throws `BodySetupError`. */
export function createRigidBody(options: RigidBodyOptions): RigidBody {
  checkOptions(options);
  const { name, surface, release = 0, gravity = [0, 0, -9.81] } = options;
  const { positions } = surface;
  const shape = shapeOf(options);
  const body: Inertia = { ...shape.properties, ...dofsOf(options) };
  const weight = scale(shape.plane === undefined ? gravity : inPlane(gravity, 0), body.mass);
  let state = startOf(body, options);
  let saved = state;
  const springs = attachSprings(options.springs ?? [], shape, body, state);
  const dynamics = { name, body, release, springs, contact: createContact(name, shape, body, state, options.contact) };
  const motion = { displacement: new Float64Array(positions.length), velocity: new Float64Array(positions.length) };

  function become(next: State): Motion {
    state = next;
    writeMotion(positions, body, state, motion);
    return motion;
  }
  become(state);

  const { mass, area } = shape.properties;
  return {
    name,
    dimensions: options.dimensions ?? 3,
    mesh: { positions, triangles: surface.triangles, solid: true, massPerArea: mass / area },
    properties: shape.properties,
    springStep: MAX_PHASE / springs.rate(state),
    motion: () => motion,
    advance: (window, { force }) =>
      become(crossWindow(dynamics, state, window, resultantOf(positions, body.centre, force, weight))),
    save(): void {
      saved = state;
    },
    restore: () => void become(saved),
    snapshot: () => state,
    resume: (snapshot: Snapshot) => void become(snapshot as State),
    close(): void {},
    kinematics: () => ({
      position: state.position,
      rotation: rotationVector(state.orientation),
      linearVelocity: state.velocity,
      angularVelocity: angularVelocityOf(body, state),
    }),
    displacementAt: (at) => subtract(place(poseOfState(body, state), at), at),
    energy: () => ({
      kinetic:
        (body.mass * dot(state.velocity, state.velocity) + dot(angularVelocityOf(body, state), state.angularMomentum)) /
        2,
      potential: -dot(weight, state.position),
      strain: springs.energy(state),
    }),
  };
}
