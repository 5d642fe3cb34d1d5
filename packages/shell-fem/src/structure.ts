import type { InterfaceMesh, Loads, Motion, Snapshot, TimeWindow } from '@hydroflex/coupler';
import { add, dot, pointAt, type Vec3 } from '@hydroflex/geometry';
import { TimeStepper } from './analysis/dynamic.ts';
import { schemeOf } from './analysis/integrator.ts';
import { startMotion } from './analysis/start.ts';
import { copyState, fitsState, restingStateOf, type State } from './analysis/state.ts';
import { StructureRunError } from './errors.ts';
import { blend } from './mesh/interpolation.ts';
import { nearestMaterialPoint } from './mesh/locate.ts';
import { describePoint, gatherPoints } from './mesh/topology.ts';
import { wetSurfaceOf } from './mesh/wet-surface.ts';
import { Model } from './model/model.ts';
import type { Structure, StructureEnergy, StructureFrame, StructureOptions, StructureStatistics } from './types.ts';

const SNAPSHOT_FORMAT = 1;

class FiniteElementStructure implements Structure {
  readonly name: string;
  readonly mesh: InterfaceMesh;
  private readonly model: Model;
  private readonly stepper: TimeStepper;
  private readonly state: State;
  private readonly saved: State;
  /** The node behind each vertex of the interface. */
  private readonly wetNodes: Uint32Array;
  private readonly wetMotion: Motion;
  private readonly load: Float64Array;

  constructor(options: StructureOptions) {
    const model = new Model(options);
    const { mesh, nodes } = wetSurfaceOf(model.body.mesh, model.dimensions);
    this.name = options.name;
    this.mesh = mesh;
    this.model = model;
    this.stepper = new TimeStepper(model, schemeOf(options.integrator), options.damping?.mass ?? 0);
    this.wetNodes = nodes;
    this.wetMotion = { displacement: new Float64Array(3 * nodes.length), velocity: new Float64Array(3 * nodes.length) };
    this.load = new Float64Array(model.body.size);
    this.state = restingStateOf(model);
    this.saved = restingStateOf(model);
    startMotion(model, options, this.state);
    this.save();
  }

  motion(): Motion {
    const { wetNodes, wetMotion, state } = this;
    for (let vertex = 0; vertex < wetNodes.length; vertex++) {
      for (let k = 0; k < 3; k++) {
        wetMotion.displacement[3 * vertex + k] = state.displacement[3 * wetNodes[vertex] + k];
        wetMotion.velocity[3 * vertex + k] = state.velocity[3 * wetNodes[vertex] + k];
      }
    }
    return wetMotion;
  }

  advance({ start, duration }: TimeWindow, loads?: Loads): Motion {
    if (!(duration > 0 && Number.isFinite(start + duration)))
      this.refuse(`a window of ${duration} s at t = ${start} s`);
    this.load.fill(0);
    if (loads) this.takeLoads(loads.force, start);
    this.stepper.advance(this.state, start, duration, this.load);
    return this.motion();
  }

  private takeLoads(force: Float64Array, time: number): void {
    const { wetNodes, load } = this;
    if (force.length !== 3 * wetNodes.length)
      this.refuse(`${force.length} force components, not ${3 * wetNodes.length}`);
    for (let vertex = 0; vertex < wetNodes.length; vertex++) {
      for (let k = 0; k < 3; k++) {
        const component = force[3 * vertex + k];
        if (!Number.isFinite(component)) {
          this.refuse(
            `a force of ${component} at ${describePoint(pointAt(this.mesh.positions, vertex))}, t = ${time} s`,
          );
        }
        load[3 * wetNodes[vertex] + k] += component;
      }
    }
  }

  private refuse(what: string): never {
    throw new StructureRunError(`structure "${this.name}" was given ${what}`);
  }

  save(): void {
    copyState(this.state, this.saved);
  }

  restore(): void {
    copyState(this.saved, this.state);
  }

  snapshot(): Snapshot {
    return { format: SNAPSHOT_FORMAT, ...structuredClone(this.state) } as unknown as Snapshot;
  }

  resume(snapshot: Snapshot): void {
    const state = structuredClone(snapshot) as unknown as State & { format?: number };
    if (state.format !== SNAPSHOT_FORMAT || !fitsState(state, this.state)) {
      this.refuse('a snapshot of another mesh or another version');
    }
    copyState(state, this.state);
    this.save();
  }

  close(): void {}

  displacementProbe(at: Vec3): () => Vec3 {
    const { nodes, weights } = nearestMaterialPoint(this.model.body.mesh, at);
    return () => blend(weights, gatherPoints(this.state.displacement, nodes));
  }

  energy(): StructureEnergy {
    const { body, mass, gravity } = this.model;
    const { displacement, velocity, progress } = this.state;
    const height = (node: number): number =>
      -dot(gravity, add(pointAt(body.mesh.positions, node), pointAt(displacement, node)));
    return {
      kinetic: mass.multiply(velocity, this.load) / 2,
      potential: mass.nodal.reduce((sum, share, node) => sum + share * height(node), 0),
      strain: progress.strainEnergy,
    };
  }

  frame(): StructureFrame {
    const { displacement, velocity } = this.state;
    const { mesh } = this.model.body;
    return { mesh, displacement: displacement.slice(), velocity: velocity.slice(0, displacement.length) };
  }

  statistics(): StructureStatistics {
    const { body, supports, counts } = this.model;
    return { elements: body.cells.length, unknowns: body.size - supports.fixed.length, ...counts };
  }
}

/** Builds a structure at the start of its motion. Throws `StructureSetupError`. */
export const createStructure = (options: StructureOptions): Structure => new FiniteElementStructure(options);
