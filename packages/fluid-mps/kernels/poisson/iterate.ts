// The passes of the conjugate-gradient method, preconditioned by the diagonal. The pressure is improved in place.

import { isFlexible } from '../../../geometry/kernels/body';
import { add, mul, splat, totals } from '../../../geometry/kernels/vector';
import { Header, Particle, Setting, SUM_GROUP } from '../layout';
import { address, headerOf, isGhost, real, recordOf } from '../memory';
import { Contact } from '../walls/layout';
import { Row } from './layout';

// @inline
export function rowOf(particle: i32): usize {
  return address(Setting.Rows) + particle * Row.Size;
}

// @inline
export function directionOf(particle: i32): usize {
  return address(Setting.Directions) + (particle << 2);
}

// @inline
export function storeSums(group: i32, first: f64, second: f64): void {
  v128.store(address(Setting.PartialSums) + ((group / SUM_GROUP) << 4), f64x2(first, second));
}

/** Multiplies the direction by the matrix, and sums d·Ad. */
export function multiply(from: i32, to: i32): void {
  const directions = address(Setting.Directions);
  for (let group = from; group < to; group += SUM_GROUP) {
    let sum: f64 = 0;
    for (let particle = group; particle < min(group + SUM_GROUP, to); particle++) {
      if (isGhost(particle)) continue;
      const row = rowOf(particle);
      let others = splat(0);
      for (let entry = load<u32>(row, Row.Start), end = load<u32>(row, Row.End); entry < end; entry += 32) {
        // A record's offset is eight times a direction's.
        let four = v128.load32_zero(directions + (load<u32>(entry) >> 3));
        four = v128.load32_lane(directions + (load<u32>(entry, 4) >> 3), four, 1);
        four = v128.load32_lane(directions + (load<u32>(entry, 8) >> 3), four, 2);
        four = v128.load32_lane(directions + (load<u32>(entry, 12) >> 3), four, 3);
        others = add(others, mul(four, v128.load(entry, 16)));
      }
      const own = load<f32>(directionOf(particle));
      const product =
        load<f32>(row, Row.Diagonal) * own - f32x4.extract_lane(totals(others, others, others, others), 0);
      store<f32>(row, product, Row.Product);
      sum += f64(own) * product;
    }
    storeSums(group, sum, 0);
  }
}

/** Goes `Alpha` along the direction, and sums r·z. A ghost's pressure follows its source's, as its direction does. */
export function descend(from: i32, to: i32): void {
  const alpha = real(Setting.Alpha);
  for (let group = from; group < to; group += SUM_GROUP) {
    let sum: f64 = 0;
    for (let particle = group; particle < min(group + SUM_GROUP, to); particle++) {
      const pressure = recordOf(particle) + Particle.Pressure;
      store<f32>(pressure, load<f32>(pressure) + alpha * load<f32>(directionOf(particle)));
      if (isGhost(particle)) continue;
      const row = rowOf(particle);
      const residual = load<f32>(row, Row.Residual) - alpha * load<f32>(row, Row.Product);
      store<f32>(row, residual, Row.Residual);
      sum += (f64(residual) * residual) / load<f32>(row, Row.Diagonal);
    }
    storeSums(group, sum, 0);
  }
}

/** Water on a structure holds tension, as in the weakly compressible scheme. */
function isOnStructure(particle: i32): bool {
  const contacts = load<u32>(headerOf(particle), Header.End);
  for (let k = 0; k < load<i32>(headerOf(particle), Header.Contacts); k++) {
    if (isFlexible(load<u32>(contacts + k * Contact.Size, Contact.Body))) return true;
  }
  return false;
}

/** Sets the next direction, z + `Beta` · d. A negative `Beta` means that the solve is over, and tension is cut off. */
export function redirect(from: i32, to: i32): void {
  const beta = real(Setting.Beta);
  for (let particle = from; particle < to; particle++) {
    const row = rowOf(particle);
    const pressure = recordOf(particle) + Particle.Pressure;
    if (beta < 0) {
      if (load<f32>(pressure) < 0 && !isOnStructure(particle)) store<f32>(pressure, 0);
    } else if (!isGhost(particle)) {
      store<f32>(
        directionOf(particle),
        load<f32>(row, Row.Residual) / load<f32>(row, Row.Diagonal) + beta * load<f32>(directionOf(particle)),
      );
    }
  }
}
