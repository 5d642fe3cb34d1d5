// The incompressible scheme finds the pressure from a Poisson equation, and then takes the ordinary step with it:
//
//   ∇·(∇P/ρ − g) = (cₛ/l0) ∇·u − (cₛ/l0)² (n − n⁰)/n⁰ · γ
//
// This is the source of Cheng et al. (2021, Eq. 40). It holds no Δt, so its noise does not grow as the step shrinks; cₛ
// is the kernels' unit of speed. γ relaxes the density's part, as in Asai et al. (2012). Gravity is kept whole, so
// still water needs no error to hold it up, and so is the drag of a porous zone.

import { add, dot4, mul, scale, splat, totals, xyz } from '../../../geometry/kernels/vector';
import { COMPLIANCE, DENSITY_RELAXATION } from '../constants';
import { summedDensityOf, velocityDivergence } from '../equations/continuity';
import { Pass } from '../equations/pairs';
import { Fault, Particle, Setting, Shared, SUM_GROUP } from '../layout';
import { address, integer, isGhost, real, recordOf, reportFault } from '../memory';
import { sumOverNeighbourhood, totalScalars } from '../neighbourhood';
import { fieldOf, quadsEnd } from '../neighbours/table';
import { quads } from '../scratch';
import { Quad } from '../scratch-layout';
import { extraOf } from '../terms/extras';
import { forcingAt, isPrescribed } from '../terms/forcing';
import { concentration, isOnSurface } from '../terms/free-surface';
import { Extra, Term } from '../terms/layout';
import { dragHead, porousBorder, samplePorosity } from '../terms/porous';
import { directionOf, rowOf, storeSums } from './iterate';
import { Row } from './layout';

/** Writes a particle's row, with the residual of the last step's pressure. Returns its right-hand side. */
function assembleRow(particle: i32): f32 {
  const centre = v128.load(recordOf(particle));
  const velocity = xyz(v128.load(recordOf(particle), Particle.Velocity));
  const isPorous = (integer(Setting.Terms) & Term.Porous) !== 0;
  const density = load<f32>(extraOf(particle), Extra.Density);
  sumOverNeighbourhood(Pass.Table, particle, centre, velocity, splat(0), density);
  const bytes = u32((quadsEnd - quads) / Quad.Size) << 5;
  const start: usize = atomic.add<u32>(Shared.MatrixCursor, bytes);
  if (start + bytes > address(Setting.MatrixEnd)) {
    reportFault(Fault.ListsFull, particle);
    return 0;
  }
  const porosity = load<f32>(extraOf(particle), Extra.Porosity);
  let entry = start;
  let diagonal = splat(0);
  let known = diagonal;
  let head = diagonal;
  let divergence = diagonal;
  for (let quad = quads; quad < quadsEnd; quad += Quad.Size, entry += 32) {
    const x = v128.load(quad, Quad.X);
    const y = v128.load(quad, Quad.Y);
    const z = v128.load(quad, Quad.Z);
    const densities = add(splat(density), fieldOf(quad, address(Setting.Extras) + Extra.Density));
    const coefficient = f32x4.div(
      mul(splat(2 * real(Setting.LaplacianScale)), v128.load(quad, Quad.Weight)),
      densities,
    );
    v128.store(entry, v128.load(quad, Quad.Offsets));
    v128.store(entry, coefficient, 16);
    diagonal = add(diagonal, coefficient);
    known = add(known, mul(coefficient, fieldOf(quad, address(Setting.Records) + Particle.Pressure)));
    head = add(head, mul(coefficient, v128.load(quad, Quad.Head)));
    if (isPorous) head = add(head, mul(coefficient, scale(dragHead(particle, quad, velocity), density)));
    const separating = dot4(v128.load(quad, Quad.U), v128.load(quad, Quad.V), v128.load(quad, Quad.W), x, y, z);
    divergence = add(
      divergence,
      velocityDivergence(v128.load(quad, Quad.OverSquare), add(separating, v128.load(quad, Quad.SeparatingCorrection))),
    );
  }
  const sums = totals(diagonal, known, head, divergence);

  // Virtual particles (Shibata et al. 2015) fill out a surface particle's support. They hold the opposite of its
  // pressure, which puts P = 0 half a spacing above it.
  const held = isPrescribed(forcingAt(centre));
  const onSurface = isOnSurface() && !held;
  const missing: f32 = onSurface ? (1 - concentration) * real(Setting.FullWeight) * real(Setting.LaplacianScale) : 0;
  const own = f32x4.extract_lane(sums, 0) + (2 * missing) / density + f32(COMPLIANCE);
  const excess = summedDensityOf(f32x4.extract_lane(totalScalars, 0)) / porosity - 1;
  const crowding: f32 = excess > (onSurface ? 0 : -real(Setting.AnchorRange)) ? excess : 0;
  let squeeze =
    f32(DENSITY_RELAXATION) * crowding - (real(Setting.GradientScale) * f32x4.extract_lane(sums, 3)) / porosity;
  if (isPorous) squeeze += f32x4.extract_lane(porousBorder(0, velocity, samplePorosity(centre)), 3);
  const source = f32x4.extract_lane(sums, 2) + (held ? 0 : squeeze);

  const row = rowOf(particle);
  store<u32>(row, start, Row.Start);
  store<u32>(row, entry, Row.End);
  store<f32>(row, own, Row.Diagonal);
  store<f32>(row, source + f32x4.extract_lane(sums, 1) - own * f32x4.extract_lane(centre, 3), Row.Residual);
  return source;
}

/**
 * Assembles the rows, and sets the first search direction to z, the residual r over the diagonal. It sums r·z, and the
 * same product for the right-hand side.
 */
export function assemble(from: i32, to: i32): void {
  for (let group = from; group < to; group += SUM_GROUP) {
    let residuals: f64 = 0;
    let sources: f64 = 0;
    for (let particle = group; particle < min(group + SUM_GROUP, to); particle++) {
      if (isGhost(particle)) continue;
      const source = assembleRow(particle);
      const diagonal = load<f32>(rowOf(particle), Row.Diagonal);
      const residual = load<f32>(rowOf(particle), Row.Residual);
      store<f32>(directionOf(particle), residual / diagonal);
      residuals += (f64(residual) * residual) / diagonal;
      sources += (f64(source) * source) / diagonal;
    }
    storeSums(group, residuals, sources);
  }
}
