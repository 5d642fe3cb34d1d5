import type { TimeWindow } from './contracts.ts';

/** The coupled run cannot go on. The message says when, why, and what to change. */
export class CouplingError extends Error {}

/** A solver at the other end of a connection is absent, has failed, or has broken the protocol. */
export class PartnerError extends CouplingError {}

export const during = ({ start }: TimeWindow): string => `in the window from t = ${Number(start.toPrecision(6))} s`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
