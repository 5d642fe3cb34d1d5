import { createHash } from 'node:crypto';
import type { InterfaceMesh, Motion, Snapshot } from '../contracts.ts';
import { checkLengths, checkWelcome } from '../protocol/codec.ts';
import { type CouplerMessage, PROTOCOL_VERSION, type Reply } from '../protocol/messages.ts';
import { ProtocolError } from '../protocol/plain-msgpack.ts';
import { type Channel, openChannel } from './channel.ts';
import type { ConnectionOptions, Energy, Greeting, RemoteStructure } from './types.ts';

export const helloOf = ({ name, dimensions, gravity, midWidth }: Greeting): CouplerMessage => ({
  type: 'hello',
  version: PROTOCOL_VERSION,
  units: 'SI',
  name,
  dimensions,
  gravity: [...gravity],
  midWidth,
});

export const greet = (channel: Channel, greeting: Greeting): Promise<Reply<'welcome'>> =>
  channel.ask(helloOf(greeting), 'welcome', (welcome) => {
    checkWelcome(welcome);
    if (welcome.dimensions === greeting.dimensions) return;
    throw new ProtocolError(`a model in ${welcome.dimensions} dimensions for a case in ${greeting.dimensions}`);
  });

const fingerprint = ({ positions, triangles }: InterfaceMesh): string =>
  createHash('sha256').update(positions).update(triangles).digest('hex');

export function remoteStructure(channel: Channel, name: string, welcome: Reply<'welcome'>): RemoteStructure {
  const { positions, triangles, solid, massPerArea, thickness, solver, capabilities, dimensions } = welcome;
  const mesh: InterfaceMesh = { positions, triangles, solid, massPerArea, thickness };
  let motion: Motion = { displacement: welcome.displacement, velocity: welcome.velocity };
  let savedMotion = motion;

  async function move(request: CouplerMessage): Promise<Motion> {
    const { displacement, velocity } = await channel.ask(request, 'motion', (reply) =>
      checkLengths('motion', { displacement: reply.displacement, velocity: reply.velocity }, positions),
    );
    motion = { displacement, velocity };
    return motion;
  }

  function need(capability: string, remedy: string): void {
    if (!capabilities.includes(capability)) throw channel.fail(`lacks the capability "${capability}". ${remedy}`);
  }

  const checkpoints = {
    async snapshot(): Promise<Snapshot> {
      const { state } = await channel.ask({ type: 'checkpoint' }, 'state');
      return { mesh: fingerprint(mesh), state: new Uint8Array(state) };
    },
    async resume(snapshot: { mesh?: string; state: Uint8Array }): Promise<void> {
      if (snapshot.mesh !== fingerprint(mesh))
        throw channel.fail('has another mesh than when the checkpoint was taken');
      await move({ type: 'resume', state: snapshot.state });
    },
  };

  return {
    name,
    dimensions,
    mesh,
    solver,
    capabilities,
    motion: () => motion,
    advance: ({ start, duration }, { force }) => move({ type: 'advance', start, duration, force }),
    save(): void {
      need('restore', 'The implicit scheme must repeat windows; set coupling.scheme to serial');
      channel.tell({ type: 'save' });
      savedMotion = motion;
    },
    restore(): void {
      channel.tell({ type: 'restore' });
      motion = savedMotion;
    },
    commit: () => channel.tell({ type: 'commit' }),
    ...(capabilities.includes('checkpoint') ? checkpoints : {}),
    async energy(): Promise<Energy> {
      need('energy', 'Remove the energy probe');
      const { kinetic, potential, strain } = await channel.ask({ type: 'measure' }, 'energy');
      return { kinetic, potential, strain };
    },
    async displacementAt(at): ReturnType<RemoteStructure['displacementAt']> {
      need('probe', 'Interpolate on its mesh');
      return (await channel.ask({ type: 'probe', at: [...at] }, 'point')).displacement;
    },
    abort: async (reason) => void (await channel.close(reason)),
    close: async () => void (await channel.close()),
  };
}

/** Joins the structural solver that serves at a `ws://` or `wss://` address. Throws `PartnerError`. */
export async function connectStructure(
  address: string,
  greeting: Greeting,
  options: ConnectionOptions = {},
): Promise<RemoteStructure> {
  const channel = await openChannel(`the solver of structure "${greeting.name}" at ${address}`, address, options);
  return remoteStructure(channel, greeting.name, await greet(channel, greeting));
}
