import type { ElementType } from './element.ts';
import { membraneT6 } from './membrane.ts';
import { shellT6 } from './shell-t6.ts';
import { solidHex27, solidTet10 } from './solid.ts';

export const BUILT_IN_ELEMENTS: readonly ElementType[] = [shellT6, membraneT6, solidHex27, solidTet10];
