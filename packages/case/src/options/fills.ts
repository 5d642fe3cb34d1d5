import type { Fill } from '@hydroflex/fluid-mps';
import { readEnclosure } from '@hydroflex/geometry/mesh';
import type { CaseFile } from '../case-file.ts';
import { loadSurface } from './surface-file.ts';

/** The case's fills, with their files read. Faults are recorded in `input`. */
export const buildFills = (input: CaseFile): Fill[] =>
  (input.data.fluid?.fill ?? []).flatMap(({ file, unit, transform, ...rest }, index) => {
    if (file === undefined) return rest as Fill;
    const surface = loadSurface(input, `fluid.fill.${index}`, { file, unit, transform }, readEnclosure);
    return surface ? { ...rest, surface } : [];
  });
