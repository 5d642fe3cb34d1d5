import type { Awaitable, StructureParticipant } from '../contracts.ts';

type Vector = readonly [x: number, y: number, z: number];

/** What the coupler tells a solver about the case when it greets it. */
export interface Greeting {
  /** The structure's name in the case. */
  readonly name: string;
  readonly dimensions: 2 | 3;
  /** m/s². The solver applies it to its own mass. */
  readonly gravity: Vector;
  /** In two dimensions, the y of the slice, m. */
  readonly midWidth?: number;
}

/** J (J/m in two dimensions). */
export interface Energy {
  readonly kinetic: number;
  readonly potential: number;
  readonly strain: number;
}

export interface ConnectionOptions {
  /** Seconds for which the solver may be absent or silent. Default 20. */
  readonly timeout?: number;
  /** Seconds that one request may take although heartbeats are answered. Default 3600. */
  readonly solveTimeout?: number;
  /** The secret that the server asks for. */
  readonly token?: string;
  /** For `wss://`: the certificates to trust in place of the system's, in PEM. */
  readonly ca?: string;
  /** Called once if nothing listens at the address yet. */
  readonly onWait?: () => void;
}

/** A solver at the other end of a WebSocket. Its calls throw `PartnerError`. */
export interface RemoteStructure extends StructureParticipant {
  /** How the solver names itself. */
  readonly solver: string;
  /** Of `restore`, `checkpoint`, `energy` and `probe`, those that it supports. */
  readonly capabilities: readonly string[];
  energy(): Promise<Energy>;
  /** The displacement of the material point that was nearest `at` at rest, m. */
  displacementAt(at: Vector): Promise<Vector>;
  /** Tells the solver why the run has failed, and hangs up. */
  abort(reason: string): Promise<void>;
  close(): Promise<void>;
}

/** While one of its calls blocks the thread no heartbeat is answered, so a slow solver belongs on a thread of its own. */
export interface ServedStructure extends StructureParticipant {
  energy?(): Awaitable<Energy>;
  displacementAt?(at: Vector): Awaitable<Vector>;
}

export interface ServerOptions {
  /** Default 127.0.0.1. Any address but a loopback one needs a `token`. */
  readonly host?: string;
  /** Default: a free one. */
  readonly port?: number;
  readonly token?: string;
  /** In PEM; makes the address `wss://`. */
  readonly tls?: { readonly cert: string; readonly key: string };
  /** How the solver names itself to the coupler. */
  readonly solver?: string;
  /** Gets a line whenever a client comes, goes or is refused. */
  readonly log?: (line: string) => void;
}

export interface StructureServer {
  /** Such as `ws://127.0.0.1:8765`. */
  readonly address: string;
  /** Tells the clients, and stops listening. */
  close(): Promise<void>;
}
