import type { Awaitable, Motion, Snapshot } from '../contracts.ts';
import { checkLengths } from '../protocol/codec.ts';
import { type CouplerMessage, PROTOCOL_VERSION, type SolverMessage } from '../protocol/messages.ts';
import { ProtocolError, WITH_TYPED_ARRAYS } from '../protocol/plain-msgpack.ts';
import type { Greeting, ServedStructure } from './types.ts';

/** Builds a new structure for each client. */
export type OpenStructure = (greeting: Greeting) => Awaitable<ServedStructure>;

/** Turns one client's requests, one at a time, into calls on its structure. */
export interface Responder {
  respond(request: CouplerMessage): Promise<SolverMessage | undefined>;
  close(): Promise<void>;
}

const motionMessage = ({ displacement, velocity }: Motion): SolverMessage => ({
  type: 'motion',
  displacement,
  velocity,
});

export function createResponder(open: OpenStructure, solver: string): Responder {
  let served: ServedStructure | undefined;
  let hasSaved = false;

  async function welcome({ name, dimensions, gravity, midWidth }: Greeting): Promise<SolverMessage> {
    served = await open({ name, dimensions, gravity, midWidth });
    const { positions, triangles, solid, massPerArea, thickness } = served.mesh;
    const { displacement, velocity } = served.motion();
    const capabilities = ['restore'];
    if (served.snapshot && served.resume) capabilities.push('checkpoint');
    if (served.energy) capabilities.push('energy');
    if (served.displacementAt) capabilities.push('probe');
    // The client refuses a structure that states other dimensions than it asked for.
    const own = served.dimensions === 2 || served.dimensions === 3 ? served.dimensions : dimensions;
    const about = { version: PROTOCOL_VERSION, units: 'SI', dimensions: own, solver, capabilities } as const;
    return { type: 'welcome', ...about, positions, triangles, solid, massPerArea, thickness, displacement, velocity };
  }

  async function serve(structure: ServedStructure, request: CouplerMessage): Promise<SolverMessage | undefined> {
    switch (request.type) {
      case 'advance': {
        const { start, duration, force } = request;
        checkLengths('advance', { force }, structure.mesh.positions);
        return motionMessage(await structure.advance({ start, duration }, { force }));
      }
      case 'save':
        hasSaved = true;
        return void (await structure.save());
      case 'restore':
        if (!hasSaved) throw new ProtocolError('a "restore" before any "save"');
        return void (await structure.restore());
      case 'commit':
        return void structure.commit?.();
      case 'checkpoint':
        if (!structure.snapshot) break;
        return { type: 'state', state: WITH_TYPED_ARRAYS.pack(await structure.snapshot()) };
      case 'resume':
        if (!structure.resume) break;
        await structure.resume(WITH_TYPED_ARRAYS.unpack(request.state) as Snapshot);
        return motionMessage(structure.motion());
      case 'probe':
        if (!structure.displacementAt) break;
        return { type: 'point', displacement: [...(await structure.displacementAt(request.at))] };
      case 'measure':
        if (!structure.energy) break;
        return { type: 'energy', ...(await structure.energy()) };
    }
    throw new ProtocolError(`a "${request.type}", which this solver does not take here`);
  }

  return {
    async respond(request): Promise<SolverMessage | undefined> {
      if (served) return serve(served, request);
      if (request.type === 'hello') return welcome(request);
      throw new ProtocolError(`a "${request.type}" before "hello"`);
    },
    close: async () => served?.close(),
  };
}
