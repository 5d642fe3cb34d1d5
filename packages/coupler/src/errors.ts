/** The coupled run cannot go on. The message says when, why, and what to change. */
export class CouplingError extends Error {}
