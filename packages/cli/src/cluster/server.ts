// The life of every rank but the first.
import { createFluid, type Fluid, type FluidOptions, type WetSurface } from '@hydroflex/fluid-mps';
import type { CaseFile } from '../case/case-file.ts';
import { loadCase } from '../case/load.ts';
import { messageOf } from '../errors.ts';
import { fluidOptionsOf } from '../fluid/build.ts';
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

type Fingerprint = Pick<CaseFile, 'digests'> & { readonly data: string };

export const fingerprintOf = ({ data, digests }: CaseFile): Fingerprint => ({ data: JSON.stringify(data), digests });

function optionsOf(source: string, set: readonly string[] | undefined, start: Start): FluidOptions {
  const input = loadCase(source, set);
  const options = fluidOptionsOf(surroundingsOf(input, 'run'), start.structures, start.soundSpeed);
  input.settle();
  const [own, first] = [fingerprintOf(input), start.fingerprint];
  const sameFiles = Object.entries(own.digests).every(([file, digest]) => first.digests[file] === digest);
  if (!options || own.data !== first.data || !sameFiles) throw new Error('it is not the one that rank 0 has');
  return options;
}

async function startFluid(world: World, read: () => FluidOptions): Promise<Fluid | undefined> {
  let [options, problem]: [FluidOptions?, string?] = [];
  try {
    options = read();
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
  const fluid = await startFluid(world, () => ({ ...optionsOf(source, set, start), threads }));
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
