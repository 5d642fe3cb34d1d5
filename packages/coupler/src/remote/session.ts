import type { WebSocket } from 'ws';
import { messageOf } from '../errors.ts';
import { decode, encode } from '../protocol/codec.ts';
import { type CouplerMessage, TO_SOLVER } from '../protocol/messages.ts';
import { ProtocolError } from '../protocol/plain-msgpack.ts';
import { ABORT_LIMIT, closedWithin } from './close.ts';
import type { Responder } from './responder.ts';

/** A client that has not greeted by then loses its place. */
const GREETING_LIMIT_MS = 20_000;
/** A valid client is at most a few messages ahead. */
const MAX_QUEUED = 64;

/** A session is the server's end of one connection. */
export interface Session {
  /** Resolves, once the structure is released, to how the session ended. */
  readonly ended: Promise<string>;
  abort(reason: string): void;
}

export function startSession(socket: WebSocket, responder: Responder): Session {
  let queue: Promise<void> = Promise.resolve();
  let queued = 0;
  let outcome: string | undefined;
  const greetingTimer = setTimeout(() => abort('the client sent no "hello"'), GREETING_LIMIT_MS);

  function end(how: string): void {
    outcome ??= how;
    socket.close();
    void closedWithin(socket, ABORT_LIMIT);
  }

  function abort(reason: string): void {
    if (outcome !== undefined) return;
    socket.send(encode({ type: 'abort', reason }));
    end(`was aborted: ${reason}`);
  }

  const fail = (error: unknown): void =>
    abort(error instanceof ProtocolError ? `the client sent ${error.message}` : messageOf(error));

  async function serve(request: CouplerMessage): Promise<void> {
    queued--;
    if (outcome !== undefined) return;
    if (request.type === 'close') return end('has finished');
    const reply = await responder.respond(request);
    if (reply && outcome === undefined) socket.send(encode(reply));
  }

  function receive(message: CouplerMessage): void {
    if (message.type === 'hello') clearTimeout(greetingTimer);
    if (message.type === 'heartbeat') socket.send(encode(message));
    else if (message.type === 'abort') end(`gave up: ${message.reason}`);
    else if (++queued > MAX_QUEUED) throw new ProtocolError('too many messages without waiting for replies');
    else queue = queue.then(() => serve(message)).catch(fail);
  }

  socket.on('message', (data: Buffer, isBinary) => {
    try {
      if (outcome === undefined) receive(decode(TO_SOLVER, data, isBinary));
    } catch (error) {
      fail(error);
    }
  });
  socket.on('error', (error) => end(`broke the connection: ${error.message}`));

  async function release(): Promise<string> {
    await new Promise((resolve) => socket.once('close', resolve));
    clearTimeout(greetingTimer);
    outcome ??= 'went away without "close"';
    await queue;
    await responder.close();
    return outcome;
  }
  return { ended: release().catch((error) => `could not be released: ${messageOf(error)}`), abort };
}
