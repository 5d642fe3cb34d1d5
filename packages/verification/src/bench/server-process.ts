import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { RunError } from '@hydroflex/common/errors';

export interface ServerProcess {
  readonly address: string;
  readonly child: ChildProcess;
  stop(): Promise<void>;
}

/** Starts a program whose first line is the address at which it serves. */
export async function startServerProcess([program, ...args]: readonly string[]): Promise<ServerProcess> {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  child.stderr.on('data', (text) => {
    log = `${log}${text}`.slice(-2000);
  });
  const closed = once(child, 'close');
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), closed.then(() => [])]);
  if (address === undefined) throw new RunError(`the server ended before it listened: ${log.trim()}`);
  return {
    address,
    child,
    async stop(): Promise<void> {
      child.kill();
      await closed;
    },
  };
}
