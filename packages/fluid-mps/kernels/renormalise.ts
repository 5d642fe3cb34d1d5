// Renews the renormalisation matrices. They change only as the particles rearrange, so they last as long as the lists.

import { splat } from '../../geometry/kernels/vector';
import { Pass } from './equations/pairs';
import { correctionOf, storeCorrection } from './equations/renormalisation';
import { Setting } from './layout';
import { address, isGhost, recordOf } from './memory';
import { sumOverNeighbourhood, totalDiagonalMoments, totalOffDiagonalMoments } from './neighbourhood';
import { extraOf } from './terms/extras';
import { Extra } from './terms/layout';

export function renormalise(from: i32, to: i32): void {
  for (let particle = from; particle < to; particle++) {
    if (isGhost(particle)) continue;
    const porosity: f32 = address(Setting.Extras) === 0 ? 1 : load<f32>(extraOf(particle), Extra.Porosity);
    sumOverNeighbourhood(Pass.Moments, particle, v128.load(recordOf(particle)), splat(0), splat(0), 0);
    storeCorrection(correctionOf(particle), totalDiagonalMoments, totalOffDiagonalMoments, porosity);
  }
}
