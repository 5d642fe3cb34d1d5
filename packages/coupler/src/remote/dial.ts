import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import { messageOf } from '../errors.ts';
import { SOCKET_LIMITS } from '../protocol/messages.ts';
import { STOP_GRACE } from './patience.ts';
import type { ConnectionOptions } from './types.ts';

export const DEFAULT_TIMEOUT = 20;
const RETRY_MS = 200;

/** A server that is still starting, or a machine that is still booting, also causes these failures. */
const NOT_YET = new Set(['ECONNREFUSED', 'ECONNRESET', 'EHOSTUNREACH', 'ENETUNREACH', 'ENOTFOUND', 'EAI_AGAIN']);

function explain(error: unknown): string {
  const message = messageOf(error).trim();
  if (/response: 401/.test(message)) return 'asks for a token, and got none or a wrong one (HTTP 401)';
  if (/handshake has timed out/.test(message)) return 'does not answer the WebSocket handshake; it may be frozen';
  if (/certificate/i.test(message))
    return `has a certificate that is not trusted (${message}); see NODE_EXTRA_CA_CERTS`;
  return `did not accept a WebSocket connection (${message})`;
}

/** Opens a WebSocket, and keeps trying while nothing listens. An error's message continues "the solver …". */
export async function dial(address: string, options: ConnectionOptions & { origin?: string }): Promise<WebSocket> {
  const { WebSocket } = await import('ws');
  const { timeout = DEFAULT_TIMEOUT, token, ca, origin, signal } = options;
  const deadline = performance.now() + 1000 * timeout;
  const attempt = (): Promise<WebSocket> =>
    new Promise((resolve, reject) => {
      const socket = new WebSocket(address, {
        ca,
        origin,
        headers: token ? { Authorization: `Bearer ${token}` } : {},
        ...SOCKET_LIMITS,
        perMessageDeflate: false,
      });
      const limit = Math.max(deadline - performance.now(), 1000);
      const giveUp = (): void => {
        reject(new Error('the handshake has timed out'));
        socket.terminate();
      };
      const timers = [setTimeout(giveUp, limit)];
      const hurry = (): void => void timers.push(setTimeout(giveUp, 1000 * STOP_GRACE));
      if (signal?.aborted) hurry();
      else signal?.addEventListener('abort', hurry);
      const settle = (): void => {
        for (const timer of timers) clearTimeout(timer);
        signal?.removeEventListener('abort', hurry);
      };
      socket.on('error', reject).once('close', settle);
      socket.once('open', () => {
        settle();
        // Whatever came with the handshake waits until the caller listens and resumes.
        socket.pause();
        resolve(socket);
      });
    });

  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!NOT_YET.has(code)) throw new Error(explain(error));
      if (signal?.aborted) throw new Error('had not been reached when the run was stopped');
      if (performance.now() >= deadline) {
        throw new Error(
          `could not be reached in ${timeout} s (${code}). Start it, check the address, or raise its "timeout"`,
        );
      }
      if (tries === 0) options.onWait?.();
      await sleep(RETRY_MS);
    }
  }
}
