import { type ChildProcess, fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { workerEntry } from '@hydroflex/common/workers';

/** What the serving process tells its parent: its address or its failure, and when asked whether a page is open. */
export interface ServerNews {
  readonly url?: string;
  readonly error?: string;
  readonly isWatched?: boolean;
}

/** A server that is busy with a large frame is waited for no longer than this (ms). */
const PATIENCE = 3000;

/** Serves a run's folder from a process of its own, at low priority, so that no browser can hold up the solver. */
export class ServerProcess {
  /** This is the server's first message, with its address or its error. */
  readonly started: Promise<ServerNews>;
  readonly #child: ChildProcess;
  readonly #ended: Promise<ServerNews>;

  constructor(folder: string, port = 0) {
    const entry = workerEntry('page-server', import.meta.url);
    this.#child = fork(entry, [folder, String(port)], { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    this.#ended = new Promise((resolve) => {
      this.#child.on('exit', () => resolve({ error: 'its process has ended' }));
      this.#child.on('error', ({ message }) => resolve({ error: message }));
    });
    this.started = this.#news();
    try {
      if (this.#child.pid) setPriority(this.#child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // A run whose own priority is lower is not allowed to set this one, and its child then keeps the run's.
    }
  }

  async isWatched(): Promise<boolean> {
    if (!(await this.#soon(this.started))?.url || !this.#child.connected) return false;
    this.#child.send('watched?');
    return (await this.#soon(this.#news()))?.isWatched ?? false;
  }

  async close(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    if (!(await this.#soon(this.#ended))) this.#child.kill();
  }

  #news(): Promise<ServerNews> {
    return Promise.race([this.#ended, new Promise<ServerNews>((resolve) => this.#child.once('message', resolve))]);
  }

  #soon(news: Promise<ServerNews>): Promise<ServerNews | undefined> {
    return Promise.race([news, sleep(PATIENCE, undefined, { ref: false })]);
  }
}
