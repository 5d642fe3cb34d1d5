/**
 * A cell's shape and number of nodes. Nodes are in VTK's order: the corners, then the middles of the edges, of the
 * faces, and of the cell.
 */
export type CellShape =
  | 'line2'
  | 'line3'
  | 'triangle3'
  | 'triangle6'
  | 'quad4'
  | 'quad9'
  | 'tetra4'
  | 'tetra10'
  | 'hexahedron8'
  | 'hexahedron27';

/** What a mesh file holds, in the file's own unit of length. */
export interface MeshFile {
  /** This holds x, y, z per node. Every node belongs to a cell. */
  readonly positions: Float64Array;
  /** For each shape that occurs, this holds the node indices of its cells in turn. */
  readonly cells: Readonly<Partial<Record<CellShape, Uint32Array>>>;
  /** The nodes, in rising order, of each Gmsh physical group, STL solid, or OBJ object or group. */
  readonly groups: Readonly<Record<string, Uint32Array>>;
  /** The cells of each group, laid out as `cells` is. A node of the group that is in none of them is a point of it. */
  readonly groupCells?: Readonly<Record<string, MeshFile['cells']>>;
}

/** A mesh file that cannot be read. The message gives the line or byte, the cause and a remedy. */
export class MeshFileError extends Error {
  override readonly name = 'MeshFileError';
}
