import { pointAt } from '@hydroflex/geometry';
import { noRotations } from '@hydroflex/geometry/rotation';
import { type CompleteElement, completeElement } from '../elements/derived.ts';
import type { Cell, CellMaterial, ElementState, ElementType } from '../elements/element.ts';
import { dofCountOf, restingState } from '../elements/state.ts';
import { integrationPoints } from '../mesh/interpolation.ts';
import { cellsOf, describePoint, gatherPoints } from '../mesh/topology.ts';
import type { Mesh } from '../types.ts';

/** The state of a whole body is laid out like an element's: all the nodes, then all the rotating nodes. */
export type Configuration = ElementState;

export function copyConfiguration(from: Configuration, to: Configuration): void {
  to.displacement.set(from.displacement);
  to.rotation.set(from.rotation);
  to.velocity.set(from.velocity);
}

/** A body holds the elements of a mesh, and numbers their degrees of freedom in blocks of three. */
export class Body {
  readonly mesh: Mesh;
  readonly type: ElementType;
  readonly nodeCount: number;
  /** This counts the degrees of freedom, fixed ones included. */
  readonly size: number;
  /** This gives each node's block of rotations, or −1. A node's displacement is the block of its own number. */
  readonly rotationBlock: Int32Array;
  readonly cellNodes: Uint32Array[];
  readonly cellBlocks: Int32Array[];
  readonly cells: Cell[];
  readonly elements: CompleteElement[];
  private readonly local: ElementState;
  private readonly localForce: Float64Array;

  constructor(mesh: Mesh, type: ElementType, thickness: number, material: CellMaterial) {
    this.mesh = mesh;
    this.type = type;
    this.nodeCount = mesh.positions.length / 3;
    this.cellNodes = cellsOf(mesh);
    this.rotationBlock = new Int32Array(this.nodeCount).fill(-1);
    let blocks = this.nodeCount;
    const rotationOf = (node: number): number => {
      if (this.rotationBlock[node] < 0) this.rotationBlock[node] = blocks++;
      return this.rotationBlock[node];
    };
    this.cellBlocks = this.cellNodes.map((nodes) =>
      Int32Array.from([...nodes, ...(type.rotatingNodes ?? []).map((k) => rotationOf(nodes[k]))]),
    );
    this.size = 3 * blocks;
    this.cells = this.cellNodes.map((nodes) => {
      const positions = gatherPoints(mesh.positions, nodes).map((value, k, all) => value - all[k % 3]);
      return {
        positions,
        thickness,
        material,
        integrationPoints: (degree) => integrationPoints(type.shape, positions, degree),
      };
    });
    this.elements = this.cells.map((cell) => completeElement(type, cell));
    this.local = restingState(type);
    this.localForce = new Float64Array(dofCountOf(type));
  }

  atRest(): Configuration {
    return {
      displacement: new Float64Array(3 * this.nodeCount),
      rotation: noRotations(this.size / 3 - this.nodeCount),
      velocity: new Float64Array(this.size),
    };
  }

  /** Returns one cell's part of the state, which is valid until the next call. */
  stateOf(cell: number, from: Configuration): ElementState {
    const { displacement, rotation, velocity } = this.local;
    const blocks = this.cellBlocks[cell];
    const nodes = (displacement.length / 3) | 0;
    const { displacement: u, rotation: q, velocity: v } = from;
    for (let k = 0; k < blocks.length; k++) {
      const at = 3 * blocks[k];
      velocity[3 * k] = v[at];
      velocity[3 * k + 1] = v[at + 1];
      velocity[3 * k + 2] = v[at + 2];
      if (k < nodes) {
        displacement[3 * k] = u[at];
        displacement[3 * k + 1] = u[at + 1];
        displacement[3 * k + 2] = u[at + 2];
      } else {
        const source = 4 * (blocks[k] - this.nodeCount);
        const target = 4 * (k - nodes);
        rotation[target] = q[source];
        rotation[target + 1] = q[source + 1];
        rotation[target + 2] = q[source + 2];
        rotation[target + 3] = q[source + 3];
      }
    }
    return this.local;
  }

  /** Fills in the elastic and viscous forces, and returns the strain energy. */
  internalForce(state: Configuration, force: Float64Array): number {
    const { localForce } = this;
    let energy = 0;
    force.fill(0);
    for (let cell = 0; cell < this.elements.length; cell++) {
      energy += this.elements[cell].force(this.stateOf(cell, state), localForce);
      const blocks = this.cellBlocks[cell];
      for (let k = 0; k < blocks.length; k++) {
        const at = 3 * blocks[k];
        force[at] += localForce[3 * k];
        force[at + 1] += localForce[3 * k + 1];
        force[at + 2] += localForce[3 * k + 2];
        localForce[3 * k] = localForce[3 * k + 1] = localForce[3 * k + 2] = 0;
      }
    }
    return energy;
  }

  /**
   * Describes the likely place of a failure: a cell whose energy is not finite, or else the node with the largest
   * force.
   */
  worstPlace(state: Configuration, force: Float64Array): string {
    const broken = this.elements.findIndex(
      (element, cell) => !Number.isFinite(element.force(this.stateOf(cell, state), this.localForce.slice())),
    );
    let worst = 0;
    for (let k = 0; k < 3 * this.nodeCount; k++) if (Math.abs(force[k]) > Math.abs(force[worst])) worst = k;
    return describePoint(pointAt(this.mesh.positions, broken >= 0 ? this.cellNodes[broken][0] : Math.floor(worst / 3)));
  }
}
