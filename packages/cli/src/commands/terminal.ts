import { formatProblem, type Problem } from '../errors.ts';
import { printable } from '../output/format.ts';

export function say(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function warn(warning: string | Problem): void {
  process.stderr.write(`warning: ${printable(typeof warning === 'string' ? warning : formatProblem(warning))}\n`);
}

/** A path as it must be typed in a shell. */
export const quoted = (path: string): string => (/^[\w./:@=+-]+$/.test(path) ? path : `"${path}"`);
