import type { ElementType } from './element.ts';
import { shellT6 } from './shell-t6.ts';

export const BUILT_IN_ELEMENTS: readonly ElementType[] = [shellT6];
