import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '@hydroflex/common/errors';
import { WebSocketServer } from 'ws';
import { pack, pageHtml } from '../html.ts';
import { LiveFeed } from './live.ts';
import { listen } from './port.ts';
import { WatchedRun } from './watched-run.ts';

export interface PageServer {
  readonly url: string;
  /** Whether a page is open. */
  isWatched(): boolean;
  close(): Promise<void>;
}

interface Answer {
  readonly status: number;
  readonly type?: string;
  readonly body: string | Buffer;
}

/**
 * Refuses requests from other sites, which can point their own name at loopback. Any port passes, so that tunnels work.
 */
const isOwn = ({ headers: { host = '', origin } }: IncomingMessage): boolean =>
  /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && (origin === undefined || origin === `http://${host}`);

/** No part of an address ever becomes a path: there is the page, and there are frames by number. */
function answer(run: WatchedRun, request: IncomingMessage): Answer {
  if (!isOwn(request)) return { status: 403, body: 'Open this page at 127.0.0.1 or localhost.' };
  if (request.method !== 'GET' && request.method !== 'HEAD') return { status: 405, body: 'This server only shows.' };
  const [path] = (request.url ?? '').split('?');
  try {
    if (path === '/') {
      run.refresh();
      return { status: 200, type: 'text/html; charset=utf-8', body: pageHtml(run.content) };
    }
    const index = /^\/frames\/(\d{1,9})$/.exec(path)?.[1];
    const frame = index === undefined ? undefined : run.frame(Number(index));
    return frame
      ? { status: 200, type: 'application/msgpack', body: pack(frame) }
      : { status: 404, body: 'Not found.' };
  } catch (error) {
    return { status: 500, body: messageOf(error) };
  }
}

/** Serves the page of the run in `folder` on loopback. Without a `port` it takes a free one. */
export async function servePage(folder: string, port?: number): Promise<PageServer> {
  const run = new WatchedRun(folder);
  const feed = new LiveFeed(run);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 64 });
  const server = createServer((request, response) => {
    const { status, type = 'text/plain; charset=utf-8', body } = answer(run, request);
    response.writeHead(status, {
      'content-type': type,
      'content-length': Buffer.byteLength(body),
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'cross-origin-resource-policy': 'same-origin',
    });
    response.end(body);
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (isOwn(request) && request.url === '/live')
      sockets.handleUpgrade(request, socket, head, (opened) => feed.add(opened));
    else socket.end('HTTP/1.1 403 Forbidden\r\nconnection: close\r\n\r\n', () => socket.destroy());
  });
  await listen(server, port);
  const { address, port: taken } = server.address() as AddressInfo;
  return {
    url: `http://${address}:${taken}/`,
    isWatched: () => feed.isWatched,
    async close(): Promise<void> {
      await feed.close();
      server.close().closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await once(server, 'close');
    },
  };
}
