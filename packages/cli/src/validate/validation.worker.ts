// The process of one validation case. It stops its run when its parent ends, however that ends.
import { once } from 'node:events';
import { untilInterrupted } from '../commands/signals.ts';
import { FolderError } from '../errors.ts';
import { narrator } from './narrator.ts';
import type { Order, Reply } from './side-by-side.ts';
import { runValidation } from './validation.ts';

process.once('disconnect', () => process.emit('SIGTERM', 'SIGTERM'));
const [{ definition, options }] = (await once(process, 'message')) as [Order];
const lines: string[] = [];
const reply: Reply = await untilInterrupted((signal) =>
  runValidation(definition, { ...options, signal, observe: (run) => narrator(run, (line) => lines.push(line)) }),
).then(
  (validation) => ({ validation, lines }),
  (error) => {
    if (error instanceof FolderError) return { refusal: error.message };
    throw error;
  },
);
process.send?.(reply, () => process.connected && process.disconnect());
