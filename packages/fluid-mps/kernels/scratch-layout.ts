// The layout of a thread's scratch memory. Every offset is in bytes, and follows from the sizes before it.
// biome-ignore-all lint/style/useLiteralEnumMembers: The compiler folds these offsets from the sizes.

import { MAX_IMAGES, MAX_MIRRORS, MAX_NEAR_FACETS, MAX_NEIGHBOURS } from './constants';
import { Image, Mirror, Near } from './walls/layout';

/** A column holds one number for each neighbour. It also has room for the particle itself, and for padded writes. */
const COLUMN = 16 * ((MAX_NEIGHBOURS >> 2) + 5);

/** The columns of the neighbours that a particle near a wall gathers. */
export enum Gathered {
  /** The positions, relative to the particle. */
  X = 0,
  Y = X + COLUMN,
  Z = Y + COLUMN,
  /** The offsets of the neighbours' records. */
  Offset = Z + COLUMN,
  /** The list of the neighbours that no wall hides. */
  Visible = Offset + COLUMN,
  /** The list of one mirror image's neighbours. */
  Picked = Visible + COLUMN,
  Lift = Picked + COLUMN,
  Separating = Lift + COLUMN,
  Size = Separating + COLUMN,
}

/** The curved-wall correction lies so many bytes after each entry of an image's list; see walls/curvature.ts. */
export enum Curvature {
  /** The neighbour is this much higher above its own mirror than above the particle's. */
  Lift = Gathered.Lift - Gathered.Picked,
  /** The lift adds this to u_ij · r_ij. */
  Separating = Gathered.Separating - Gathered.Picked,
}

/** The part of a row that the neighbour search has yet to scan, as offsets into the coordinate arrays. */
export enum Span {
  Start = 0,
  RowEnd = 4,
  Size = 8,
}
/** The search scans three rows by three. The tenth span keeps what follows aligned. */
const SPANS = 10;

/** Four pairs of the neighbourhood table. Each column has one lane for each pair. */
export enum Quad {
  /** The relative position r_ij. */
  X = 0,
  Y = 16,
  Z = 32,
  /** The relative velocity u_ij. */
  U = 48,
  V = 64,
  W = 80,
  /** The weight ω. */
  Weight = 96,
  /** The weight over the squared distance, ω/r². */
  OverSquare = 112,
  /** A mirror image's pressure exceeds its particle's by this much, because of the walls' apparent gravity. */
  Head = 128,
  /** The offsets of the neighbours' records, which are also those of their extras. */
  Offsets = 144,
  /** A curved wall and the corrected operators add this to u_ij · r_ij. */
  SeparatingCorrection = 160,
  Size = 176,
}
/** Every image may have all the neighbours and the particle itself, so the table cannot overflow. */
const MAX_QUADS = MAX_IMAGES * ((MAX_NEIGHBOURS >> 2) + 1);

/** The regions of a thread's scratch memory. */
export enum Scratch {
  Neighbours = 0,
  Spans = Neighbours + Gathered.Size,
  Mirrors = Spans + SPANS * Span.Size,
  OtherMirrors = Mirrors + MAX_MIRRORS * Mirror.Size,
  Images = OtherMirrors + MAX_MIRRORS * Mirror.Size,
  NearFacets = Images + MAX_IMAGES * Image.Size,
  Quads = NearFacets + MAX_NEAR_FACETS * Near.Size,
  Size = Quads + MAX_QUADS * Quad.Size,
}
