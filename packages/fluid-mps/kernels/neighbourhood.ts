// The one pass over a particle's neighbourhood: its real neighbours, and near a wall those of each mirror image.
// The step, the optional terms and the Poisson matrix all get their pairs from here.

import { add, splat, xyz } from '../../geometry/kernels/vector';
import {
  Pass,
  pairDiagonalMoments,
  pairForce,
  pairOffDiagonalMoments,
  pairScalars,
  sumOverImage,
  sumOverNeighbours,
} from './equations/pairs';
import { isCorrected } from './equations/renormalisation';
import { Correction, Header, Setting } from './layout';
import { headerOf, real } from './memory';
import { quadsEnd } from './neighbours/table';
import { images } from './scratch';
import { curvedMirrorOf, writeCurvatures } from './walls/curvature';
import {
  gatherNeighbours,
  gatherSelf,
  picked,
  pickedEnd,
  pickForImage,
  visible,
  visibleEnd,
} from './walls/image-neighbours';
import { formMirrorImages, imagesEnd } from './walls/images';
import { Image } from './walls/layout';
import {
  exchangeWallForces,
  reflectCorrections,
  reflectImageForce,
  reflectImageMoments,
  reflectImageQuads,
  reflectStates,
} from './walls/reflection';
import { exchangeThicknessForces } from './walls/thickness';

/** The sums of `pairForce` and of `pairScalars` over the whole neighbourhood. */
export let totalForce: v128 = f32x4(0, 0, 0, 0);
export let totalScalars: v128 = f32x4(0, 0, 0, 0);
/** After `Pass.Moments`, these hold the moments of the whole neighbourhood. */
export let totalDiagonalMoments: v128 = f32x4(0, 0, 0, 0);
export let totalOffDiagonalMoments: v128 = f32x4(0, 0, 0, 0);

// @inline
function startMoments(): void {
  totalDiagonalMoments = pairDiagonalMoments;
  totalOffDiagonalMoments = pairOffDiagonalMoments;
}

function addImageMoments(image: usize): void {
  reflectImageMoments(image);
  totalDiagonalMoments = add(totalDiagonalMoments, v128.load(image + Image.Correction, Correction.Diagonal));
  totalOffDiagonalMoments = add(totalOffDiagonalMoments, v128.load(image + Image.Correction, Correction.OffDiagonal));
}

function sumNearWalls(pass: Pass, particle: i32, centre: v128, velocity: v128, head: v128, headScale: f32): void {
  const header = headerOf(particle);
  formMirrorImages(
    load<u32>(header, Header.End),
    load<i32>(header, Header.Contacts),
    xyz(centre),
    real(Setting.Radius),
  );
  gatherNeighbours(particle, xyz(centre));
  sumOverNeighbours(pass, particle, centre, velocity, head, visible, visibleEnd);
  let force = pairForce;
  let scalars = pairScalars;
  if (pass === Pass.Moments) startMoments();
  else if (isCorrected()) reflectCorrections(particle);

  gatherSelf(particle);
  reflectStates(velocity, headScale);
  for (let image = images + Image.Size; image < imagesEnd; image += Image.Size) {
    pickForImage(image);
    if (pickedEnd === picked) {
      v128.store(image, splat(0), Image.Area);
      continue;
    }
    const curvedMirror = curvedMirrorOf(image);
    if (curvedMirror) writeCurvatures(picked, pickedEnd, curvedMirror, xyz(centre));
    const firstQuad = quadsEnd;
    sumOverImage(pass, centre, image, curvedMirror, picked, pickedEnd);
    scalars = add(scalars, pairScalars);
    if (pass & Pass.Rates) force = add(force, reflectImageForce(image));
    if (pass === Pass.Moments) addImageMoments(image);
    if (pass & Pass.Table) reflectImageQuads(image, firstQuad, (pass & Pass.NoSlipTable) !== 0);
  }
  totalForce =
    pass & Pass.Rates ? exchangeWallForces(exchangeThicknessForces(force, centre, velocity, head, headScale)) : force;
  totalScalars = scalars;
}

/**
 * Makes the pass for one particle. With `Pass.Rates` it also loads the walls, so a step may ask for that only once.
 * `centre` is the position and the pressure, `head` is ρg, and `headScale` is the density that an image's head takes.
 */
// @inline
export function sumOverNeighbourhood(
  pass: Pass,
  particle: i32,
  centre: v128,
  velocity: v128,
  head: v128,
  headScale: f32,
): void {
  const header = headerOf(particle);
  if (load<i32>(header, Header.Contacts) > 0) {
    sumNearWalls(pass, particle, centre, velocity, head, headScale);
    return;
  }
  sumOverNeighbours(
    pass,
    particle,
    centre,
    velocity,
    head,
    load<u32>(header, Header.Start),
    load<u32>(header, Header.End),
  );
  totalForce = pairForce;
  totalScalars = pairScalars;
  if (pass === Pass.Moments) startMoments();
}
