// A structure's wet surface: motion comes in and loads go out through the same interpolation, which keeps their work.

import type { Loads, Motion } from '@hydroflex/coupler';
import { areaOf } from '@hydroflex/geometry';
import { Body } from '@hydroflex/geometry/body';
import { CORNER_MASS_FRACTION } from '../../kernels/constants.ts';
import { FluidRunError } from '../errors.ts';
import type { Machine } from '../solver/machine.ts';
import type { Units } from '../solver/units.ts';
import type { WetSurface } from '../types.ts';
import { footprintOf } from './footprint.ts';
import type { WallMesh } from './wall-mesh.ts';

export interface FlexibleWall {
  /** Sets where the window ends, and the velocity throughout it. */
  aim(motion: Motion): void;
  /**
   * Prepares a step that goes `fraction` of the rest of the way. Returns how far any point moves in it, in spacings.
   */
  beginStep(fraction: number): number;
  endStep(): void;
  /** The mean of the loads since the last call, which was `duration` seconds ago. */
  takeLoads(duration: number): Loads;
  /** The kernels' vertices, valid until the next step. */
  vertices(): Float32Array;
  standAt(vertices: Float32Array): void;
  refit(): void;
  /** Turns a sheet's buoyancy, and the filter of its loads, on or off. They start on. */
  useSheetTerms(isOn: boolean): void;
}

export const flexibleBytes = ({ fractions }: WallMesh): number => 96 * fractions.length + 5 * 128;

/** Returns `Body.Mobility`. It is 0 for a solid, which is deep enough not to yield. */
function mobilityOf({ mesh: { solid, massPerArea } }: WetSurface, wallMesh: WallMesh, units: Units): number {
  if (solid || !massPerArea || wallMesh.triangles.length === 0) return 0;
  const nodeArea = (2 * areaOf(wallMesh)) / (wallMesh.triangles.length / 3) / wallMesh.widening;
  return (units.density * units.length) / (CORNER_MASS_FRACTION * massPerArea * nodeArea);
}

export function flexibleWall(
  machine: Machine,
  units: Units,
  body: number,
  wallMesh: WallMesh,
  wet: WetSurface,
): FlexibleWall {
  const { kernels, reals, words, doubles } = machine;
  const { sources, fractions } = wallMesh;
  const count = fractions.length;
  const [next, target, velocities] = [0, 1, 2].map(() => machine.allocate(16 * count));
  const [impulses, forces] = [0, 1].map(() => machine.allocate(24 * count));
  words[(body + Body.NextVertices) / 4] = next;
  words[(body + Body.VertexVelocities) / 4] = velocities;
  words[(body + Body.VertexImpulses) / 4] = impulses;
  words[(body + Body.IsSheet) / 4] = wet.mesh.solid ? 0 : 1;
  reals[(body + Body.Mobility) / 4] = mobilityOf(wet, wallMesh, units);
  const filter = wet.mesh.solid || wallMesh.widening !== 1 ? undefined : footprintOf(wet.mesh, units.length);
  let footprint = filter;
  const useSheetTerms = (isOn: boolean): void => {
    footprint = isOn ? filter : undefined;
    const { solid, thickness = 0 } = wet.mesh;
    reals[(body + Body.HalfThickness) / 4] = isOn && !solid ? thickness / 2 / units.length : 0;
    words[(body + Body.Floats) / 4] = isOn && !solid && thickness > 0 && wet.unsupported ? 1 : 0;
  };
  useSheetTerms(true);
  const smoothed = new Float64Array(filter ? wet.mesh.positions.length : 0);
  const loads = { force: new Float64Array(wet.mesh.positions.length) };
  const axes = units.inPlane([1, 1, 1]);

  const interpolate = (address: number, given: Float64Array, unit: number, base?: Float64Array): void => {
    const nodal = footprint ? smoothed : given;
    if (footprint) for (let k = 0; k < smoothed.length; k++) smoothed[k] = given[k];
    footprint?.smoothMotion(smoothed);
    for (let k = 0; k < count; k++) {
      for (let axis = 0; axis < 3; axis++) {
        const from = nodal[3 * sources[2 * k] + axis];
        const value = from + fractions[k] * (nodal[3 * sources[2 * k + 1] + axis] - from);
        if (!Number.isFinite(value)) {
          throw new FluidRunError(`The motion of structure "${wet.name}" is not three finite numbers for each node.`);
        }
        reals[address / 4 + 4 * k + axis] = (base ? base[3 * k + axis] : 0) + (axes[axis] * value) / unit;
      }
    }
  };
  const present = (): number => words[(body + Body.Vertices) / 4];
  if (wet.displacement) interpolate(present(), wet.displacement, units.length, wallMesh.positions);

  return {
    aim({ displacement, velocity }) {
      interpolate(target, displacement, units.length, wallMesh.positions);
      interpolate(velocities, velocity, units.speed);
    },
    beginStep: (fraction) => kernels.beginFlexibleStep(body, target, count, fraction),
    endStep: () => kernels.endFlexibleStep(body),
    takeLoads(duration) {
      kernels.takeImpulses(impulses, forces, 3 * count, (units.mass * units.speed) / duration);
      loads.force.fill(0);
      for (let k = 0; k < count; k++) {
        for (let axis = 0; axis < 3; axis++) {
          const force = doubles[forces / 8 + 3 * k + axis];
          loads.force[3 * sources[2 * k] + axis] += (1 - fractions[k]) * force;
          loads.force[3 * sources[2 * k + 1] + axis] += fractions[k] * force;
        }
      }
      footprint?.spreadForces(loads.force);
      return loads;
    },
    vertices: () => reals.subarray(present() / 4, present() / 4 + 4 * count),
    standAt(vertices) {
      reals.set(vertices, present() / 4);
      kernels.updateNormals(body);
      kernels.refit(body);
    },
    refit: () => kernels.refit(body),
    useSheetTerms,
  };
}
