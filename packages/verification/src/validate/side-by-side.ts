import { askChild } from '../child.ts';
import type { Definition } from './definition.ts';
import type { Validation, ValidationOptions } from './validation.ts';

export interface Order {
  readonly definition: Definition;
  readonly options: Omit<ValidationOptions, 'signal' | 'observe'>;
}

/** The `lines` describe the runs. They are printed with the table, so that the lines of different cases do not mix. */
export type Outcome = { readonly validation: Validation; readonly lines: readonly string[] };

/** Runs one case in a process of its own. */
export const validateApart = (order: Order, signal: AbortSignal): Promise<Outcome> =>
  askChild('validation', import.meta.url, order, signal);

/** Gives every item to `work`, `width` at a time. After a failure none is begun, and it is thrown when all have ended. */
export async function sideBySide<T>(
  items: readonly T[],
  width: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const waiting = [...items];
  const failures: unknown[] = [];
  const lane = async (): Promise<void> => {
    while (waiting.length > 0 && failures.length === 0)
      await work(waiting.shift() as T).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: width }, lane));
  if (failures.length > 0) throw failures[0];
}
