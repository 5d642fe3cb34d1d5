import { once } from 'node:events';
import { untilInterrupted } from '../commands/signals.ts';
import { say, warn } from '../commands/terminal.ts';
import { InputError, messageOf } from '../errors.ts';
import type { RunObserver } from '../run/run-case.ts';
import type { ServerProcess } from './server/server-process.ts';

const REPORT_FILE = 'report.html';

export interface ServeFlags {
  readonly serve?: boolean;
  readonly port?: number;
}

/** Writes report.html when a run ends, however it ends. A report that cannot be written fails no run. */
export const reporter = (onWritten?: (path: string) => void): RunObserver => ({
  async finish(_model, { folder }, summary): Promise<void> {
    try {
      const { reportHtml } = await import('./report.ts');
      folder.write(REPORT_FILE, reportHtml(folder.path, summary));
      onWritten?.(folder.pathOf(REPORT_FILE));
    } catch (error) {
      warn(`there is no new ${REPORT_FILE}: ${messageOf(error)}`);
    }
  },
});

/** Calls `run` with the observers that show it: the report, and with `--serve` the live page. */
export async function showing(
  { serve, port }: ServeFlags,
  run: (observers: RunObserver[]) => Promise<void>,
): Promise<void> {
  if (port !== undefined && !serve) throw new InputError('--port is the port of the live page; add --serve');
  const report = reporter((path) => say(`Report: ${path}`));
  if (!serve) return run([report]);
  if (port) await (await import('./server/port.ts')).tryPort(port);
  const { ServerProcess } = await import('./server/server-process.ts');
  let server: ServerProcess | undefined;
  const live: RunObserver = {
    start(_model, { folder }): void {
      server = new ServerProcess(folder.path, port);
      const line = process.stdout.isTTY ? '\r\x1b[K' : '';
      void server.started.then(({ url, error }) => {
        if (url) process.stdout.write(`${line}Watch it at ${url}\n`);
        else if (server) warn(`there is no live page: ${error}`);
      });
    },
  };
  try {
    await run([live, report]);
    // A script must not be kept waiting; someone at a terminal, with the page open, is still looking.
    if ((await server?.isWatched()) && process.stdout.isTTY && !process.exitCode) {
      say('The page is still served; end with Ctrl-C.');
      await untilInterrupted((signal) => once(signal, 'abort'));
    }
  } finally {
    const closing = server?.close();
    server = undefined;
    await closing;
  }
}
