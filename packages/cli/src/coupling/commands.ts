import type { CommandDefinition } from '../commands/definition.ts';

export const couplingCommands: readonly CommandDefinition[] = [];
