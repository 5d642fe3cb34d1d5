// Refuses options that describe no body.

import { length } from '@hydroflex/geometry';
import { determinantOf } from '@hydroflex/geometry/matrix';
import { BodySetupError } from './errors.ts';
import { tensorOf } from './shape/mass.ts';
import type { Matrix, RigidBodyOptions } from './types.ts';

const DOF_NAMES = ['x', 'y', 'z', 'rx', 'ry', 'rz'];

function demand(holds: boolean, option: string, message: string): void {
  if (!holds) throw new BodySetupError(option, message);
}

function checkFinite(value: unknown, option: string): void {
  if (typeof value === 'number') demand(Number.isFinite(value), option, `must be a finite number, not ${value}`);
  if (typeof value !== 'object' || value === null) return;
  for (const [key, part] of Object.entries(value)) checkFinite(part, option ? `${option}.${key}` : key);
}

function checkInertia(tensor: Matrix): void {
  const [a, b, c] = tensor;
  const trace = a[0] + b[1] + c[2];
  const skew = length([a[1] - b[0], b[2] - c[1], c[0] - a[2]]);
  demand(skew <= 1e-9 * Math.abs(trace), 'inertia', 'must be symmetric');
  const isDefinite = a[0] > 0 && a[0] * b[1] > a[1] ** 2 && determinantOf(tensor) > 0;
  demand(isDefinite, 'inertia', 'must be positive about every axis; check the moments, and the products beside them');
}

/** Throws `BodySetupError` if the options describe no body. */
export function checkOptions({ surface, contact, ...options }: RigidBodyOptions): void {
  const { density, mass, inertia, fix = [], springs = [], initialRotation, release = 0, dimensions } = options;
  const { friction = 0, restitution = 0 } = contact ?? {};
  checkFinite({ ...options, contact: { friction, restitution } }, '');
  const { positions, triangles } = surface;
  const isSurface = triangles.length > 0 && triangles.length % 3 === 0 && positions.every(Number.isFinite);
  demand(
    isSurface && triangles.every((node) => 3 * node + 2 < positions.length),
    'surface',
    'needs triangles whose corners are finite points',
  );
  demand((density === undefined) !== (mass === undefined), '', 'needs exactly one of density, mass');
  demand((density ?? mass ?? 0) > 0, density === undefined ? 'mass' : 'density', 'must be greater than 0');
  if (inertia) checkInertia(tensorOf(inertia));
  demand(
    fix.every((dof) => DOF_NAMES.includes(dof)),
    'fix',
    `may list only ${DOF_NAMES.join(', ')}`,
  );
  demand(release >= 0, 'release', 'must be 0 or more');
  demand(friction >= 0, 'contact.friction', 'must be 0 or more');
  demand(restitution >= 0 && restitution <= 1, 'contact.restitution', 'must be from 0 to 1');
  for (const [index, spring] of springs.entries()) {
    for (const key of ['stiffness', 'damping', 'length'] as const) {
      demand((spring[key] ?? 0) >= 0, `springs.${index}.${key}`, 'must be 0 or more');
    }
  }
  for (const [option, prefix] of [
    ['initialVelocity', ''],
    ['initialAngularVelocity', 'r'],
  ] as const) {
    const locked = fix.filter((dof) =>
      options[option]?.some((part, axis) => part !== 0 && dof === prefix + DOF_NAMES[axis]),
    );
    demand(release === 0 || !options[option], option, 'cannot go with "release", which lets go from rest');
    demand(locked.length === 0, option, `moves ${locked.join(', ')}, which "fix" locks; give 0 there, or free it`);
  }
  if (!initialRotation) return;
  const [x, y, z] = initialRotation.axis;
  demand(length([x, y, z]) > 0, 'initialRotation.axis', 'must not be zero');
  demand(dimensions !== 2 || (x === 0 && z === 0), 'initialRotation.axis', 'must be the y axis in two dimensions');
}
