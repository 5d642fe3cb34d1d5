import { add, subtract, unplace } from '@hydroflex/geometry';
import { nameIn, point } from '../case/values.ts';
import type { ModelStructure } from '../model.ts';
import { defineProbe, frame, frameMotion, type ProbeType, XYZ } from '../probes/probe.ts';

const displacement = defineProbe({
  type: 'displacement',
  keys: { of: nameIn('structures'), at: point, frame },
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

export const structureProbes: readonly ProbeType[] = [displacement];
