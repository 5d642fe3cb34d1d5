import type { InterfaceMesh, Loads, Motion, Snapshot, TimeWindow } from '@hydroflex/coupler';
import { pointAt, type Vec3 } from '@hydroflex/geometry';
import { TimeStepper } from './analysis/dynamic.ts';
import { newmarkParametersOf } from './analysis/integrator.ts';
import { lowestModes } from './analysis/modal.ts';
import { centreOfMass, energyOf, reactionsOf, resultantOf, stressesOf } from './analysis/results.ts';
import { checkSupportsInPlace, startMotion } from './analysis/start.ts';
import { copyState, fitsState, restingStateOf, type State } from './analysis/state.ts';
import { PathFollower } from './analysis/static.ts';
import { insist, StructureRunError } from './errors.ts';
import { vonMises } from './materials/cauchy.ts';
import { blend } from './mesh/interpolation.ts';
import { nearestMaterialPoint } from './mesh/locate.ts';
import { isAcrossWidth, selectNodes } from './mesh/select.ts';
import { describePoint, gatherPoints } from './mesh/topology.ts';
import { effectiveDepthOf, type Transfer, WetSurface } from './mesh/wet-surface.ts';
import { atLoadFactor, beforeStart } from './model/instant.ts';
import { Model } from './model/model.ts';
import { refuseRigidModes } from './model/rigid-modes.ts';
import type {
  LoadStep,
  Mode,
  Resultant,
  StressField,
  Structure,
  StructureEnergy,
  StructureFrame,
  StructureOptions,
  StructureStatistics,
  Where,
} from './types.ts';

const SNAPSHOT_FORMAT = 1;

type StoredState = Omit<State, 'staticResidual'> & {
  readonly format?: number;
  readonly imbalance: Float64Array;
  /** Release 0.1.0 does not store this. */
  readonly transfer?: Transfer;
};

class FiniteElementStructure implements Structure {
  readonly name: string;
  readonly dimensions: 2 | 3;
  readonly mesh: InterfaceMesh;
  private readonly options: StructureOptions;
  private transfer: Transfer = 'fitted';
  private model: Model;
  private stepper: TimeStepper;
  private wet: WetSurface;
  private readonly state: State;
  private readonly saved: State;
  private readonly wetMotion: Motion;
  private readonly load: Float64Array;

  constructor(options: StructureOptions) {
    const model = new Model(options);
    this.wet = new WetSurface(model.body.mesh, model.dimensions, this.transfer);
    const { mesh } = this.wet;
    this.options = options;
    this.name = options.name;
    this.dimensions = options.dimensions ?? 3;
    const depth = mesh.solid || options.thickness === undefined ? effectiveDepthOf(mesh) : options.thickness;
    this.mesh = { ...mesh, massPerArea: options.material.density * depth, ...(!mesh.solid && { thickness: depth }) };
    this.model = model;
    this.stepper = new TimeStepper(model, newmarkParametersOf(options.integrator, options.inFluid));
    this.wetMotion = { displacement: mesh.positions.map(() => 0), velocity: mesh.positions.map(() => 0) };
    this.load = new Float64Array(model.body.size);
    this.state = restingStateOf(model);
    this.saved = restingStateOf(model);
    startMotion(model, options, this.state);
    this.save();
  }

  motion(): Motion {
    const { wet, wetMotion, state } = this;
    wet.displace(state.displacement, wetMotion.displacement);
    wet.interpolate(state.velocity, wetMotion.velocity);
    return wetMotion;
  }

  advance({ start, duration }: TimeWindow, loads?: Loads): Motion {
    if (!(duration > 0 && Number.isFinite(start + duration)))
      this.refuse(`a window of ${duration} s at t = ${start} s`);
    if (start === 0) this.checkFor('dynamic');
    this.load.fill(0);
    if (loads) this.takeLoads(loads.force, start);
    this.stepper.advance(this.state, start, duration, this.load);
    return this.motion();
  }

  private takeLoads(force: Float64Array, time: number): void {
    const { positions } = this.mesh;
    if (force.length !== positions.length) this.refuse(`${force.length} force components, not ${positions.length}`);
    for (let k = 0; k < force.length; k++) {
      if (Number.isFinite(force[k])) continue;
      const place = pointAt(this.model.body.mesh.positions, this.wet.ownNodes[Math.floor(k / 3)]);
      this.refuse(`a force of ${force[k]} at ${describePoint(place)}, t = ${time} s`);
    }
    this.wet.distribute(force, this.load);
  }

  private refuse(what: string): never {
    throw new StructureRunError(`structure "${this.name}" was given ${what}`);
  }

  checkFor(analysis: 'static' | 'dynamic'): void {
    if (analysis === 'static') refuseRigidModes(this.model);
    else if (!this.state.progress.reuse) checkSupportsInPlace(this.model, this.state);
  }

  loadSteps(increments: number): Iterable<LoadStep> {
    insist(Number.isInteger(increments) && increments >= 1, 'increments', 'must be a whole number of 1 or more');
    const { state } = this;
    const follower = new PathFollower(this.model, state, atLoadFactor);
    for (const array of [state.velocity, state.meanAcceleration, state.load]) array.fill(0);
    state.progress = { instant: atLoadFactor(0), work: 0 };
    return (function* steps(): Generator<LoadStep> {
      for (const step of follower.follow(increments)) {
        state.progress = { instant: atLoadFactor(step.loadFactor), work: 0 };
        yield step;
      }
    })();
  }

  modes(count: number): Mode[] {
    const { model, state } = this;
    // An unstressed structure bears no pressure yet, and so has none of its stiffness.
    return lowestModes(model, state, this.energy().strain > 0 ? state.progress.instant : beforeStart(0), count);
  }

  save(): void {
    copyState(this.state, this.saved);
  }

  restore(): void {
    copyState(this.saved, this.state);
  }

  snapshot(): Snapshot {
    // Checkpoints store the static residual under the key `imbalance`.
    const { staticResidual: imbalance, ...rest } = structuredClone(this.state);
    return { format: SNAPSHOT_FORMAT, ...rest, imbalance, transfer: this.transfer } as unknown as Snapshot;
  }

  resume(snapshot: Snapshot): void {
    const stored = structuredClone(snapshot) as unknown as StoredState;
    const state = { ...stored, staticResidual: stored.imbalance };
    if (state.format !== SNAPSHOT_FORMAT || !fitsState(state, this.state)) {
      this.refuse('a snapshot of another mesh or another version');
    }
    this.useTransfer(stored.transfer ?? 'nodal');
    copyState(state, this.state);
    this.save();
  }

  /** A run goes on with the transfer that it began with, because its state is in balance with that one's loads. */
  private useTransfer(transfer: Transfer): void {
    if (transfer === this.transfer) return;
    const { options } = this;
    this.transfer = transfer;
    this.model = new Model(options, transfer);
    this.stepper = new TimeStepper(this.model, newmarkParametersOf(options.integrator, options.inFluid));
    this.wet = new WetSurface(this.model.body.mesh, this.dimensions, transfer);
  }

  close(): void {}

  select(where: Where): Uint32Array {
    const { body, dimensions } = this.model;
    if (dimensions === 2 && isAcrossWidth(where)) return new Uint32Array();
    return Uint32Array.from(selectNodes(body.mesh, where, dimensions, 'where'));
  }

  displacementProbe(at: Vec3): () => Vec3 {
    const { nodes, weights } = nearestMaterialPoint(this.model.body.mesh, at);
    return () => blend(weights, gatherPoints(this.state.displacement, nodes));
  }

  stressProbe(at: Vec3): () => StressField[] {
    const { body } = this.model;
    const { nodes, weights } = nearestMaterialPoint(body.mesh, at);
    const cells = [...body.cellNodes.keys()].filter((cell) =>
      body.cellNodes[cell].some((node) => nodes.includes(node)),
    );
    return () =>
      stressesOf(body, this.state, cells).map(({ layer, tensor: nodal }) => {
        const tensor = new Float64Array(6).map((_, k) =>
          weights.reduce((sum, weight, n) => sum + weight * nodal[6 * nodes[n] + k], 0),
        );
        return { layer, tensor, vonMises: Float64Array.of(vonMises(tensor)) };
      });
  }

  reactionProbe(where?: Where): (about?: Vec3) => Resultant {
    const { state } = this;
    const { body } = this.model;
    const nodes = where ? this.select(where) : [...body.rotationBlock.keys()];
    return (about = [0, 0, 0]) => resultantOf(body, state, reactionsOf(this.model, state), nodes, about);
  }

  momentum(about: Vec3 = centreOfMass(this.model, this.state)): Resultant {
    const { body, mass } = this.model;
    const momenta = new Float64Array(body.size);
    mass.multiply(this.state.velocity, momenta);
    return resultantOf(body, this.state, momenta, body.rotationBlock.keys(), about);
  }

  energy(): StructureEnergy {
    return energyOf(this.model, this.state);
  }

  frame(): StructureFrame {
    const { displacement, velocity } = this.state;
    const { body } = this.model;
    return {
      mesh: body.mesh,
      displacement: displacement.slice(),
      velocity: velocity.slice(0, displacement.length),
      stresses: stressesOf(body, this.state),
    };
  }

  statistics(): StructureStatistics {
    const { body, supports, counts } = this.model;
    return { elements: body.cells.length, unknowns: body.size - supports.fixed.length, ...counts };
  }
}

/** Builds a structure at the start of its motion. Throws `StructureSetupError`. */
export const createStructure = (options: StructureOptions): Structure => new FiniteElementStructure(options);
