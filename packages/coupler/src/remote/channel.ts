import { messageOf, PartnerError } from '../errors.ts';
import { decode, encode } from '../protocol/codec.ts';
import { type CouplerMessage, FROM_SOLVER, type Reply, type SolverMessage } from '../protocol/messages.ts';
import { ProtocolError } from '../protocol/plain-msgpack.ts';
import { ABORT_LIMIT, CLOSE_LIMIT, closedWithin } from './close.ts';
import { DEFAULT_TIMEOUT, dial } from './dial.ts';
import { isNoticeDue, STOP_GRACE } from './patience.ts';
import type { ConnectionOptions } from './types.ts';

const DEFAULT_SOLVE_TIMEOUT = 3600;

/** A channel is the coupler's end of a connection. After a failure, every call throws the same `PartnerError`. */
export interface Channel {
  /** Sends a message that has no reply. */
  tell(message: CouplerMessage): void;
  /** Sends a request and waits for its reply, which `check` may refuse with a `ProtocolError`. */
  ask<Type extends SolverMessage['type']>(
    request: CouplerMessage,
    expected: Type,
    check?: (reply: Reply<Type>) => void,
  ): Promise<Reply<Type>>;
  /** Fails the connection for a cause that continues "the solver …", and returns the error. */
  fail(cause: string): PartnerError;
  /**
   * Closes the connection, with an `abort` if there is a reason. Resolves to whether the solver closed its end in time.
   */
  close(abortReason?: string): Promise<boolean>;
}

interface Pending {
  readonly request: CouplerMessage;
  accept(reply: SolverMessage): void;
  reject(error: PartnerError): void;
  /** These count the clock's ticks since the request was sent, the solver was last heard, and the run was stopped. */
  waited: number;
  silent: number;
  overdue: number;
}

const describe = (request: CouplerMessage): string =>
  `"${request.type}"${request.type === 'advance' ? ` from t = ${Number(request.start.toPrecision(6))} s` : ''}`;

/** `partner` names the solver in errors. */
export async function openChannel(partner: string, address: string, options: ConnectionOptions): Promise<Channel> {
  const { timeout = DEFAULT_TIMEOUT, solveTimeout = DEFAULT_SOLVE_TIMEOUT } = options;
  const socket = await dial(address, options).catch((error) => {
    throw new PartnerError(`${partner} ${messageOf(error)}`);
  });
  let pending: Pending | undefined;
  /** Further requests wait here, because the solver gets one at a time. */
  const backlog: (() => void)[] = [];
  let failure: PartnerError | undefined;
  let closing: Promise<boolean> | undefined;

  function close(abortReason?: string): Promise<boolean> {
    if (closing) return closing;
    clearInterval(clock);
    failure ??= new PartnerError(`${partner} is no longer connected`);
    pending?.reject(failure);
    pending = undefined;
    for (const retry of backlog.splice(0)) retry();
    if (socket.readyState === socket.OPEN) {
      socket.send(encode(abortReason === undefined ? { type: 'close' } : { type: 'abort', reason: abortReason }));
      if (abortReason !== undefined) socket.close();
    }
    closing = closedWithin(socket, abortReason === undefined ? CLOSE_LIMIT : ABORT_LIMIT);
    return closing;
  }

  function fail(cause: string): PartnerError {
    failure ??= new PartnerError(`${partner} ${cause}`);
    void close(failure.message);
    return failure;
  }

  function receive(message: SolverMessage): void {
    if (pending) pending.silent = 0;
    if (message.type === 'abort') fail(`gave up: ${message.reason}`);
    else if (pending && (message.type !== 'heartbeat' || pending.request.type === 'heartbeat')) pending.accept(message);
    else if (message.type !== 'heartbeat') throw new ProtocolError(`a "${message.type}" that was not asked for`);
  }

  // Time is counted in ticks, so that none passes while this process is busy with the fluid or asleep.
  const tickSeconds = Math.min(1, timeout / 4, solveTimeout / 4);
  const clock = setInterval(() => {
    if (!pending) return;
    if (++pending.silent * tickSeconds > timeout) {
      fail(
        `answered neither ${describe(pending.request)} nor a heartbeat for ${timeout} s. ` +
          'It is frozen or cut off; if it is only slow, raise its "timeout"',
      );
    } else if (++pending.waited * tickSeconds > solveTimeout) {
      fail(
        `has not answered ${describe(pending.request)} in ${solveTimeout} s. If it is only slow, raise its "solveTimeout"`,
      );
    } else if (options.signal?.aborted && ++pending.overdue * tickSeconds > STOP_GRACE) {
      fail(`had not answered ${describe(pending.request)} ${STOP_GRACE} s after the run was told to stop`);
    } else if (pending.waited > 1) {
      socket.send(encode({ type: 'heartbeat' }));
      if (!isNoticeDue(pending.waited, tickSeconds)) return;
      options.onSlow?.(
        `Waiting for ${partner} to answer ${describe(pending.request)}: ` +
          `${Math.round(pending.waited * tickSeconds)} s so far, of the ${solveTimeout} s of its "solveTimeout".`,
      );
    }
  }, 1000 * tickSeconds);

  socket.on('message', (data: Buffer, isBinary) => {
    if (failure) return;
    try {
      receive(decode(FROM_SOLVER, data, isBinary));
    } catch (error) {
      fail(`sent ${messageOf(error)}${pending ? `, in reply to ${describe(pending.request)}` : ''}`);
    }
  });
  socket.on('error', (error) => fail(`broke the connection: ${error.message}`));
  socket.on('close', (code) => {
    const when = pending ? ` during ${describe(pending.request)}` : '';
    fail(`closed the connection${when} (code ${code}). It may have crashed or been killed; see its own output`);
  });
  socket.resume();

  function tell(message: CouplerMessage): void {
    if (failure) throw failure;
    socket.send(encode(message));
  }

  const ask: Channel['ask'] = (request, expected, check) =>
    new Promise((resolve, reject) => {
      if (pending) {
        backlog.push(() => ask(request, expected, check).then(resolve, reject));
        return;
      }
      tell(request);
      const accept = (message: SolverMessage): void => {
        if (message.type !== expected) throw new ProtocolError(`a "${message.type}" in place of a "${expected}"`);
        const reply = message as Reply<typeof expected>;
        check?.(reply);
        pending = undefined;
        resolve(reply);
        backlog.shift()?.();
      };
      pending = { request, accept, reject, waited: 0, silent: 0, overdue: 0 };
    });

  return { tell, ask, fail, close };
}
