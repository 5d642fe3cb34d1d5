// Memory layout, read by the kernels and by the TypeScript that fills the memory. All offsets are in bytes.

/**
 * A triangle surface with a tree and a pose. Vertices are in the body's own axes; a rigid body changes only its pose,
 * and a flexible one only its vertices. An affine map is four vectors: three columns and a translation.
 */
export enum Body {
  Pose = 0,
  /** The pose at the end of the step. */
  NextPose = 64,
  /** This affine map gives the velocity of a point in the body's axes. */
  Velocity = 128,
  /** This affine map gives gravity less the point's acceleration. */
  ApparentGravity = 192,
  Vertices = 256,
  NextVertices = 260,
  /** The address is 0 in a rigid body. */
  VertexVelocities = 264,
  /** Three 64-bit integers per vertex; 0 in a rigid body. */
  VertexImpulses = 268,
  /** Per facet: three vertex indices, and a bit for each edge that no facet continues smoothly. */
  Facets = 272,
  Normals = 276,
  Nodes = 280,
  FacetCount = 284,
  NodeCount = 288,
  /** How far a vertex may be outside the tree's boxes. */
  Slack = 292,
  /** How far any point moves in this step. */
  Stride = 296,
  NoSlip = 300,
  /** One over the mass, in particles, with which a point resists an impact. It is 0 if the body does not yield. */
  Mobility = 304,
  /** A flexible body that encloses no solid. */
  IsSheet = 308,
  /** Half the thickness of a sheet, which gives it buoyancy. It is 0 in any other body. */
  HalfThickness = 312,
  /** A sheet that no support holds up, so that the water alone sets its height. */
  Floats = 316,
  Size = 320,
}

/** A box of the tree, in depth-first order. The fourth lanes of its corners hold integers. */
export enum TreeNode {
  Min = 0,
  /** The index of the node after this one's subtree. */
  Skip = 12,
  Max = 16,
  /** -1 unless it is a leaf. */
  Facet = 28,
  Size = 32,
}
