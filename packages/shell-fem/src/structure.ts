import { StructureSetupError } from './errors.ts';
import type { Structure, StructureOptions } from './types.ts';

/** Builds a structure at rest. Throws `StructureSetupError`. */
export function createStructure(options: StructureOptions): Structure {
  throw new StructureSetupError('element', `no element is named "${options.element ?? 'shell-t6'}"`);
}
