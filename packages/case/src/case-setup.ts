import type { Setup } from '@hydroflex/simulation/model';
import type { Surroundings } from './options/surroundings.ts';

/** A set-up beside the case that it came from, so that a check can speak of what the user wrote. */
export interface CaseSetup extends Setup, Surroundings {}
