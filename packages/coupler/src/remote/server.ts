import { once } from 'node:events';
import type { RequestListener, Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { SOCKET_LIMITS } from '../protocol/messages.ts';
import { isLoopback, refusalOf } from './access.ts';
import { createResponder, type OpenStructure } from './responder.ts';
import { type Session, startSession } from './session.ts';
import type { ServerOptions, StructureServer } from './types.ts';

/** Each client has a structure of its own. */
const MAX_CLIENTS = 16;

async function httpServer(tls: ServerOptions['tls']): Promise<Server> {
  // Keep-alive frees the place of a client whose machine has vanished.
  const options = { keepAlive: true, keepAliveInitialDelay: 60_000 };
  const notAPage: RequestListener = (_request, response) => response.writeHead(426).end('Connect with a WebSocket.\n');
  if (tls) return (await import('node:https')).createServer({ ...options, ...tls }, notAPage);
  return (await import('node:http')).createServer(options, notAPage);
}

/** Serves structures to couplers by the protocol of docs/reference/protocol.md. Resolves once it listens. */
export async function serveStructure(open: OpenStructure, options: ServerOptions = {}): Promise<StructureServer> {
  const { host = '127.0.0.1', port = 0, token, tls, solver = 'hydroflex', log } = options;
  if (!token && !isLoopback(host)) throw new RangeError(`other machines can reach "${host}", so it needs a token`);
  const { WebSocketServer } = await import('ws');
  const sessions = new Set<Session>();
  const sockets = new WebSocketServer({
    noServer: true,
    ...SOCKET_LIMITS,
    verifyClient({ req }, decide): void {
      const full = sessions.size >= MAX_CLIENTS ? { status: 503, reason: 'too many clients' } : undefined;
      const refusal = refusalOf(req.headers, token) ?? full;
      if (refusal) log?.(`refused a client at ${req.socket.remoteAddress}: ${refusal.reason}`);
      decide(!refusal, refusal?.status, refusal?.reason);
    },
  });

  const server = await httpServer(tls);
  server.on('upgrade', (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, async (socket) => {
      const client = `the client at ${request.socket.remoteAddress}:${request.socket.remotePort}`;
      const session = startSession(socket, createResponder(open, solver));
      sessions.add(session);
      log?.(`${client} has connected`);
      const outcome = await session.ended;
      sessions.delete(session);
      log?.(`${client} ${outcome}`);
    }),
  );
  await once(server.listen(port, host), 'listening');

  return {
    address: `${tls ? 'wss' : 'ws'}://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close(): Promise<void> {
      server.close();
      server.closeAllConnections();
      for (const session of sessions) session.abort('the server is shutting down');
      await Promise.all([...sessions].map((session) => session.ended));
    },
  };
}
