import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { type WebSocket, WebSocketServer } from 'ws';
import { serveStructure } from '../src/index.ts';
import { decode, encode } from '../src/protocol/codec.ts';
import { TO_SOLVER } from '../src/protocol/messages.ts';
import { welcome } from './messages.ts';

export async function served(...args: Parameters<typeof serveStructure>) {
  const server = await serveStructure(...args);
  onTestFinished(() => server.close());
  return server.address;
}

/** A server that greets properly, and otherwise does only what it is told to for each type of message. */
export async function mockSolver(handlers: Record<string, (send: (reply) => void, socket: WebSocket) => void>) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  const all = { hello: (send) => send(welcome), close: (_send, socket) => socket.close(), ...handlers };
  server.on('connection', (socket) =>
    socket.on('message', (data: Buffer) => {
      try {
        all[decode(TO_SOLVER, data).type]?.((reply) => socket.send(encode(reply)), socket);
      } catch {
        socket.close();
      }
    }),
  );
  onTestFinished(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });
  await once(server, 'listening');
  return `ws://127.0.0.1:${server.address().port}`;
}

/** The address of a server of ours that has just stopped. */
export async function vacantAddress() {
  const server = await serveStructure(() => null);
  await server.close();
  return server.address;
}
