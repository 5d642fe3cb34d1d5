import { type Fill, midWidthOf, type Wall } from '@hydroflex/fluid-mps';
import type { CaseFile } from '../case-file.ts';
import { buildFills } from './fills.ts';
import { buildWalls } from './walls.ts';

/** The walls and the water that a case's structures and bodies are built in. */
export interface Surroundings {
  readonly input: CaseFile;
  readonly walls: readonly Wall[];
  readonly fills: readonly Fill[];
  /** The y of the slice in two dimensions, if a fluid sets it. */
  readonly midWidth?: number;
}

/** Reads the walls and the fills. Their faults are recorded in `input`. */
export function surroundingsOf(input: CaseFile): Surroundings {
  const [walls, fills] = [buildWalls(input), buildFills(input)];
  const inlets = input.data.fluid?.inlets ?? [];
  return { input, walls, fills, midWidth: fills.length + inlets.length > 0 ? midWidthOf(fills, inlets) : undefined };
}
