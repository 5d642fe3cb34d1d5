import type { RunPage } from '@hydroflex/viewer';
import type { WebSocket } from 'ws';
import { pack } from '../html.ts';
import type { WatchedRun } from './watched-run.ts';

/** The folder is looked at this often (ms), or more seldom, so that reading it takes at most `SHARE` of the time. */
const INTERVAL = 300;
const SHARE = 0.05;
/** Pages get this many ms to take their last state and close. */
const FAREWELL = 500;

interface Watcher {
  sent?: RunPage;
  isReady: boolean;
}

/** Keeps open pages up to date. Each has one message under way at the most, so a slow one only skips states. */
export class LiveFeed {
  readonly #run: WatchedRun;
  readonly #watchers = new Map<WebSocket, Watcher>();
  #timer?: NodeJS.Timeout;

  constructor(run: WatchedRun) {
    this.#run = run;
  }

  get isWatched(): boolean {
    return this.#watchers.size > 0;
  }

  add(socket: WebSocket): void {
    const watcher: Watcher = { isReady: true };
    this.#watchers.set(socket, watcher);
    socket.on('message', () => {
      watcher.isReady = true;
    });
    socket.on('error', () => socket.terminate());
    socket.on('close', () => this.#watchers.delete(socket));
    this.#tick();
  }

  /** Sends every page the last state, and gives it a moment to fetch the frame that goes with it. */
  async close(): Promise<void> {
    clearTimeout(this.#timer);
    if (!this.isWatched) return;
    this.#run.refresh();
    for (const [socket, { sent }] of this.#watchers) {
      if (sent !== this.#run.page) socket.send(pack(this.#run.page));
      socket.close(1001);
    }
    const sockets = [...this.#watchers.keys()];
    await new Promise((resolve) => setTimeout(resolve, FAREWELL));
    for (const socket of sockets) socket.terminate();
  }

  #tick(): void {
    clearTimeout(this.#timer);
    if (!this.isWatched) return;
    const start = performance.now();
    const ready = [...this.#watchers].filter(([socket, { isReady }]) => isReady && socket.bufferedAmount === 0);
    if (ready.length > 0) this.#run.refresh();
    for (const [socket, watcher] of ready.filter(([, { sent }]) => sent !== this.#run.page)) {
      Object.assign(watcher, { sent: this.#run.page, isReady: false });
      socket.send(pack(this.#run.page));
    }
    this.#timer = setTimeout(() => this.#tick(), Math.max(INTERVAL, (performance.now() - start) / SHARE));
  }
}
