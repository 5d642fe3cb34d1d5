import type { Dimension } from '@hydroflex/common/dimensions';
import type { Kinematics, RigidBody } from '@hydroflex/rigid-body';
import { nameIn } from './keys.ts';
import { defineProbe, type ProbeType, XYZ } from './probe.ts';

const DIMENSIONS: Record<keyof Kinematics, Dimension> = {
  position: 'length',
  rotation: 'angle',
  linearVelocity: 'velocity',
  angularVelocity: 'angular velocity',
};

export const bodyProbes: readonly ProbeType[] = Object.entries(DIMENSIONS).map(([type, dimension]) =>
  defineProbe({
    type,
    keys: { of: nameIn('bodies') },
    components: XYZ,
    dimension,
    attach({ of }, { structures }) {
      const body = structures.find(({ participant }) => participant.name === of)?.participant as RigidBody;
      return () => body.kinematics()[type as keyof Kinematics];
    },
  }),
);
