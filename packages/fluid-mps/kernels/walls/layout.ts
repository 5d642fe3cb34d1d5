// The memory layout of the wall model. Offsets are in bytes.
// biome-ignore-all lint/style/useLiteralEnumMembers: The compiler folds these offsets from the sizes.

import { MAX_ADJACENT_FACETS, MAX_FEATURE_EDGES } from '../constants';

/** A contact names the facet and the feature edges that make one mirror. It lasts as long as the neighbour lists. */
export enum Contact {
  Body = 0,
  Facet = 4,
  EdgeCount = 8,
  /** This byte is 1 if the facets that the mirror stands for leave its plane. */
  IsCurved = 12,
  /** In a particle's first contact, this byte is the set of `Overflow` that the search for its contacts met. */
  Overflows = 13,
  /** Each feature edge is stored as 4 × facet + edge. */
  Edges = 16,
  /** The particle may move to these facets, across a concave crease, before the next lists. The first -1 ends them. */
  AdjacentFacets = Edges + 4 * MAX_FEATURE_EDGES,
  Size = AdjacentFacets + 4 * MAX_ADJACENT_FACETS,
}

/**
 * A mirror is a contact's present place, with the particle at the origin. A plane is stored as its unit normal, with
 * the origin's height above it in the fourth lane.
 */
export enum Mirror {
  /** The normal points to the origin. */
  Plane = 0,
  /** The wall's velocity at the particle's foot. */
  Velocity = 16,
  /** The barycentric weights of that foot on a flexible facet. */
  Weights = 32,
  /** The force on the wall is summed here. */
  Load = 48,
  /** The apparent gravity that presses the particle onto the wall. */
  NormalGravity = 64,
  EdgeCount = 68,
  Contact = 72,
  Facet = 76,
  /** Each feature edge is a plane whose normal points off the wall. */
  Edges = 80,
  Size = Edges + 16 * MAX_FEATURE_EDGES,
}

/** A mirror image of a particle. */
export enum Image {
  /** The image's position, relative to the particle. */
  Centre = 0,
  /** Paths are traced from this point just beside the centre, because a lattice puts many of them exactly on edges. */
  Source = 16,
  /** The address of the image that this one reflects. */
  Parent = 32,
  /** The address of the mirror in which it does so. */
  Mirror = 36,
  /** The velocity is mirrored about each wall's own motion, so that a moving wall compresses the fluid. */
  Velocity = 48,
  /** Viscosity sees this velocity, which a no-slip wall reverses wholly (Amaro Junior et al. 2022, Eq. 29). */
  ViscousVelocity = 64,
  /** This pressure per length carries the hydrostatic gradient on through the mirrors. */
  Head = 80,
  /** The image's `pairArea`. */
  Area = 96,
  /** The particle's `Correction`, reflected. */
  Correction = 112,
  Size = 144,
}

/** A facet within the effective radius of the particle whose contacts are being found. */
export enum Near {
  /** The vector from the particle to the facet's closest point. */
  Offset = 0,
  /** The distance becomes infinite once a mirror stands for the facet. */
  Distance = 16,
  Body = 20,
  Facet = 24,
  Size = 32,
}
