// The life of every rank but the first.
import { createHash } from 'node:crypto';
import { createFluid, type Fluid, type FluidOptions, type WetSurface } from '@hydroflex/fluid-mps';
import type { CaseFile } from '../case/case-file.ts';
import { loadCase } from '../case/load.ts';
import { messageOf } from '../errors.ts';
import { fluidOptionsOf } from '../fluid/build.ts';
import { simplifiedWalls } from '../fluid/simplify.ts';
import { surroundingsOf } from '../run/setup.ts';
import { abortUnlessShared, servicesOf } from './services.ts';
import type { World } from './world.ts';

/** Rank 0's first message: what the other ranks cannot read from the case. Its last is `undefined`. */
export interface Start {
  readonly structures: readonly WetSurface[];
  readonly soundSpeed?: number;
  readonly fingerprint: Fingerprint;
}

export type Call = [service: string, ...values: unknown[]];

/** What must be the same on all ranks. The options hold motions as functions, so the case and its files count too. */
interface Fingerprint {
  readonly digest: string;
  readonly files: CaseFile['digests'];
}

export function fingerprintOf({ data, digests }: CaseFile, options: FluidOptions): Fingerprint {
  const hash = createHash('sha256');
  const text = JSON.stringify([data, { ...options, threads: undefined }], (_key, value) =>
    ArrayBuffer.isView(value) ? void hash.update(value as Uint8Array) : value,
  );
  return { digest: hash.update(text).digest('hex'), files: digests };
}

async function optionsOf(source: string, set: readonly string[] | undefined, start: Start): Promise<FluidOptions> {
  const input = loadCase(source, set);
  const surroundings = surroundingsOf(input, 'run');
  const walls = await simplifiedWalls(surroundings);
  const options = fluidOptionsOf({ ...surroundings, walls }, start.structures, start.soundSpeed);
  input.settle();
  const { digest, files } = start.fingerprint;
  const sameFiles = Object.entries(input.digests).every(([file, own]) => files[file] === own);
  if (options && sameFiles && fingerprintOf(input, options).digest === digest) return options;
  throw new Error('it is not the one that rank 0 has');
}

async function startFluid(world: World, read: () => Promise<FluidOptions>): Promise<Fluid | undefined> {
  let [options, problem]: [FluidOptions?, string?] = [];
  try {
    options = await read();
  } catch (error) {
    problem = `cannot use the case (${messageOf(error)})`;
  }
  if (world.gather(problem).some((found) => found !== undefined) || !options) return undefined;
  return createFluid(options, world).catch((error) => void abortUnlessShared(world, error));
}

export async function serve(
  world: World,
  source: string,
  set: readonly string[] | undefined,
  threads: number,
): Promise<void> {
  // A launcher passes a signal to every rank. Rank 0 answers it with a checkpoint, for which it needs the others.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  const start = world.broadcast<Start | undefined>();
  if (!start) return;
  const fluid = await startFluid(world, async () => ({ ...(await optionsOf(source, set, start)), threads }));
  const services = (fluid ? servicesOf(fluid, world) : {}) as Record<string, (...values: unknown[]) => unknown>;
  for (let call = world.broadcast<Call | undefined>(); call; call = world.broadcast()) {
    const [name, ...values] = call;
    try {
      services[name](...values);
    } catch (error) {
      abortUnlessShared(world, error);
    }
  }
}
