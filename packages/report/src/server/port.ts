import { once } from 'node:events';
import { createServer, type Server } from 'node:net';
import { codeOf, InputError, messageOf } from '@hydroflex/common/errors';

/** Listens on loopback alone. Without a `port` it takes a free one. */
export async function listen(server: Server, port = 0): Promise<void> {
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new InputError(`cannot listen on port ${port}: ${cause}; give another --port, or none for a free one`);
  });
}

/** Throws `InputError` unless the server can listen on the port. */
export async function tryPort(port: number): Promise<void> {
  const server = createServer();
  await listen(server, port);
  await once(server.close(), 'close');
}
