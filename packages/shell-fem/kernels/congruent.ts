import { entry, get, multiplyAdd, put, sumOfLanes } from './memory';
import { addProducts } from './products';

/** K += weight·BᵀDB. B is given by its `size` columns, each of an even number of `strains`; D is symmetric. */
export function addCongruent(B: usize, D: usize, strains: i32, size: i32, weight: f64, DB: usize, K: usize): void {
  for (let column = 0; column < size; column++) {
    for (let r = 0; r < strains; r++) {
      let sum = f64x2.splat(0);
      for (let s = 0; s < strains; s += 2) {
        sum = multiplyAdd(sum, v128.load(entry(D, r * strains + s)), v128.load(entry(B, column * strains + s)));
      }
      put(DB, column * strains + r, sumOfLanes(sum));
    }
  }
  for (let i = 0; i < size; i += 3) {
    for (let j = 0; j <= i; j += 3) {
      addProducts(
        entry(K, i * size + j),
        size,
        weight,
        entry(B, i * strains),
        strains,
        entry(DB, j * strains),
        strains,
        strains,
      );
    }
  }
}

/** Copies the lower triangle into the upper one. */
export function mirror(K: usize, size: i32): void {
  for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) put(K, j * size + i, get(K, i * size + j));
}
