import { messageOf } from '../errors.ts';
import { decode, encode } from '../protocol/codec.ts';
import { type CouplerMessage, FROM_SOLVER, PROTOCOL_VERSION } from '../protocol/messages.ts';
import { helloOf } from '../remote/client.ts';
import { ABORT_LIMIT, CLOSE_LIMIT, closedWithin } from '../remote/close.ts';
import { DEFAULT_TIMEOUT, dial } from '../remote/dial.ts';
import { inTrial, march, type Rule, type Subject, WINDOW } from './trial.ts';

/** Sends bytes that a coupler never would, and requires an `abort` and the end of the connection. */
async function requireAbort({ address, options }: Subject, frames: readonly Uint8Array[]): Promise<void> {
  const socket = await dial(address, options);
  const replies: string[] = [];
  socket.on('message', (data: Buffer, isBinary) => {
    try {
      replies.push(decode(FROM_SOLVER, data, isBinary).type);
    } catch (error) {
      replies.push(messageOf(error));
    }
  });
  socket.resume();
  for (const frame of frames) socket.send(frame);
  const closed = await closedWithin(socket, options.timeout ?? DEFAULT_TIMEOUT);
  if (!replies.includes('abort')) throw new Error(`it sent ${replies.join(', ') || 'nothing'}, and no "abort"`);
  if (!closed) throw new Error('it kept the connection open after its "abort"');
}

/** These rules say how a solver must behave as a server. */
export const SERVER_RULES: readonly Rule[] = [
  {
    name: 'heartbeat',
    statement: 'a "heartbeat" is answered by a "heartbeat"',
    check: (subject) =>
      inTrial(subject, async ({ channel }) => void (await channel.ask({ type: 'heartbeat' }, 'heartbeat'))),
  },
  {
    name: 'close',
    statement: `after "close" the solver closes the connection within ${CLOSE_LIMIT} s`,
    check: (subject) =>
      inTrial(subject, async ({ channel }) => {
        if (!(await channel.close())) throw new Error('it stayed open');
      }),
  },
  {
    name: 'version',
    statement: 'a "hello" of an unknown version is answered by "abort"',
    check(subject): Promise<void> {
      const hello = { ...helloOf(subject.greeting), version: PROTOCOL_VERSION + 1000 };
      return requireAbort(subject, [encode(hello as CouplerMessage)]);
    },
  },
  {
    name: 'length',
    statement: 'a force of the wrong length is answered by "abort"',
    async check(subject): Promise<void> {
      const force = await inTrial(subject, async (trial) => new Float64Array(trial.force.length + 3));
      const advance = encode({ type: 'advance', start: 0, duration: WINDOW, force });
      await requireAbort(subject, [encode(helloOf(subject.greeting)), advance]);
    },
  },
  {
    name: 'garbage',
    statement: 'bytes that are no message are answered by "abort"',
    check: (subject) => requireAbort(subject, [Uint8Array.of(0xc1, 0xff, 0x00)]),
  },
  {
    name: 'origin',
    statement: "a handshake with a browser's Origin header is refused",
    async check({ address, options }): Promise<void> {
      const socket = await dial(address, { ...options, origin: 'https://example.invalid' }).catch((error) => {
        if (!/response: 4\d\d/.test(messageOf(error))) throw error;
      });
      if (!socket) return;
      socket.resume();
      socket.close();
      await closedWithin(socket, ABORT_LIMIT);
      throw new Error('it was accepted, so any web page could drive this solver');
    },
  },
  {
    name: 'survival',
    statement: 'the server outlives bad clients and one that aborts',
    async check(subject): Promise<void> {
      await inTrial(subject, ({ structure }) => structure.abort('a test of conformance'));
      await inTrial(subject, (trial) => march(trial, 0, 1));
    },
  },
];
