import { once } from 'node:events';
import { InputError } from '@hydroflex/common/errors';
import { untilInterrupted } from '@hydroflex/common/signals';
import type { RunObserver } from '@hydroflex/hydroflex/folder-run';
import { reporter } from '@hydroflex/hydroflex/reporter';
import type { ServerProcess } from '@hydroflex/report/server/server-process';
import { say, warn } from './terminal.ts';

export interface ServeFlags {
  readonly serve?: boolean;
  readonly port?: number;
}

/** Calls `run` with the observers that show it: the report, and with `--serve` the live page. */
export async function showing(
  { serve, port }: ServeFlags,
  run: (observers: RunObserver[]) => Promise<void>,
): Promise<void> {
  if (port !== undefined && !serve) throw new InputError('--port is the port of the live page; add --serve');
  const report = reporter({ onWritten: (path) => say(`Report: ${path}`), onFailure: warn });
  if (!serve) return run([report]);
  if (port) await (await import('@hydroflex/report/server/port')).tryPort(port);
  const { ServerProcess } = await import('@hydroflex/report/server/server-process');
  let server: ServerProcess | undefined;
  const live: RunObserver = {
    start({ folder }): void {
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
    // The server stays up only for a user at a terminal who has the page open. A script must not be kept waiting.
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
