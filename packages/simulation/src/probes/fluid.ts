import { InputError } from '@hydroflex/common/errors';
import type { Fluid } from '@hydroflex/fluid-mps';
import { perAxis, place, type RigidMotion, scale, subtract, unplace, unrotate, type Vec3 } from '@hydroflex/geometry';
import type { Model } from '../model.ts';
import { nameIn, point } from './keys.ts';
import { defineProbe, frame, frameMotion, type ProbeType, XYZ } from './probe.ts';

/** Half the span of the central difference that gives a wall's velocity, s. */
const DIFFERENCE_STEP = 1e-6;
const LEVEL_ITERATIONS = 6;

/** What every probe of the fluid reads, and the motion of its frame. */
function viewOf(model: Model, frame?: string): { fluid: Fluid; motion: RigidMotion } {
  if (!model.fluid) throw new InputError('reads the fluid, and the case has none; remove the probe');
  return { fluid: model.fluid, motion: frameMotion(model, frame) };
}

function velocityOf(motion: RigidMotion, at: Vec3, time: number): Vec3 {
  const [before, after] = [Math.max(0, time - DIFFERENCE_STEP), time + DIFFERENCE_STEP];
  return scale(subtract(place(motion(after), at), place(motion(before), at)), 1 / (after - before));
}

const force = defineProbe({
  type: 'force',
  keys: { of: nameIn('walls', 'structures', 'bodies'), frame },
  components: XYZ,
  dimension: 'force',
  attach(spec, model, memory) {
    const { fluid, motion } = viewOf(model, spec.frame);
    return (time) => {
      const impulse = fluid.impulseOn(spec.of);
      const [since = time, ...before] = memory.splice(0, 4, time, ...impulse);
      if (time === since) return [0, 0, 0];
      const mean = perAxis((axis) => (impulse[axis] - before[axis]) / (time - since));
      return unrotate(motion((since + time) / 2), mean);
    };
  },
});

const pressure = defineProbe({
  type: 'pressure',
  keys: { at: point, frame },
  dimension: 'pressure',
  attach(spec, model) {
    const { fluid, motion } = viewOf(model, spec.frame);
    return (time) => [fluid.pressureAt(place(motion(time), spec.at))];
  },
});

const velocity = defineProbe({
  type: 'velocity',
  keys: { at: point, frame },
  components: XYZ,
  dimension: 'velocity',
  attach(spec, model) {
    const { fluid, motion } = viewOf(model, spec.frame);
    return (time) => {
      const here = place(motion(time), spec.at);
      const absolute = fluid.velocityAt(here);
      const isDry = absolute.every((part) => part === 0) && fluid.pressureAt(here) === 0;
      return isDry ? absolute : unrotate(motion(time), subtract(absolute, velocityOf(motion, spec.at, time)));
    };
  },
});

const level = defineProbe({
  type: 'level',
  keys: { at: point, frame },
  dimension: 'length',
  attach({ at, frame }, model) {
    const { fluid, motion } = viewOf(model, frame);
    return (time) => {
      const pose = motion(time);
      const upright = pose.rotation[2][2];
      // A gauge that leans with its wall meets the surface away from the vertical through its foot.
      let height = at[2];
      for (let pass = 0; pass < (upright === 1 ? 1 : LEVEL_ITERATIONS) && Math.abs(upright) > 0.1; pass++) {
        const here = place(pose, [at[0], at[1], height]);
        height += (fluid.levelAt(here) - here[2]) / upright;
      }
      return [height];
    };
  },
});

const front = defineProbe({
  type: 'front',
  keys: { frame },
  dimension: 'length',
  attach(spec, model) {
    const { fluid, motion } = viewOf(model, spec.frame);
    return (time) => [fluid.front() - motion(time).translation[0]];
  },
});

const centroid = defineProbe({
  type: 'centroid',
  keys: { frame },
  components: XYZ,
  dimension: 'length',
  attach(spec, model) {
    const { fluid, motion } = viewOf(model, spec.frame);
    return (time) => unplace(motion(time), fluid.centroid());
  },
});

export const fluidProbes: readonly ProbeType[] = [force, pressure, velocity, level, front, centroid];
