// Memory layout, read by the kernels and by the TypeScript that fills the memory. Offsets are in bytes.
// The kernels' units are the particle spacing, the sound speed and the density at rest; a particle's mass is 1.

/** Addresses of the settings that all threads read. */
export enum Setting {
  // Vectors.
  Gravity = 1024,
  DomainMin = 1040,
  DomainMax = 1056,
  /** 1 for each axis along which particles move, and 0 for y in two dimensions. */
  ActiveAxes = 1072,

  // Reals.
  Step = 1088,
  Radius = 1092,
  ListRadius = 1096,
  /** The three scales make the operators exact on a full cubic lattice. */
  GradientScale = 1100,
  LaplacianScale = 1104,
  DensityScale = 1108,
  Viscosity = 1112,
  DiffusionTime = 1116,
  BulkViscosity = 1120,
  /** One step closes this fraction of the gap between the carried density and the summed one. */
  Anchoring = 1124,
  /** A summed density that is lower than the carried one by more than this is cut off by a free surface. */
  AnchorRange = 1128,
  CollisionRate = 1132,
  LeastCollisionPressure = 1136,
  /** The fastest particle's speed in the last step. */
  TopSpeed = 1140,
  /** How far any wall point has moved since the lists were built, by the end of this step. */
  WallTravel = 1144,
  /** The summed weight of a full lattice. */
  FullWeight = 1148,
  /** What a particle adds to its own summed density, which is then 1 on a full lattice. */
  OwnDensity = 1152,
  HalfSpacingOverViscosity = 1156,
  /** With this scale, a flat wall's images brake the first layer exactly as a shear of 2u over a spacing does. */
  WallShearScale = 1160,
  /** The square of Smagorinsky's mixing length, (Cs · l0)². */
  MixingArea = 1164,
  /** The factors of the present conjugate-gradient pass. */
  Alpha = 1168,
  Beta = 1172,
  /** The correction fades out between these two determinants of the moment matrix. */
  NoCorrection = 1208,
  FullCorrection = 1212,

  // Integers.
  Count = 1216,
  Weight = 1220,
  Collision = 1224,
  Shifting = 1228,
  RowsAlongY = 1232,
  RowsAlongZ = 1236,
  BodyCount = 1240,
  Threads = 1244,
  BlockSize = 1248,
  /** How often an idle thread looks for work before it sleeps. */
  Spins = 1252,
  /** The bits of `Term` that are on. */
  Terms = 1256,
  PorousCount = 1260,
  ForcingCount = 1264,
  /** The most particles that the arrays hold. */
  Capacity = 1268,

  // Addresses of arrays.
  Records = 1280,
  NextRecords = 1284,
  Remainders = 1288,
  SpareRemainders = 1292,
  ListedX = 1296,
  ListedY = 1300,
  ListedZ = 1304,
  Headers = 1308,
  SortKeys = 1312,
  RowStarts = 1316,
  RowCursors = 1320,
  ListsEnd = 1324,
  Bodies = 1328,
  Tallies = 1332,
  TallySize = 1336,
  Scratch = 1340,
  /** The address is 0 when no optional term is on. */
  Extras = 1344,
  NextExtras = 1348,
  /** Three doubles per body. */
  BodyImpulses = 1352,
  Materials = 1356,
  PorousZones = 1360,
  ForcingZones = 1364,
  Rows = 1368,
  Directions = 1372,
  /** Two doubles for each `SUM_GROUP` particles. */
  PartialSums = 1376,
  MatrixEnd = 1380,
  /** The address is 0 under the plain operators. */
  Corrections = 1440,
}

/** Addresses that threads write, each on a cache line of its own. */
export enum Shared {
  ListCursor = 1536,
  MatrixCursor = 1600,
  /** Counts the jobs given out; idle threads sleep on it. */
  Generation = 1664,
  Job = 1668,
  Sleepers = 1672,
  Unfinished = 1792,
  Fault = 1920,
  /** The particle at fault. */
  FaultyParticle = 1924,
  /** The farthest that a particle is from where the lists were built. */
  Travel = 1928,
  /** One double for each kind of `Overflow` counts the particle steps that met it, since the caller last cleared it. */
  Overflows = 1984,
  /** For each 4-bit mask, the byte shuffle that packs its lanes to the front. */
  PackTable = 2048,
  End = 4096,
}

/** What a particle's neighbours read of it. */
export enum Particle {
  Position = 0,
  Pressure = 12,
  Velocity = 16,
  /** The compression is (n − n⁰) / n⁰. */
  Compression = 28,
  Size = 32,
}

/**
 * Half of a particle's renormalisation matrix B. It is as large as a record, so that a list's offsets serve both. It
 * lasts as long as the neighbour lists.
 */
export enum Correction {
  /** xx, yy and zz. */
  Diagonal = 0,
  /** yz, zx and xy. */
  OffDiagonal = 16,
  Size = 32,
}

/**
 * The remainder is what single precision drops of a position, so that both together hold 48 bits. The id follows it.
 */
export enum Remainder {
  Id = 12,
  Size = 16,
}

/**
 * This bit of an id marks a ghost: a copy of a particle that is stepped across a periodic border, or in another
 * process.
 */
export const GHOST = 1 << 31;

/** A particle's list: its neighbours' record offsets, padded to fours with a far-away dummy, and then its contacts. */
export enum Header {
  Start = 0,
  End = 4,
  Contacts = 8,
  WallDistance = 12,
  Size = 16,
}

/** What each thread sums, in ways that do not depend on the order. */
export enum Tally {
  /** This many of the thread's blocks are left, and other threads may take them. */
  BlocksLeft = 0,
  LastBlock = 4,
  ListCursor = 128,
  ListLimit = 132,
  SquaredSpeed = 136,
  SquaredTravel = 140,
  /** There is one 32-bit count for each kind of `Overflow`. */
  Overflows = 144,
  /** There are three 64-bit integers for each body. */
  Impulses = 160,
}

/** The fixed buffers of the wall model that a particle may exceed. In a set of them, each is the bit `1 << kind`. */
export enum Overflow {
  Images,
  Mirrors,
  FeatureEdges,
  Facets,
  Kinds,
}

export enum Job {
  CountRows,
  FillRows,
  SortRows,
  BuildLists,
  Renormalise,
  Step,
  Assemble,
  Multiply,
  Descend,
  Redirect,
  Stop,
}

export enum Fault {
  None,
  NotFinite,
  Crowded,
  ListsFull,
  ThreadDied,
}

export enum Weight {
  Wendland,
  Rational,
}

export enum Collision {
  Dynamic,
  Pairwise,
}

export enum Shifting {
  None,
  Fickian,
  Consistent,
}

/** Threads take room for lists in pieces of this size. */
export const LIST_CHUNK = 1 << 16;
/** Sums of reals are taken over groups of this many particles, whatever the threads. It divides every block. */
export const SUM_GROUP = 32;
/** Impulses are summed as integers, in units of one over this. */
export const IMPULSE_SCALE: number = 68719476736.0;
/** The coordinates of the dummy that pads lists. */
export const FAR_AWAY: number = 1e9;
/** Rows that one block sorts. */
export const ROWS_PER_BLOCK = 8;
