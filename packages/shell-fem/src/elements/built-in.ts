import type { ElementType } from './element.ts';
import { membraneT6 } from './membrane.ts';
import { shellT6 } from './shell-t6.ts';
import { solidHex27, solidTet10 } from './solid.ts';

/**
 * These are the element types that a case can name as `element`. To add one, write an `ElementType` in a file of this
 * folder and enter it here. The check of the options and the conformance tests read this list.
 */
export const BUILT_IN_ELEMENTS: readonly ElementType[] = [shellT6, membraneT6, solidHex27, solidTet10];
