// The constants of the method. One set serves all cases, and both the kernels and the TypeScript read it.
//
// Units: l0 is the particle spacing, c the sound speed and ρ the density at rest. "Ratio" marks a pure number.
// A kernel takes a real as `f32(NAME)`, which the compiler folds.

// Neighbours
/** The effective radius rₑ in 2D, in l0. It gives about thirty neighbours, and a lattice no stiffness in shear. */
export const RADIUS_2D: number = 3.1;
/** The effective radius rₑ in 3D, in l0, chosen for the same two reasons. */
export const RADIUS_3D: number = 2.15;
/** A radius that the user gives lies between these, in l0: from the second ring of a lattice to half a full list. */
export const LEAST_RADIUS: number = 2.1;
export const LARGEST_RADIUS: number = 3.6;
/** The Verlet skin, in l0. Lists reach this far beyond rₑ, so that they last several steps. */
export const VERLET_SKIN: number = 0.08;
/** A young list lasts while no unlisted pair can be within this fraction of rₑ, beyond which the weight is small. */
export const UNLISTED_FRACTION: number = 0.7;
/** A list is young for this time, in l0/c, so that one fast drop does not rebuild all lists at every step. */
export const YOUNG_LIST_TIME: number = 5;
/** This is added to every r², in l0², so that two particles in one place divide nothing by zero. */
export const LEAST_SQUARED_DISTANCE: number = 1e-4;

// Time step and sound speed
/** The Courant number c·Δt/l0 of the automatic step. It leaves a margin below the limit. */
export const COURANT_NUMBER: number = 0.375;
/** The largest Courant number c·Δt/l0 that is stable (the CFL limit). */
export const COURANT_LIMIT: number = 0.45;
/** The diffusion number ν·Δt/l0² of the automatic step, which is half of the limit. */
export const VISCOUS_NUMBER: number = 0.125;
/** The largest diffusion number ν·Δt/l0² that is stable. */
export const VISCOUS_LIMIT: number = 0.25;
/** An automatic step moves no particle farther than this, in l0 (Amaro Junior et al. 2022, Eq. 18). */
export const LONGEST_MOVE: number = 0.2;
/** The ratio of the automatic sound speed to the fastest flow. It keeps the density within about 1% of rest. */
export const SOUND_OVER_FLOW: number = 10;
/** The same ratio in the incompressible scheme, where c is only the speed at which a divergence is removed. */
export const INCOMPRESSIBLE_SPEED_OVER_FLOW: number = 6;
/** The incompressible scheme lowers that ratio as far as this, to suit a step that the user gives. */
export const LEAST_SPEED_OVER_FLOW: number = 4;
/** The true sound speed of water, in m/s. An automatic sound speed is never raised beyond it. */
export const WATER_SOUND_SPEED: number = 1480;
/** A shaken full tank keeps ω·L/c below this. Its force is then too high by about the square of it, or 2%. */
export const FULL_TANK_PHASE: number = 0.15;
/** A shaken open tank keeps ω·H/c below this. Its pressure is then too high by a third of the square of it, or 3%. */
export const OPEN_TANK_PHASE: number = 0.3;
/** A tank is nearly full if its lid is closer to the water than this fraction of the depth. */
export const NEARLY_FULL_GAP: number = 0.15;
/** The turbulent shear stress on a sliding wall over ρU², at a Reynolds number of about a million. */
export const WALL_FRICTION: number = 0.002;
/** A bottom is flat below this deadrise, in radians (4°), where real impacts are cushioned by air. */
export const FLAT_DEADRISE: number = 0.07;
/** The ratio of the automatic sound speed to that of a flat impact, whose pressure ρcV then compresses by 3%. */
export const SOUND_OVER_FLAT_IMPACT: number = 30;
/** Only a diverging run reaches this squared speed, in c². */
export const DIVERGED_SQUARED_SPEED: number = 16;

// Continuity and the equation of state
/** The time scale of the density diffusion, in l0/c, which smooths the pressure. The integrator adds one Δt to it. */
export const DIFFUSION_TIME: number = 0.2;
/**
 * The diffusion time is divided by 6 P/(ρc²) plus this ratio where that exceeds 1, since pressure stiffens the water.
 */
export const STIFFENING_AT_REST: number = 0.75;
/** The bulk viscosity, in ρ·c·l0. It damps sound, and leaves a flow without divergence alone. */
export const BULK_VISCOSITY: number = 0.8;
/** The carried density relaxes to the summed one over this time, in l0/c, which is long enough to filter its noise. */
export const ANCHOR_TIME: number = 100;
/** A summed density that is lower than the carried one by more than this, in ρ, is cut off by a free surface. */
export const ANCHOR_RANGE: number = 0.04;

// Corrected operators
/** A particle is fully corrected while the determinant of its moment matrix, as in 2D, is above this ratio. */
export const FULL_CORRECTION: number = 0.8;
/** Below this determinant it is not corrected. A free surface cuts its support off, and the matrix would be unstable. */
export const NO_CORRECTION: number = 0.6;

// Collisions
/** A dynamic collision stops an approach over this time, in l0/c, so that it does not depend on the step. */
export const COLLISION_TIME: number = 1;
/** The repulsion of a dynamic collision is this fraction of P_i + P_j (Jandaghian et al. 2021). */
export const COLLISION_PRESSURE_FRACTION: number = 0.2;
/** That repulsion starts at this value of the ratio χ, which is 0.8 l0 apart, or it would make a lattice elastic. */
export const COLLISION_ONSET: number = 0.2;
/** This is added to r² in a collision, in l0², which then stays bounded when a particle nearly meets its own image. */
export const COLLISION_SOFTENING: number = 0.02;
/** The ratio of rebound to approach in a pairwise collision (Amaro Junior et al. 2022, Eq. 9). */
export const RESTITUTION: number = 0.2;
/** A pairwise collision acts within this distance, in l0, which leaves a regular lattice alone. */
export const COLLISION_DISTANCE: number = 0.85;

// ERP walls
/** The ratio 8.3^(7/4), from the wall law u⁺ = 8.3 y⁺^(1/7) (Werner and Wengle 1991). */
export const WALL_LAW_COEFFICIENT: number = 40.6;
/** The Lennard-Jones repulsion takes a wall to be at least this far away, in l0, so that it stays finite. */
export const LEAST_REPULSION_DISTANCE: number = 0.05;
/** Two mirrors form a gap if the cosine between their normals is below minus this, which is within 45° of opposite. */
export const FACING_COSINE: number = 0.7;
/** No particle comes closer to a wall than this, in l0, so that rounding never puts it on the other side. */
export const CLEARANCE: number = 0.1;
/** A path may fall short of the clearance by this much, in l0, so that its corrections come to an end. */
export const CLEARANCE_TOLERANCE: number = 0.002;
/** A particle whose path needs more corrections than this count is wedged, and moves with the wall. */
export const MAX_DETOURS = 12;
/** No particle passes a gap of two clearances, in l0, so a feature edge that close to another wall is a corner. */
export const SEALED_GAP: number = 0.2;
/** The sine of the largest angle between two facets of one smooth patch (37°). A sharper crease is a feature edge. */
export const SMOOTH_SINE: number = 0.6;
/** An edge is a feature edge if no wall lies this far beyond it, in l0. Narrower cracks in a mesh are ignored. */
export const EDGE_PROBE_LENGTH: number = 0.05;
/** Facets whose angle has a smaller sine than this are in one plane, but for rounding. */
export const FLAT_SINE: number = 0.002;
/** A smooth patch may have a step of this height, in l0, as an imperfect mesh does. */
export const PATCH_STEP: number = 0.05;
/** A facet that curves away by up to this squared sine (60°) joins a mirror, as in a tightly bent structure. */
export const CREASE_SQUARED_SINE: number = 0.75;
/** A facet is represented by a point this far inside it, in l0, since a point on an edge belongs to two facets. */
export const FACET_INSET: number = 0.2;
/** Feature edges whose outward directions have a larger cosine than this (26°) bound a mirror as one. */
export const SAME_EDGE_COSINE: number = 0.9;
/** A feature edge runs along another mirror if the sine of the angle between them is below this (6°). */
export const CORNER_SINE: number = 0.1;
/**
 * A contact also keeps facets this much farther than its own, in l0, which a particle may reach before the next list.
 */
export const ADJACENT_FACET_RANGE: number = 0.3;
/** Two particles' mirrors lie on the same curved patch only if their normals have a larger cosine than this (53°). */
export const SAME_PATCH_COSINE: number = 0.6;
/**
 * Mirrors whose normals have a smaller cosine than this form a right angle, and give the same image in either order.
 */
export const SQUARE_COSINE: number = 0.03;
/** Two mirrors that a path meets within this fraction of its length are in one plane, and only the first counts. */
export const MIRROR_TIE: number = 2e-5;
/** A path that starts this close to a mirror, in l0, has just left it and does not hit it again. */
export const TOUCHING_DISTANCE: number = 1e-5;
/** A free corner of a six-node triangle resists an impact with this fraction of a shell's mean mass per node. */
export const CORNER_MASS_FRACTION: number = 1 / 9;
/** A sheet is wet on its far side if a particle lies this close, in l0, to where the first layer there would be. */
export const ACROSS_SHEET_DISTANCE: number = 1;
/**
 * A sheet's buoyancy takes at most this fraction of the force on a particle, and the rest is hydrostatic. More would
 * cancel the pressure with which the particle holds the sheet off.
 */
export const MOST_DYNAMIC_BUOYANCY: number = 0.5;
/** Water on a sheet is a film until its top particles lie this high, in l0, as a full second layer does. */
export const DEEPEST_FILM: number = 1.5;
/** The filter of a curved sheet's loads scales a ripple of wave number k by exp(−this × (k l0)⁴). */
export const FOOTPRINT_FILTER: number = 0.5;
/** That filter takes at most this many passes, and so is narrower on a mesh that is finer than the particles. */
export const MOST_FOOTPRINT_PASSES = 24;
/** A sheet that turns by more than this angle at a vertex, in radians, has a crease or an edge there. */
export const SMOOTHLY_CURVED: number = 0.5;
/**
 * A facet thinner than this, in l0, is dropped. It has no normal in single precision, and no particle passes its slit.
 */
export const SLIVER_WIDTH: number = 5e-4;
/** No particle starts closer to a wall than this, in l0, where there is room, or it would nearly meet its own image. */
export const STAND_OFF: number = 0.25;

// Fixed buffers. The status counts what exceeds those of the walls, and too many neighbours stop the run.
/** The most neighbours of a particle. It is over ten times the usual count, so only crushed water reaches it. */
export const MAX_NEIGHBOURS = 400;
/** The most mirrors of a particle. A closed box has six, and the farthest ones are dropped first. */
export const MAX_MIRRORS = 8;
/** walls/images.ts lists at most this many mirror images, the particle included. That serves a 10° wedge's tip. */
export const MAX_IMAGES = 48;
/** The most feature edges that bound one mirror. A rectangle has four. */
export const MAX_FEATURE_EDGES = 4;
/** The most facets within rₑ of a particle. This count allows facets of about a tenth of l0. */
export const MAX_NEAR_FACETS = 7000;
/** A contact keeps this count of the closest facets across concave creases. Farther ones are not needed. */
export const MAX_ADJACENT_FACETS = 3;

// Free surface and particle shifting
/** A particle may be on the free surface if the ratio Σω/n⁰ is below this (Amaro Junior et al. 2022, Eqs. 22–24). */
export const SURFACE_CONCENTRATION: number = 0.98;
/** It is on the surface if its neighbours' centroid is also farther away than this, in l0. */
export const SURFACE_DEVIATION: number = 0.2;
/** The ratio A of the shifting (Jandaghian et al. 2021, Eq. 17). */
export const SHIFTING_STRENGTH: number = 2;
/** A shift is at most this fraction of a step's move, so that it does not alter the flow (the same, Eq. 28). */
export const SHIFT_OVER_MOVE: number = 0.1;
/** A shift is at most this long, in l0, so that a particle never passes a neighbour. */
export const LONGEST_SHIFT: number = 0.1;
/** A particle whose ratio Σω/n⁰ is below this is spray, and is not shifted. */
export const SPRAY_CONCENTRATION: number = 0.4;
/** A centroid farther away than this, in l0, shows that a free surface is near, and no shift may point toward it. */
export const NEAR_SURFACE_DEVIATION: number = 0.05;

// The incompressible scheme
/**
 * The fraction γ of the density's error in the Poisson source. It keeps the volume with little noise (Asai et al.
 * 2012).
 */
export const DENSITY_RELAXATION: number = 0.05;
/**
 * A trace of compressibility on the diagonal, in 1/(ρ·l0²). Without it a tank that is full to its lid has no solution.
 */
export const COMPLIANCE: number = 1e-4;
/** Conjugate gradients stop at this ratio of residual to right-hand side. The next step corrects what is left. */
export const POISSON_TOLERANCE: number = 1e-3;
/** Iterations grow as the water's length in particles, so a solve that takes this count has failed. */
export const MAX_POISSON_ITERATIONS = 20_000;

// Optional physics
/** The default Smagorinsky constant, which is the mixing length in l0 (Shao and Gotoh 2005). */
export const SMAGORINSKY: number = 0.1;
/** The coefficient of the viscous drag in a bed of grains, a ratio (Ergun 1952). */
export const ERGUN_VISCOUS_DRAG: number = 150;
/** The coefficient of the form drag in a bed of grains, a ratio (Ergun 1952). */
export const ERGUN_FORM_DRAG: number = 1.75;
/** The face of a porous zone is blurred over this width, in rₑ, about as the summed density is. */
export const POROUS_BLUR: number = 1.5;
/** With a smaller void fraction, rₑ would grow until open water had more neighbours than a list holds. */
export const LEAST_POROSITY: number = 0.2;
/** Below its yield stress, a Bingham fluid creeps with at least this ratio to its plastic viscosity. */
export const CREEP_RATIO: number = 100;
/** It may also creep with this kinematic viscosity, in l0·c, which hardly shortens the step. */
export const FREE_VISCOSITY: number = 0.1;
/** The ratio that sets an absorber's damping. A wave that crosses it and returns keeps exp(−this / 3) of its height. */
export const ABSORPTION: number = 12;
/** A forcing zone with this rate, in c/l0, prescribes the velocity: it reaches its target within any step. */
export const PRESCRIBED_RATE: number = 1e5;
/** Water this close to a plain outlet, in l0, has left, so an outlet may lie on a wall. */
export const OUTLET_DEPTH: number = 1;
/** An inlet adds a layer once it is this far in, in l0, and so clear of any wall behind the inlet. */
export const INLET_CLEARANCE: number = 0.15;
/** An outlet with a velocity removes water this close, in l0, which spares the layer that starts beside a wall. */
export const METERED_DEPTH: number = 0.45;
/** That water waits for its removal this far past that depth, in l0, so that it never strikes a wall behind. */
export const WAITING_DEPTH: number = 0.05;
/** The sleeve of such an outlet is this long, in l0. Without it, water would rush in from the sides. */
export const SLEEVE_LENGTH: number = 1;
/** The zone of such an outlet is at least this wide, in l0, or it could lie between two rows of particles. */
export const LEAST_OUTLET_WIDTH: number = 1.5;
/** It makes up an error in its flow while the water moves this far, in l0. Faster changes would send out sound. */
export const METERING_LENGTH: number = 1.5;
/** It draws at most this ratio to its velocity, which is enough for the pores of a bed of grains. */
export const MOST_THROTTLE: number = 3;
/** Water has no free surface if every particle's pressure is above this, in ρc², which is about its whole head. */
export const SEALED_PRESSURE: number = 0.01;
/** A tank that can swell, or an inlet's own water, is taken to be sealed only above this pressure, in ρc². */
export const BURSTING_PRESSURE: number = 0.3;
/** A sealed tank is overfilled once it has gained this fraction of its water. */
export const OVERFILL: number = 0.01;
