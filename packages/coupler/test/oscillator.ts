import type { FluidParticipant, StructureParticipant } from '../src/index.ts';

/** Gives a plain state object the contract's ways to save and to restore it. */
function stateful(state: object) {
  let saved = structuredClone(state);
  return {
    save() {
      saved = structuredClone(state);
    },
    restore: () => void Object.assign(state, structuredClone(saved)),
    snapshot: () => structuredClone(state),
    resume: (snapshot: object) => void Object.assign(state, structuredClone(snapshot)),
    close() {},
  };
}

/** One node on a spring to the ground, moving along x, by the trapezoidal rule. */
export function springMass({ name = 'mass', mass = 1, stiffness = 1, x = 0 } = {}) {
  const state = { x, v: 0, impulse: 0 };
  const motion = () => ({ displacement: Float64Array.of(state.x, 0, 0), velocity: Float64Array.of(state.v, 0, 0) });
  return {
    ...stateful(state),
    name,
    state,
    mesh: { positions: new Float64Array(3), triangles: new Uint32Array(3) },
    motion,
    advance({ duration: h }, { force: [force] }) {
      const dv = (h * (force - stiffness * (state.x + (h * state.v) / 2))) / (mass + (stiffness * h * h) / 4);
      state.x += h * (state.v + dv / 2);
      state.v += dv;
      state.impulse += force * h;
      return motion();
    },
  } satisfies StructureParticipant & { state: object };
}

/** Stands in for the fluid: a mass on a spring to the ground, with a spring `link` to each structure. */
export function linkedMass({ mass = 1, stiffness = 1, link = 1, walls = [0] } = {}) {
  const state = { x: 0, v: 0, walls, steps: 0, impulse: 0 };
  return {
    ...stateful(state),
    state,
    advance({ duration }, steps, motions) {
      const h = duration / steps;
      const total = stiffness + link * motions.length;
      const forces = motions.map(() => 0);
      for (let step = 0.5; step < steps; step++) {
        const middles = state.walls.map((from, k) => from + ((motions[k]?.displacement[0] - from) * step) / steps);
        const pull = motions.reduce((sum, _, k) => sum + link * middles[k], 0);
        const dv = (h * (pull - total * (state.x + (h * state.v) / 2))) / (mass + (total * h * h) / 4);
        const dx = h * (state.v + dv / 2);
        for (const k of forces.keys()) forces[k] += (link * (state.x + dx / 2 - middles[k])) / steps;
        state.x += dx;
        state.v += dv;
        state.steps++;
      }
      state.walls = motions.map((motion) => motion.displacement[0]);
      state.impulse += duration * forces.reduce((sum, force) => sum + force, 0);
      return forces.map((force) => ({ force: Float64Array.of(force, 0, 0) }));
    },
  } satisfies FluidParticipant & { state: object };
}

/** Two unit masses and three unit springs, let go with the structure at 1. */
export const twoMasses = () => ({ fluid: linkedMass({ walls: [1] }), structures: [springMass({ x: 1 })] });

/** Their modes have ω = 1 and √3. */
export const exactDisplacement = (time: number) => (Math.cos(time) + Math.cos(Math.sqrt(3) * time)) / 2;

/** Stands in for an incompressible fluid: each structure drags `masses[k]` along, and feels the others' a little. */
export function addedMass(masses: number[]) {
  const state = { velocities: masses.map(() => 0) };
  return {
    ...stateful(state),
    advance({ duration }, _steps, motions) {
      const rates = motions.map(({ velocity: [v] }, k) => (v - state.velocities[k]) / duration);
      const shared = rates.reduce((sum, rate) => sum + rate, 0);
      state.velocities = motions.map(({ velocity: [v] }) => v);
      return rates.map((rate, k) => ({ force: Float64Array.of(-masses[k] * rate - shared, 0, 0) }));
    },
  } satisfies FluidParticipant;
}

/** One triangle of free unit masses: the smallest structure with a surface. */
export function freeTriangle() {
  const state = { displacement: new Float64Array(9), velocity: new Float64Array(9) };
  return {
    ...stateful(state),
    name: 'triangle',
    state,
    mesh: { positions: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0), triangles: Uint32Array.of(0, 1, 2) },
    motion: () => state,
    displacementAt: ([x, y]) => [...state.displacement.subarray(3 * (x + 2 * y), 3 * (x + 2 * y + 1))],
    energy: () => ({ kinetic: Math.hypot(...state.velocity) ** 2 / 2, potential: 0, strain: 0 }),
    advance({ duration }, { force }) {
      for (const [k, value] of force.entries()) {
        state.displacement[k] += duration * (state.velocity[k] + (duration * value) / 2);
        state.velocity[k] += duration * value;
      }
      return state;
    },
  };
}

/**
 * Stands in for an explicit particle fluid: a unit mass held off the structure by a pressure, which each step takes
 * as the approach of the two will have raised it by its end.
 */
export function explicitCushion({ stiffness = 1, viscosity = 0 } = {}) {
  const state = { v: 1, squeeze: 0, impulse: 0 };
  return {
    ...stateful(state),
    state,
    soundSpeed: 10,
    advance({ duration }, steps, [{ velocity: wall }]) {
      const [h, before] = [duration / steps, state.impulse];
      for (let step = 0; step < steps; step++) {
        const approach = state.v - wall[0];
        const force = stiffness * (state.squeeze + h * approach) + viscosity * approach;
        state.v -= h * force;
        state.impulse += h * force;
        state.squeeze += h * (state.v - wall[0]);
      }
      return [{ force: Float64Array.of((state.impulse - before) / duration, 0, 0) }];
    },
  } satisfies FluidParticipant & { state: object };
}
