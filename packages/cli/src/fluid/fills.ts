import type { Fill } from '@hydroflex/fluid-mps';
import type { CaseFile } from '../case/case-file.ts';

export const buildFills = (input: CaseFile): Fill[] => (input.data.fluid?.fill ?? []) as Fill[];
