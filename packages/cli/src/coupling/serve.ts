import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type Greeting, type ServedStructure, type ServerOptions, serveStructure } from '@hydroflex/coupler';
import type { Vec3 } from '@hydroflex/geometry';
import type { CaseFile } from '../case/case-file.ts';
import { loadCase } from '../case/load.ts';
import type { Case } from '../case/schema.ts';
import { suggest } from '../case/suggest.ts';
import { untilInterrupted } from '../commands/signals.ts';
import { say } from '../commands/terminal.ts';
import { codeOf, InputError, messageOf } from '../errors.ts';
import { installation } from '../installation.ts';
import { printable } from '../output/format.ts';
import { surroundingsOf } from '../run/setup.ts';
import { buildStructure } from '../structures/build.ts';
import { sharedToken } from './external.ts';
import { startStructureThread } from './structure-thread.ts';
import type { StructureRecipe } from './thread-messages.ts';
import { threadParticipant } from './threaded.ts';

interface ServeFlags {
  readonly structure?: string;
  readonly set?: readonly string[];
  readonly host: string;
  readonly port?: number;
  readonly cert?: string;
  readonly key?: string;
}

/** Picks the structure, and builds it once, so that its faults are reported before anyone connects. */
async function recipeOf(input: CaseFile, name?: string): Promise<StructureRecipe> {
  const { data, path } = input;
  const names = data.structures.filter((spec) => !('external' in spec)).map((spec) => spec.name);
  if (names.length === 0) throw new InputError(`${path} has no built-in structure to serve`);
  if (name === undefined && names.length > 1) throw new InputError(`choose with --structure among ${names.join(', ')}`);
  const index = data.structures.findIndex((spec) => spec.name === (name ?? names[0]));
  const [spec, key] = [data.structures[index], `structures.${index}`];
  if (!spec || 'external' in spec) {
    throw new InputError(`--structure: "${name}" is not a built-in structure; ${suggest(name ?? '', names, 'they')}`);
  }
  await buildStructure(spec, key, surroundingsOf(input, 'check')).catch((error) => input.blame(key, error));
  input.settle();
  return { data, path, spec, key };
}

/** A served structure is in the client's fluid, so it takes the damped time steps of a wet one, even from a dry case. */
function wetAnalysis({ analysis }: Case): Case['analysis'] {
  const given = analysis.type === 'dynamic' ? analysis : { type: 'dynamic' as const };
  if (given.integrator?.type === 'newmark') return given;
  return { ...given, integrator: { type: 'generalised-alpha', spectralRadius: given.integrator?.spectralRadius ?? 0 } };
}

/** On its own thread the structure solves while this one answers heartbeats. The client's case sets its world. */
async function open(recipe: StructureRecipe, { dimensions, gravity, midWidth }: Greeting): Promise<ServedStructure> {
  const data = { ...recipe.data, dimensions, gravity, analysis: wetAnalysis(recipe.data) };
  const thread = startStructureThread({ ...recipe, data, midWidth });
  const readers = new Map<string, () => Vec3>();
  return {
    ...(await threadParticipant(thread, recipe.spec.name)),
    energy: () => thread.call('model', 'energy'),
    async displacementAt(at): Promise<Vec3> {
      const read = readers.get(`${at}`) ?? (await thread.call<() => Vec3>('model', 'displacementProbe', at));
      readers.set(`${at}`, read);
      return read();
    },
  };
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
  const recipe = await recipeOf(loadCase(source, flags.set), flags.structure);
  const listen = async (): ReturnType<typeof serveStructure> =>
    serveStructure((greeting) => open(recipe, greeting), {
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
