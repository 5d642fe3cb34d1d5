import { bodyArea } from './bodies/area.ts';
import { couplingArea } from './coupling/area.ts';
import { fluidArea } from './fluid/area.ts';
import type { Area } from './model.ts';
import { structureArea } from './structures/area.ts';

export const areas: readonly Area[] = [fluidArea, structureArea, bodyArea, couplingArea];
