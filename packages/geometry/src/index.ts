export { type CellShape, type MeshFile, MeshFileError } from './files/mesh-file.ts';
export { readMesh, readSurface } from './files/read.ts';
export { IDENTITY_POSE, type Pose, place, poseOf, type RigidMotion, rotate, unplace, unrotate } from './pose.ts';
export { areaOf, BOX_FACES, type BoxFace, boxSurface, rectangleSurface, type Surface } from './surface.ts';
export { indexSurface, type SurfaceIndex } from './tree/surface-index.ts';
export {
  add,
  type Box,
  boundsOf,
  cross,
  dot,
  length,
  normalise,
  perAxis,
  pointAt,
  scale,
  subtract,
  type Vec3,
} from './vector.ts';
