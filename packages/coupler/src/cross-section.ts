// A plane solver meshes the cross-section of its solid, in x and z. The fluid needs a surface that crosses its slice.
import type { InterfaceMesh, Motion, StructureParticipant } from './contracts.ts';
import { properTriangles } from './interface-mesh.ts';

/** The strip is this wide, in m, because forces in two dimensions are per metre. */
const WIDTH = 1;

/** The edges that only one triangle has, as pairs of nodes. Nodes at the same place count as one. */
function boundaryEdges(mesh: InterfaceMesh): number[][] {
  const { positions, triangles } = mesh;
  const placeOf = (node: number): string => `${positions[3 * node]} ${positions[3 * node + 2]}`;
  const [edges, seen] = [new Map<string, number[]>(), new Set<string>()];
  for (const triangle of properTriangles(mesh)) {
    const corners = [...triangles.subarray(3 * triangle, 3 * triangle + 3)];
    // A triangle that is listed once for each of its sides must not cancel itself.
    const identity = corners.map(placeOf).sort().join();
    if (seen.has(identity)) continue;
    seen.add(identity);
    for (const [k, node] of corners.entries()) {
      const ends = [node, corners[(k + 1) % 3]];
      const key = ends.map(placeOf).sort().join();
      if (!edges.delete(key)) edges.set(key, ends);
    }
  }
  return [...edges.values()];
}

/**
 * Returns a structure whose mesh is the outline of the `section`'s, extruded across the slice at `midWidth`. Each node
 * of the outline becomes two, which share its motion, and whose forces it gets. That keeps force, moment and work.
 */
export function extrudeSection(section: StructureParticipant, midWidth: number): StructureParticipant {
  const edges = boundaryEdges(section.mesh);
  const nodes = [...new Set(edges.flat())];
  const firstCopy = new Map(nodes.map((node, k) => [node, 2 * k]));
  const triangles = edges.flatMap((ends) => {
    const [a, b] = ends.map((node) => firstCopy.get(node) as number);
    return [a, b, b + 1, a, b + 1, a + 1];
  });

  function spread(values: Float64Array, nearY = 0, farY = 0): Float64Array {
    const copies = new Float64Array(6 * nodes.length);
    for (const [k, node] of nodes.entries()) {
      const [x, z] = [values[3 * node], values[3 * node + 2]];
      copies.set([x, nearY, z, x, farY, z], 6 * k);
    }
    return copies;
  }

  function gather(force: Float64Array): Float64Array {
    const sums = new Float64Array(section.mesh.positions.length);
    for (const [k, node] of nodes.entries()) {
      for (const axis of [0, 2]) sums[3 * node + axis] = force[6 * k + axis] + force[6 * k + 3 + axis];
    }
    return sums;
  }

  const extruded = ({ displacement, velocity }: Motion): Motion => ({
    displacement: spread(displacement),
    velocity: spread(velocity),
  });
  return {
    ...section,
    mesh: {
      positions: spread(section.mesh.positions, midWidth - WIDTH / 2, midWidth + WIDTH / 2),
      triangles: Uint32Array.from(triangles),
      solid: true,
      massPerArea: section.mesh.massPerArea,
    },
    motion: () => extruded(section.motion()),
    advance: async (window, { force }) => extruded(await section.advance(window, { force: gather(force) })),
  };
}
