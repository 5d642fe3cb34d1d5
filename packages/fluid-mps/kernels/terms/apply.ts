// Runs the optional terms that are on, for one particle, straight after its main pass.

import { add, scale, splat, xyz } from '../../../geometry/kernels/vector';
import { Pass } from '../equations/pairs';
import { Setting } from '../layout';
import { integer, real, recordOf } from '../memory';
import { imageQuads, quadsEnd } from '../neighbours/table';
import { mirrors, quads } from '../scratch';
import { loadMirror } from '../walls/reflection';
import { extraOf, nextExtraOf } from './extras';
import { forcingAt } from './forcing';
import { Extra, Term } from './layout';
import { interfaceDiffusion, materialViscosity, updateViscosity } from './materials';
import { porePressure, porousBorder, porousDrag, samplePorosity } from './porous';
import { advected, shiftOf } from './shifting';
import { eddyViscosity } from './turbulence';

/** The terms' force, with their rate of compression in the fourth lane. */
export let termForce: v128 = f32x4(0, 0, 0, 0);
/** The terms move and compress the particle by this much over the step. */
export let termMove: v128 = f32x4(0, 0, 0, 0);
export let termCompression: f32 = 0;
/** The forcing and the drag pull the velocity with Σ rate · target. The fourth lane holds Σ rate. */
export let pull: v128 = f32x4(0, 0, 0, 0);

/** Drag is taken implicitly, so that no rate is too high for the step. */
// @inline
export function termVelocity(velocity: v128): v128 {
  const step = real(Setting.Step);
  return scale(add(velocity, scale(xyz(pull), step)), 1 / (1 + step * f32x4.extract_lane(pull, 3)));
}

/** These terms loop over the neighbourhood table. */
const TERMS_WITH_TABLE = Term.Shifting | Term.Turbulence | Term.Materials | Term.Porous;

/** Returns what the pass over neighbours must give for the terms that are on. */
// @inline
export function passForTerms(): Pass {
  const terms = integer(Setting.Terms);
  if (!(terms & TERMS_WITH_TABLE)) return Pass.Rates;
  return Pass.Rates | Pass.Table | (terms & Term.Materials ? Pass.NoSlipTable : 0);
}

export function applyTerms(particle: i32, centre: v128, velocity: v128): void {
  const terms = integer(Setting.Terms);
  const step = real(Setting.Step);
  v128.store(nextExtraOf(particle), v128.load(extraOf(particle)));
  v128.store(nextExtraOf(particle), v128.load(extraOf(particle), 16), 16);
  termForce = splat(0);
  termMove = splat(0);
  termCompression = 0;
  pull = terms & Term.Forcing ? forcingAt(centre) : splat(0);
  if (!(terms & TERMS_WITH_TABLE)) return;

  let fromWalls = splat(0);
  if (terms & Term.Turbulence) termForce = add(termForce, eddyViscosity(particle));
  if (terms & Term.Materials) {
    updateViscosity(particle);
    termForce = add(termForce, materialViscosity(particle, quads, imageQuads));
    fromWalls = materialViscosity(particle, imageQuads, quadsEnd);
    termCompression += step * interfaceDiffusion(particle);
  }
  if (terms & Term.Porous) {
    store<f32>(nextExtraOf(particle), samplePorosity(add(centre, scale(velocity, step))), Extra.Porosity);
    store<f32>(nextExtraOf(particle), porousDrag(velocity), Extra.Drag);
    const porosity = samplePorosity(centre);
    termForce = add(termForce, porePressure(particle, quads, imageQuads));
    termForce = add(termForce, porousBorder(f32x4.extract_lane(centre, 3), velocity, porosity));
    fromWalls = add(fromWalls, porePressure(particle, imageQuads, quadsEnd));
    pull = add(pull, f32x4(0, 0, 0, porousDrag(velocity)));
  }
  if (terms & Term.Shifting) {
    termMove = shiftOf(particle, velocity);
    termForce = add(termForce, scale(xyz(advected), load<f32>(extraOf(particle), Extra.Density) / step));
    termCompression += f32x4.extract_lane(advected, 3);
  }
  // The closest wall takes the reaction to the forces from mirror images.
  if (quadsEnd > imageQuads) loadMirror(mirrors, f32x4.neg(fromWalls));
  termForce = add(termForce, fromWalls);
}

/** Gives a particle that has just been placed its porosity. */
export function startPorosity(particle: i32): void {
  store<f32>(extraOf(particle), samplePorosity(v128.load(recordOf(particle))), Extra.Porosity);
}
