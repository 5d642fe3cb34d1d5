import { readFileSync, statSync } from 'node:fs';
import { codeOf, InputError, messageOf } from './errors.ts';
import { formatBytes } from './format.ts';

/** A user's file, refused unread if it is larger than `maxBytes`. `name` is what the user called it. */
export function readInput(path: string, maxBytes: number, name: string = path): Uint8Array {
  try {
    const stats = statSync(path);
    // A pipe or a device could block, or never end.
    if (!stats.isFile()) throw new InputError(`${name} is not an ordinary file`);
    if (stats.size > maxBytes) {
      throw new InputError(`${name} has ${formatBytes(stats.size)}, and the limit is ${formatBytes(maxBytes)}`);
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      codeOf(error) === 'ENOENT' ? `${name} does not exist` : `cannot read ${name}: ${messageOf(error)}`,
    );
  }
}
