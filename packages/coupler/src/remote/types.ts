import type { Awaitable, StructureParticipant } from '../contracts.ts';

type Vector = readonly [x: number, y: number, z: number];

/** The coupler tells a solver this about the case when it connects. */
export interface Greeting {
  /** The structure has this name in the case. */
  readonly name: string;
  readonly dimensions: 2 | 3;
  /** The solver applies this acceleration, in m/s², to its own mass. */
  readonly gravity: Vector;
  /** In two dimensions the slice lies at this y, in m. */
  readonly midWidth?: number;
}

/** Energies are in J, or in J/m in two dimensions. */
export interface Energy {
  readonly kinetic: number;
  readonly potential: number;
  readonly strain: number;
}

export interface ConnectionOptions {
  /** The solver may be absent or silent for this many seconds. The default is 20. */
  readonly timeout?: number;
  /** One request may take this many seconds while heartbeats are answered. The default is 3600. */
  readonly solveTimeout?: number;
  /** The client sends this secret to a server that asks for one. */
  readonly token?: string;
  /** For `wss://`, the client trusts these PEM certificates in place of the system's. */
  readonly ca?: string;
  /** The client calls this once if nothing listens at the address yet. */
  readonly onWait?: () => void;
  /** The client calls this with a sentence when an answer has taken 10 s, and again whenever the wait has doubled. */
  readonly onSlow?: (notice: string) => void;
  /** Once this has aborted, the client waits at most 3 s for any answer, and then throws `PartnerError`. */
  readonly signal?: AbortSignal;
}

/** A remote structure is a solver at the other end of a WebSocket. Its calls throw `PartnerError`. */
export interface RemoteStructure extends StructureParticipant {
  /** The solver gives itself this name. */
  readonly solver: string;
  /** Lists which of `restore`, `checkpoint`, `energy` and `probe` the solver supports. */
  readonly capabilities: readonly string[];
  energy(): Promise<Energy>;
  /** Returns the displacement, in m, of the material point that was nearest `at` at rest. */
  displacementAt(at: Vector): Promise<Vector>;
  /** Tells the solver why the run has failed, and closes the connection. */
  abort(reason: string): Promise<void>;
  close(): Promise<void>;
}

/**
 * While one of its calls blocks the thread no heartbeat is answered, so a slow solver belongs on a thread of its own.
 */
export interface ServedStructure extends StructureParticipant {
  energy?(): Awaitable<Energy>;
  displacementAt?(at: Vector): Awaitable<Vector>;
}

export interface ServerOptions {
  /** The server listens on this address, by default 127.0.0.1. Any address but a loopback one needs a `token`. */
  readonly host?: string;
  /** By default the server takes a free port. */
  readonly port?: number;
  readonly token?: string;
  /** A certificate and its key, in PEM, make the address `wss://`. */
  readonly tls?: { readonly cert: string; readonly key: string };
  /** The solver gives the coupler this name. */
  readonly solver?: string;
  /** Gets a line whenever a client comes, goes or is refused. */
  readonly log?: (line: string) => void;
}

export interface StructureServer {
  /** Clients connect to this address, such as `ws://127.0.0.1:8765`. */
  readonly address: string;
  /** Tells the clients, and stops listening. */
  close(): Promise<void>;
}
