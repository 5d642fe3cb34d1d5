import { InputError } from '@hydroflex/common/errors';
import { add, place, subtract, unplace, unrotate } from '@hydroflex/geometry';
import type { Structure } from '@hydroflex/shell-fem';
import type { Model, ModelStructure } from '../model.ts';
import { choice, nameIn, nodes, optional, point, withDefault } from './keys.ts';
import { defineProbe, frame, frameMotion, type ProbeType, XYZ } from './probe.ts';

const displacement = defineProbe({
  type: 'displacement',
  keys: { of: nameIn('structures', 'bodies'), at: point, frame },
  components: XYZ,
  dimension: 'length',
  attach({ of, at, frame }, model) {
    const structure = model.structures.find(({ participant }) => participant.name === of) as ModelStructure;
    const read = structure.displacementProbe(at);
    if (frame === undefined) return read;
    const motion = frameMotion(model, frame);
    return async (time) => subtract(unplace(motion(time), add(at, await read())), at);
  },
});

function solverOf({ structures }: Model, name: string): Structure {
  const solver = structures.find(({ participant }) => participant.name === name)?.solver;
  if (solver) return solver;
  throw new InputError(
    `needs "${name}" to be solved on the main thread: not external, and not with the parallel scheme`,
  );
}

const reaction = defineProbe({
  type: 'reaction',
  keys: { of: nameIn('structures'), where: optional(nodes), frame },
  components: XYZ,
  dimension: 'force',
  attach({ of, where, frame }, model) {
    const [read, motion] = [solverOf(model, of).reactionProbe(where), frameMotion(model, frame)];
    return (time) => unrotate(motion(time), read().linear);
  },
});

const moment = defineProbe({
  type: 'moment',
  keys: { of: nameIn('structures'), where: optional(nodes), at: withDefault(point, [0, 0, 0]), frame },
  components: XYZ,
  dimension: 'moment',
  attach({ of, where, at, frame }, model) {
    const [read, motion] = [solverOf(model, of).reactionProbe(where), frameMotion(model, frame)];
    return (time) => unrotate(motion(time), read(place(motion(time), at)).angular);
  },
});

const stress = defineProbe({
  type: 'stress',
  keys: { of: nameIn('structures'), at: point, surface: choice('top', 'bottom') },
  components: ['vonMises', 'xx', 'yy', 'zz', 'xy', 'yz', 'zx'],
  dimension: 'pressure',
  attach({ of, at, surface }, model) {
    const read = solverOf(model, of).stressProbe(at);
    const layers = read().map(({ layer }) => layer);
    if (layers.length === 0) throw new InputError(`the element of "${of}" reports no stress; give it a stress()`);
    return () => {
      const { vonMises, tensor } = read()[Math.max(layers.indexOf(surface), 0)];
      return [...vonMises, ...tensor];
    };
  },
});

const momentum = defineProbe({
  type: 'momentum',
  keys: { of: nameIn('structures') },
  components: XYZ,
  dimension: 'momentum',
  attach({ of }, model) {
    const solver = solverOf(model, of);
    return () => solver.momentum().linear;
  },
});

const angularMomentum = defineProbe({
  type: 'angular-momentum',
  keys: { of: nameIn('structures'), at: optional(point) },
  components: XYZ,
  dimension: 'angular momentum',
  attach({ of, at }, model) {
    const solver = solverOf(model, of);
    return () => solver.momentum(at).angular;
  },
});

export const structureProbes: readonly ProbeType[] = [
  displacement,
  reaction,
  moment,
  stress,
  momentum,
  angularMomentum,
];
