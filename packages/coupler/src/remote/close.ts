import type { WebSocket } from 'ws';

/** The other side has this many seconds to close a connection before it is cut. */
export const CLOSE_LIMIT = 5;
/** The limit is shorter after an `abort`, when nothing is left to finish. */
export const ABORT_LIMIT = 1;

/** Waits for a socket to close, and cuts it after `seconds`. Resolves to whether it closed in time. */
export function closedWithin(socket: WebSocket, seconds: number): Promise<boolean> {
  if (socket.readyState === socket.CLOSED) return Promise.resolve(true);
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      socket.terminate();
      resolve(false);
    }, 1000 * seconds);
    socket.once('close', () => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
