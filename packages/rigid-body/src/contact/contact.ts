// This file applies the contact of a body with walls: it limits the step, removes penetration and adds the impulses.
// The contact points come from `@hydroflex/geometry/contact`.

import {
  add,
  cross,
  dot,
  IDENTITY_POSE,
  type Pose,
  place,
  type RigidMotion,
  rotate,
  scale,
  subtract,
  unplace,
  type Vec3,
} from '@hydroflex/geometry';
import {
  CONTACT_TOLERANCE,
  type ContactPoint,
  coreOf,
  distance,
  findContacts,
  findIntersection,
  sphereTree,
} from '@hydroflex/geometry/contact';
import { ZERO } from '@hydroflex/geometry/matrix';
import { cornersOf, sliceOutline, wholeOutline } from '@hydroflex/geometry/mesh';
import { relativePose } from '@hydroflex/geometry/rotation';
import { BodyRunError, BodySetupError } from '../errors.ts';
import { inPlane, type Shape } from '../shape/mass.ts';
import { angularVelocityOf, drift, type Inertia, kick, poseOfState, type State } from '../state.ts';
import type { ContactOptions } from '../types.ts';
import { contactImpulse } from './impulses.ts';

/**
 * A step may take the body `STRIDE` contact margins into a wall. A depth of `CRUSHED` margins shows that it cannot get
 * out.
 */
const STRIDE = 0.25;
const CRUSHED = 0.7;
/** Walls are searched this many contact margins ahead. A longer search would meet too many pairs of cells. */
const LOOK_AHEAD = 20;
/** A wall's velocity is a finite difference over this fraction of the step. */
const DIFFERENCE = 0.01;

/** An encounter describes the contacts that the body has at the start of a step. */
export interface Encounter {
  /** In this state the body has been moved out of the walls. */
  readonly state: State;
  /** The longest step in which no wall can be missed, s. */
  readonly safeStep: number;
  /** Adds the walls' impulses to the state in the middle of a step of `duration`. */
  rebound(kicked: State, duration: number): State;
}

export interface Contact {
  /** `speedWithin` bounds the speed, over the `duration` ahead, of the points within a radius of the centre of mass. */
  meet(state: State, time: number, duration: number, speedWithin: (radius: number) => number): Encounter;
}

/** Returns the mean speed, m/s, of the fastest point of a wall within `radius` of `centre`. */
function wallSpeed(now: Pose, later: Pose, duration: number, centre: Vec3, radius: number): number {
  const rotationChange = Math.hypot(...now.rotation.map((row, k) => distance(row, later.rotation[k])));
  return (distance(place(later, unplace(now, centre)), centre) + rotationChange * radius) / duration;
}

const shown = (point: Vec3): string => `[${point.map((x) => Number(x.toFixed(5))).join(', ')}]`;

/** Returns undefined if there is no wall to touch. Throws `BodySetupError` if the body starts in a wall. */
export function createContact(
  name: string,
  shape: Shape,
  body: Inertia,
  start: State,
  options?: ContactOptions,
): Contact | undefined {
  const { walls: given = [], friction = 0.2, restitution = 0 } = options ?? {};
  const { plane } = shape;
  const walls = given.flatMap(({ name, surface, motion }) => {
    const cells = cornersOf(plane === undefined ? wholeOutline(surface) : sliceOutline(wholeOutline(surface), plane));
    const poseAt: RigidMotion = (time) => {
      const pose = motion?.(time) ?? IDENTITY_POSE;
      return plane === undefined ? pose : { ...pose, translation: inPlane(pose.translation, 0) };
    };
    return cells.length > 0 ? { name, tree: sphereTree(cells), poseAt } : [];
  });
  if (walls.length === 0) return undefined;
  const core = coreOf(shape.outline, shape.closed, plane === undefined ? 3 : 2);
  const { margin } = core;
  const radius = distance(core.tree.centre, body.centre) + core.tree.radius + margin;

  for (const { name, tree, poseAt } of walls) {
    const pose = relativePose(poseOfState(body, start), poseAt(0));
    const crossing = findIntersection(core, pose, tree);
    if (!crossing && findContacts(core, pose, tree, 0).gap > -CRUSHED * margin) continue;
    const where = crossing ? ` at ${shown(place(poseAt(0), crossing))}` : '';
    throw new BodySetupError(
      '',
      `starts in the wall "${name}"${where}; move it clear, or leave that wall out of contact.walls`,
    );
  }

  /** Moves the body, with no change of velocity, as little as takes it out of the walls. */
  function lifted(state: State, contacts: readonly ContactPoint[]): State {
    if (contacts.every(({ depth }) => depth <= CONTACT_TOLERANCE * margin)) return state;
    const rest = { ...state, velocity: ZERO, angularMomentum: ZERO };
    const constraints = contacts.map(({ point, normal, depth }) => ({
      arm: subtract(point, state.position),
      normal,
      wallVelocity: ZERO,
      leaving: depth,
    }));
    const { position, orientation } = drift(body, kick(body, rest, contactImpulse(body, rest, constraints, 0)), 1);
    return { ...state, position, orientation };
  }

  return {
    meet(state, time, duration, speedWithin): Encounter {
      const [pose, ownSpeed] = [poseOfState(body, state), speedWithin(radius)];
      let safeStep = Infinity;
      const contacts = walls.flatMap(({ name: wall, tree, poseAt }) => {
        const now = poseAt(time);
        const speed = ownSpeed + wallSpeed(now, poseAt(time + duration), duration, state.position, radius);
        const found = findContacts(
          core,
          relativePose(pose, now),
          tree,
          Math.min(speed * duration, LOOK_AHEAD * margin),
        );
        if (found.gap < -CRUSHED * margin) {
          throw new BodyRunError(
            `body "${name}" is crushed by the wall "${wall}" at t = ${Number(time.toPrecision(6))} s: a locked axis or ` +
              'another wall keeps it from giving way. Change the motion, free the axis, or leave the wall out of contact.walls',
          );
        }
        safeStep = Math.min(safeStep, (Math.max(0, found.gap) + STRIDE * margin) / speed);
        return found.contacts.map(({ point, normal, depth }) => ({
          point: place(now, point),
          normal: rotate(now, normal),
          depth,
          onWall: point,
          poseAt,
        }));
      });
      if (contacts.length === 0) return { state, safeStep, rebound: (kicked) => kicked };
      const spin = angularVelocityOf(body, state);
      return {
        state: lifted(state, contacts),
        safeStep,
        rebound(kicked, step): State {
          const constraints = contacts.map(({ point, normal, onWall, poseAt }) => {
            const [before, after] = [1 - DIFFERENCE, 1].map((fraction) =>
              place(poseAt(time + fraction * step), onWall),
            );
            const wallVelocity = scale(subtract(after, before), 1 / (DIFFERENCE * step));
            const arm = subtract(point, state.position);
            const approach = dot(subtract(wallVelocity, add(state.velocity, cross(spin, arm))), normal);
            return { arm, normal, wallVelocity, leaving: restitution * Math.max(0, approach) };
          });
          return kick(body, kicked, contactImpulse(body, kicked, constraints, friction));
        },
      };
    },
  };
}
