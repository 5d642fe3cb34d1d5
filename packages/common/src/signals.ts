import { constants } from 'node:os';

/** npm passes on a Ctrl-C that the terminal has also sent, so a second signal this soon (ms) is the same one. */
const ECHO_TIME = 1000;

/**
 * Runs `work`, whose signal aborts on SIGINT or SIGTERM, with the shell's exit status for it as the reason.
 * A later Ctrl-C ends the process at once.
 */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const names = ['SIGINT', 'SIGTERM'] as const;
  let firstAt: number | undefined;
  const interrupt = (name: NodeJS.Signals): void => {
    const status = 128 + constants.signals[name];
    firstAt ??= performance.now();
    if (name === 'SIGINT' && performance.now() - firstAt > ECHO_TIME) process.exit(status);
    controller.abort(status);
  };
  for (const name of names) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of names) process.off(name, interrupt);
  }
}
