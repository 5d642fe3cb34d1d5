import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readCase } from '@hydroflex/case/load';
import { codeOf, InputError, messageOf } from '@hydroflex/common/errors';
import { printable } from '@hydroflex/common/format';
import { installation } from '@hydroflex/common/installation';
import { untilInterrupted } from '@hydroflex/common/signals';
import { type ServerOptions, serveStructure } from '@hydroflex/coupler';
import { structureToServe } from '@hydroflex/hydroflex/serve-structure';
import { sharedToken } from '@hydroflex/simulation/parts/external';
import { say } from '../terminal.ts';

interface ServeFlags {
  readonly structure?: string;
  readonly set?: readonly string[];
  readonly host: string;
  readonly port?: number;
  readonly cert?: string;
  readonly key?: string;
}

function readTls({ cert, key }: ServeFlags): ServerOptions['tls'] {
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined || key === undefined) throw new InputError('wss:// needs both --cert and --key');
  return { cert: readFileSync(cert, 'utf8'), key: readFileSync(key, 'utf8') };
}

function explain(error: unknown, { host, port }: ServeFlags): InputError {
  if (error instanceof RangeError)
    return new InputError(`${error.message}; set HYDROFLEX_TOKEN to a secret on both sides`);
  if (codeOf(error) === 'EADDRINUSE') return new InputError(`port ${port} is in use; choose another with --port`);
  return new InputError(`cannot serve at ${host}: ${messageOf(error)}`);
}

/** `hydroflex serve-structure`: serves until it is interrupted. */
export async function serve(source: string, flags: ServeFlags): Promise<void> {
  const open = await structureToServe(readCase(source, flags.set), flags.structure);
  const listen = async (): ReturnType<typeof serveStructure> =>
    serveStructure(open, {
      host: flags.host,
      port: flags.port,
      token: sharedToken(),
      tls: readTls(flags),
      solver: `hydroflex ${installation.version}`,
      log: (line) => process.stderr.write(`${printable(line)}\n`),
    });
  await untilInterrupted(async (signal) => {
    const server = await listen().catch((error) => {
      throw explain(error, flags);
    });
    say(server.address);
    if (!signal.aborted) await once(signal, 'abort');
    await server.close();
  });
}
