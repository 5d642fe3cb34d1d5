/** A particle's equation in the pressure's Poisson problem, and its entries in the solver's vectors. */
export enum Row {
  /** Its entries: four offsets, then four coefficients, and so on. */
  Start = 0,
  End = 4,
  Diagonal = 8,
  Residual = 12,
  /** The matrix times the search direction. */
  Product = 16,
  Size = 32,
}
