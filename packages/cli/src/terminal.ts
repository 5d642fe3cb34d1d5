import { formatProblem, type Problem } from '@hydroflex/common/errors';
import { printable } from '@hydroflex/common/format';

export function say(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function warn(warning: string | Problem): void {
  process.stderr.write(`warning: ${printable(typeof warning === 'string' ? warning : formatProblem(warning))}\n`);
}

/** A path as it must be typed in a shell. */
export const quoted = (path: string): string => (/^[\w./:@=+-]+$/.test(path) ? path : `"${path}"`);

export function announceWait(address: string): void {
  notify(`Waiting for a solver at ${address}`);
}

/** Writes a notice on a line of its own, also where a progress bar holds the cursor. */
export function notify(notice: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${printable(notice)}\n`);
}
