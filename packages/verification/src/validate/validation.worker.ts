// The process of one validation case.
import { answerParent } from '../child.ts';
import { logger } from './logger.ts';
import type { Order, Outcome } from './side-by-side.ts';
import { runValidation } from './validation.ts';

await answerParent(async ({ definition, options }: Order, signal): Promise<Outcome> => {
  const lines: string[] = [];
  const tell = (line: string): unknown => lines.push(line);
  const validation = await runValidation(definition, { ...options, signal, observe: (run) => logger(run, tell) });
  return { validation, lines };
});
