// One step of the weakly compressible scheme. A particle reads only the old records and writes only its own new one.
//
// Velocity and then position are advanced, as in Eqs. 11 and 12 of Amaro Junior et al. (2022). Continuity should see
// the new velocity, which is u + Δt (g − ∇P/ρ): the divergence of that last part is the diffusive term of Eq. 20. So
// a diffusion time of Δt or more lets one pass over the neighbours serve both equations.
import { CLEARANCE } from '../../geometry/kernels/sweep';
import { add, dot, scale, sub, xyz } from '../../geometry/kernels/vector';
import { pairForce, pairScalars, sumOverNeighbours } from './equations/pairs';
import { anchorToSum, pressureOf } from './equations/state';
import { Fault, Header, Particle, Remainder, Setting, Tally } from './layout';
import { address, headerOf, listedPosition, real, recordOf, reportFault, tally } from './memory';
import { sumNearWalls, totalForce, totalScalars } from './walls/reflection';
import { keepOffWalls, keptVelocity } from './walls/tightness';

/** Eq. 19. Where high pressure stiffens the water, the diffusion is held to what the step can bear. */
// @inline
function nextCompression(compression: f32, pressure: f32, compressionRate: f32, scalars: v128): f32 {
  const stiffening: f32 = max<f32>(1, 6 * pressure + 0.75);
  const diffusion =
    (real(Setting.DiffusionTime) * real(Setting.LaplacianScale) * f32x4.extract_lane(scalars, 1)) / stiffening;
  const anchor = anchorToSum(
    compression,
    real(Setting.OwnDensity) + real(Setting.DensityScale) * f32x4.extract_lane(scalars, 0),
  );
  return compression + real(Setting.Step) * (compressionRate + diffusion) + anchor;
}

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

export function stepParticles(from: i32, to: i32): void {
  const step = real(Setting.Step);
  let topSpeed = load<f32>(tally, Tally.SquaredSpeed);
  let topTravel = load<f32>(tally, Tally.SquaredTravel);
  for (let particle = from; particle < to; particle++) {
    const record = recordOf(particle);
    const header = headerOf(particle);
    const centre = v128.load(record);
    let velocity = xyz(v128.load(record, Particle.Velocity));
    let force: v128;
    let scalars: v128;
    if (load<i32>(header, Header.Contacts) === 0) {
      sumOverNeighbours(centre, velocity, load<u32>(header, Header.Start), load<u32>(header, Header.End));
      force = pairForce;
      scalars = pairScalars;
    } else {
      sumNearWalls(particle, centre, velocity);
      force = totalForce;
      scalars = totalScalars;
    }

    const compressionRate = -real(Setting.GradientScale) * f32x4.extract_lane(force, 3);
    const compression = nextCompression(
      load<f32>(record, Particle.Compression),
      load<f32>(record, Particle.Pressure),
      compressionRate,
      scalars,
    );
    velocity = add(velocity, scale(add(xyz(force), v128.load(Setting.Gravity)), step));
    let move = scale(velocity, step);
    const speed = dot(velocity, velocity);
    if (!(speed + abs<f32>(compression) < 16)) {
      reportFault(Fault.NotFinite, particle);
      return;
    }

    const position = xyz(centre);
    const offset = sub(add(position, move), listedPosition(particle));
    const travel = dot(offset, offset);
    // Both ends of the path were within this distance of where the walls were last measured, so all of it is.
    const start = sub(offset, move);
    const room = load<f32>(header, Header.WallDistance) - real(Setting.WallTravel) - CLEARANCE;
    if (room <= 0 || max<f32>(travel, dot(start, start)) >= room * room) {
      move = keepOffWalls(position, move, velocity);
      velocity = keptVelocity;
    }

    const next = address(Setting.NextRecords) + particle * Particle.Size;
    v128.store(next, f32x4.replace_lane(moved(particle, position, move), 3, pressureOf(compression, compressionRate)));
    v128.store(next, f32x4.replace_lane(velocity, 3, compression), Particle.Velocity);
    topSpeed = select<f32>(speed, topSpeed, speed > topSpeed);
    topTravel = select<f32>(travel, topTravel, travel > topTravel);
  }
  store<f32>(tally, topSpeed, Tally.SquaredSpeed);
  store<f32>(tally, topTravel, Tally.SquaredTravel);
}
