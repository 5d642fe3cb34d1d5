import type { InterfaceMesh } from '@hydroflex/coupler';
import { length, pointAt, subtract } from '@hydroflex/geometry';
import type { Mesh } from '../types.ts';
import { type CellShape, SHAPES } from './shapes.ts';
import { boundaryOf, gatherPoints, wholeCells } from './topology.ts';

/** Flat pieces through all the nodes of a shape: segments of a line, triangles of a surface. */
export const PIECES: Partial<Record<CellShape, number[]>> = {
  line2: [0, 1],
  line3: [0, 2, 2, 1],
  triangle3: [0, 1, 2],
  triangle6: [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5],
  quad4: [0, 1, 2, 0, 2, 3],
  quad9: [0, 4, 8, 4, 1, 8, 1, 5, 8, 5, 2, 8, 2, 6, 8, 6, 3, 8, 3, 7, 8, 7, 0, 8],
};

/**
 * The triangles that the fluid meets. Each of their vertices moves with one node and hands its force to that node,
 * so the transfer keeps force, moment and virtual work exactly.
 */
export interface WetSurface {
  readonly mesh: InterfaceMesh;
  /** Each vertex moves with the node that is listed here. */
  readonly nodes: Uint32Array;
}

/** Returns a shell's mid-surface or a solid's boundary. In two dimensions it is extruded to a strip 1 m wide. */
export function wetSurfaceOf(mesh: Mesh, dimensions: number): WetSurface {
  const solid = SHAPES[mesh.shape].dimension === dimensions;
  const pieces = PIECES[solid ? (SHAPES[mesh.shape].sideShape as CellShape) : mesh.shape] as number[];
  const corners = (solid ? boundaryOf(mesh) : wholeCells(mesh)).flatMap(({ nodes }) => pieces.map((k) => nodes[k]));
  const wet = Uint32Array.from(new Set(corners)).sort();
  const vertexOf = new Map(Array.from(wet, (node, vertex) => [node, vertex]));
  const vertices = corners.map((node) => vertexOf.get(node) as number);
  if (dimensions === 3) {
    const positions = gatherPoints(mesh.positions, wet);
    return { nodes: wet, mesh: { positions, triangles: Uint32Array.from(vertices), solid } };
  }
  const nodes = Uint32Array.from([...wet, ...wet]);
  const positions = gatherPoints(mesh.positions, nodes);
  for (let vertex = 0; vertex < nodes.length; vertex++) positions[3 * vertex + 1] += vertex < wet.length ? -0.5 : 0.5;
  const triangles: number[] = [];
  for (let at = 0; at < vertices.length; at += 2) {
    const [a, b] = [vertices[at], vertices[at + 1]];
    triangles.push(a, b, b + wet.length, a, b + wet.length, a + wet.length);
  }
  return { nodes, mesh: { positions, triangles: Uint32Array.from(triangles), solid } };
}

/** This fraction of a solid's element moves with the nodes of its wet face. */
const MOVING_FRACTION = 1 / 3;

/** Returns the depth of the material that moves with a solid's wet surface, m, from the mean length of its edges. */
export function effectiveDepthOf({ positions, triangles }: InterfaceMesh): number {
  let edges = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    edges += length(subtract(pointAt(positions, triangles[k]), pointAt(positions, triangles[k + 1])));
  }
  return (MOVING_FRACTION * edges) / (triangles.length / 3);
}
