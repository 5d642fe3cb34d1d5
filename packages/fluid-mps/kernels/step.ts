// The time step. A particle reads only the old records and writes only its own new one.
//
// Velocity and then position are advanced (symplectic Euler; Amaro Junior et al. 2022, Eqs. 11 and 12). Continuity
// should see the new velocity, u + Δt (g − ∇P/ρ), and the divergence of that last part is the density diffusion of Eq.
// 20. So a diffusion time of Δt or more lets one pass over the neighbours serve both equations.

import { add, dot, mul, scale, sub, xyz } from '../../geometry/kernels/vector';
import { CLEARANCE, DIVERGED_SQUARED_SPEED } from './constants';
import { nextCompression, summedDensityOf } from './equations/continuity';
import { Pass } from './equations/pairs';
import { pressureInFreeWater, pressureOnStructure } from './equations/state';
import { Fault, Header, Particle, Remainder, Setting, Tally } from './layout';
import { address, headerOf, integer, isGhost, listedPosition, real, recordOf, reportFault, tally } from './memory';
import { sumOverNeighbourhood, totalForce, totalScalars } from './neighbourhood';
import { applyTerms, passForTerms, pull, termCompression, termForce, termMove, termVelocity } from './terms/apply';
import { extraOf } from './terms/extras';
import { isPrescribed } from './terms/forcing';
import { Extra, Term } from './terms/layout';
import { compressionLostToOutlets, isNearSleeve, moveAtSleeves, velocityAtSleeves } from './terms/sleeves';
import { countOverflows } from './threads/tallies';
import { isFilm } from './walls/film';
import { wallOverflows } from './walls/images';
import { correctedVelocity, preventPenetration } from './walls/non-penetration';
import { gapCompressionFactor, touchesStructure } from './walls/reflection';

/** Adds a move to a position and to its remainder, by compensated summation. */
// @inline
function moved(particle: i32, position: v128, move: v128): v128 {
  const remainder = address(Setting.Remainders) + particle * Remainder.Size;
  const id = load<i32>(remainder, Remainder.Id);
  const owed = add(xyz(v128.load(remainder)), move);
  const next = add(position, owed);
  v128.store(remainder, i32x4.replace_lane(sub(owed, sub(next, position)), 3, id));
  return next;
}

/** Checks the path against the walls if they may be near, and writes the new record. */
// @inline
function drift(particle: i32, velocity: v128, move: v128, mass: f32, pressure: f32, compression: f32): void {
  const position = xyz(v128.load(recordOf(particle)));
  const start = sub(position, listedPosition(particle));
  const end = add(start, move);
  const travel = dot(end, end);
  const speed = dot(velocity, velocity);
  if (speed > load<f32>(tally, Tally.SquaredSpeed)) store<f32>(tally, speed, Tally.SquaredSpeed);
  if (travel > load<f32>(tally, Tally.SquaredTravel)) store<f32>(tally, travel, Tally.SquaredTravel);
  const room = load<f32>(headerOf(particle), Header.WallDistance) - real(Setting.WallTravel) - f32(CLEARANCE);
  if (room <= 0 || travel >= room * room || dot(start, start) >= room * room) {
    move = preventPenetration(position, move, velocity, mass);
    velocity = correctedVelocity;
  }
  // Rounding at a slanted facet would take a particle out of the slice, and so out of the domain.
  move = mul(move, v128.load(Setting.ActiveAxes));
  velocity = mul(velocity, v128.load(Setting.ActiveAxes));
  const next = address(Setting.NextRecords) + particle * Particle.Size;
  v128.store(next, f32x4.replace_lane(moved(particle, position, move), 3, pressure));
  v128.store(next, f32x4.replace_lane(velocity, 3, compression), Particle.Velocity);
}

// @inline
function stepParticle(particle: i32, withTerms: bool): void {
  const step = real(Setting.Step);
  const record = recordOf(particle);
  const header = headerOf(particle);
  const centre = v128.load(record);
  const mass: f32 = withTerms ? load<f32>(extraOf(particle), Extra.Density) : 1;
  const porosity: f32 = withTerms ? load<f32>(extraOf(particle), Extra.Porosity) : 1;
  const head = withTerms ? scale(v128.load(Setting.Gravity), mass) : v128.load(Setting.Gravity);
  const nearWalls = load<i32>(header, Header.Contacts) > 0;
  let velocity = xyz(v128.load(record, Particle.Velocity));
  const nearSleeve = withTerms && (integer(Setting.Terms) & Term.Sleeves) !== 0 && isNearSleeve(xyz(centre));
  const pass = withTerms ? passForTerms() | (nearSleeve ? Pass.Table : 0) : Pass.Rates;
  sumOverNeighbourhood(pass, particle, centre, velocity, head, mass / porosity);
  if (nearWalls && wallOverflows) countOverflows(wallOverflows);
  const sums = totalForce;
  const scalars = totalScalars;

  let compression = load<f32>(record, Particle.Compression);
  // This factor scales every change of density that the neighbours cause.
  let response: f32 = nearWalls ? gapCompressionFactor() : 1;
  let compressionRate = -response * real(Setting.GradientScale) * f32x4.extract_lane(sums, 3);
  let move: v128;
  if (withTerms) {
    applyTerms(particle, centre, velocity);
    compressionRate = compressionRate / porosity + f32x4.extract_lane(termForce, 3);
    if (isPrescribed(pull)) response = compressionRate = 0;
    else if (nearSleeve) compressionRate -= (response * compressionLostToOutlets()) / porosity;
    compression += termCompression;
    velocity = termVelocity(add(velocity, scale(add(xyz(add(sums, termForce)), head), step / mass)));
    move = add(scale(velocity, step), termMove);
    if (nearSleeve) {
      move = moveAtSleeves(xyz(centre), move, velocity);
      velocity = velocityAtSleeves;
    }
  } else {
    velocity = add(velocity, scale(add(xyz(sums), head), step));
    move = scale(velocity, step);
  }

  let pressure = f32x4.extract_lane(centre, 3);
  if (!(withTerms && integer(Setting.Terms) & Term.Incompressible)) {
    const gap = response * (summedDensityOf(f32x4.extract_lane(scalars, 0)) / porosity - 1 - compression);
    compression = nextCompression(compression, pressure, compressionRate, f32x4.extract_lane(scalars, 1), gap);
    pressure =
      nearWalls && touchesStructure()
        ? pressureOnStructure(compression, compression - load<f32>(record, Particle.Compression), pressure)
        : pressureInFreeWater(compression, compressionRate);
    // A film is open to the air, so it holds no tension.
    if (nearWalls && isFilm) pressure = max<f32>(pressure, 0);
  }
  if (dot(velocity, velocity) + abs<f32>(compression) < f32(DIVERGED_SQUARED_SPEED))
    drift(particle, velocity, move, mass, pressure, compression);
  else reportFault(Fault.NotFinite, particle);
}

export function stepParticles(from: i32, to: i32): void {
  if (integer(Setting.Terms) === 0) {
    for (let particle = from; particle < to; particle++) if (!isGhost(particle)) stepParticle(particle, false);
  } else {
    for (let particle = from; particle < to; particle++) if (!isGhost(particle)) stepParticle(particle, true);
  }
}
