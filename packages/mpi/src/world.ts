// The ranks of a job, and the messages between them. Data goes straight from the arrays that hold it.
import { deserialize, serialize } from 'node:v8';
import { InputError } from '@hydroflex/common/errors';
import type { Message, Ranks } from '@hydroflex/fluid-mps';
import { type Cores, coresOf, placeOfThisProcess } from './cores.ts';
import { type Launch, MPI_OFF } from './launch.ts';
import { type Library, loadLibrary } from './library.ts';
import { withReminder } from './reminder.ts';

/** After this many seconds, a rank says that it is waiting for the others to start. */
const JOIN_REMINDER = 10;
/** Room for an MPI_Status of any library. */
const STATUS_BYTES = 32;
/**
 * A rank polls for this many ms before it sleeps. With more ranks than cores, polling delays the rank that it awaits.
 */
const PATIENCE = { usual: 0.2, crowded: 0.02 };
/** A sleep lasts this fraction of the wait so far, up to `LONGEST_NAP` ms, so it adds little to any wait. */
const NAP_FRACTION = 1 / 32;
const LONGEST_NAP = 2;
/** A long message moves on only while both ends poll. */
const POLLS_PER_NAP = 8;

export class World implements Ranks {
  readonly rank: number;
  readonly size: number;
  readonly cores: Cores;
  /** Seconds in MPI, waits included, and what this rank has sent to single others. */
  readonly usage = { seconds: 0, messages: 0, bytes: 0 };
  readonly #mpi: Library;
  /** This second communicator serves one call, which therefore cannot match any other call that a rank may be in. */
  readonly #aside: unknown;
  readonly #flag = new Int32Array(1);
  readonly #sleeper = new Int32Array(new SharedArrayBuffer(4));
  #requests = new Uint8Array(0);
  #statuses = new Uint8Array(0);
  #patience = PATIENCE.crowded;
  /** Keeps the garbage collector from the arrays that MPI is using. */
  readonly #inFlight: unknown[] = [];

  constructor(mpi: Library) {
    this.#mpi = mpi;
    mpi.Init_thread(null, null, mpi.funneled, this.#flag);
    [this.rank, this.size] = [mpi.Comm_rank, mpi.Comm_size].map((ask) => {
      ask(mpi.handles.world, this.#flag);
      return this.#flag[0];
    });
    const aside = new DataView(new ArrayBuffer(8));
    mpi.Comm_dup(mpi.handles.world, aside);
    this.#aside = mpi.handleBytes === 8 ? aside.getBigUint64(0, true) : aside.getInt32(0, true);
    this.cores = coresOf(this.gather(placeOfThisProcess()), this.rank);
    if (!this.cores.crowded) this.#patience = PATIENCE.usual;
  }

  /** Starts calls that do not block, and waits for them all. MPI's own waits would keep a core busy for any length of time. */
  #complete(...calls: [call: (...values: unknown[]) => void, ...values: unknown[]][]): void {
    const { handles, handleBytes } = this.#mpi;
    const start = performance.now();
    if (this.#requests.length < handleBytes * calls.length) {
      this.#requests = new Uint8Array(handleBytes * calls.length);
      this.#statuses = new Uint8Array(STATUS_BYTES * calls.length);
    }
    this.#inFlight.push(calls);
    for (const [k, [call, ...values]] of calls.entries()) {
      call(...values, handles.world, this.#requests.subarray(k * handleBytes));
    }
    this.#await(calls.length, Infinity);
    this.#inFlight.pop();
    this.usage.seconds += (performance.now() - start) / 1000;
  }

  /** Whether the first requests are done within `most` ms. */
  #await(requests: number, most: number): boolean {
    for (let polls = 1, start = performance.now(); ; polls++) {
      this.#mpi.Testall(requests, this.#requests, this.#flag, this.#statuses);
      const waited = performance.now() - start;
      if (this.#flag[0] || waited > most) return this.#flag[0] !== 0;
      if (waited > this.#patience && polls % POLLS_PER_NAP === 0) {
        Atomics.wait(this.#sleeper, 0, 0, Math.min(LONGEST_NAP, NAP_FRACTION * waited));
      }
    }
  }

  /** Whether all ranks make this call within so many seconds. If not, the job can only be aborted. */
  allArrive(seconds: number): boolean {
    this.#mpi.Ibarrier(this.#aside, this.#requests);
    return this.#await(1, 1000 * seconds);
  }

  #reduce(values: Float64Array, operation: 'sum' | 'max'): void {
    const { Iallreduce, handles } = this.#mpi;
    if (values.length === 0) return;
    this.#complete([Iallreduce, values.slice(), values, values.length, handles.double, handles[operation]]);
  }

  sum(values: Float64Array): void {
    this.#reduce(values, 'sum');
  }

  max(values: Float64Array): void {
    this.#reduce(values, 'max');
  }

  tradeCounts(counts: Int32Array): Int32Array {
    const { Ialltoall, handles } = this.#mpi;
    const told = new Int32Array(this.size);
    this.#complete([Ialltoall, counts, 4, handles.byte, told, 4, handles.byte]);
    return told;
  }

  transfer(outgoing: readonly Message[], incoming: readonly Message[]): void {
    const { Isend, Irecv, handles } = this.#mpi;
    const callsOf = (call: Library['Isend'], messages: readonly Message[]): [typeof call, ...unknown[]][] =>
      messages.map(({ peer, data }) => [call, data, data.byteLength, handles.byte, peer, 0]);
    if (outgoing.length + incoming.length === 0) return;
    this.#complete(...callsOf(Irecv, incoming), ...callsOf(Isend, outgoing));
    this.usage.messages += outgoing.length;
    for (const { data } of outgoing) this.usage.bytes += data.byteLength;
  }

  gather<Value>(value: Value): Value[] {
    const { Iallgather, Iallgatherv, handles } = this.#mpi;
    const own = serialize(value);
    const [lengths, starts] = [new Int32Array(this.size), new Int32Array(this.size + 1)];
    this.#complete([Iallgather, Int32Array.of(own.length), 4, handles.byte, lengths, 4, handles.byte]);
    for (let rank = 0; rank < this.size; rank++) starts[rank + 1] = starts[rank] + lengths[rank];
    const all = new Uint8Array(starts[this.size]);
    this.#complete([Iallgatherv, own, own.length, handles.byte, all, lengths, starts, handles.byte]);
    return Array.from(lengths, (_, rank) => deserialize(all.subarray(starts[rank], starts[rank + 1])));
  }

  /** Returns every rank's plain data on rank 0, and nothing on the others. */
  collect<Value>(value: Value): Value[] {
    const own = serialize(value);
    const lengths = this.tradeCounts(new Int32Array(this.size).fill(own.length, 0, 1));
    const incoming = Array.from(this.rank === 0 ? lengths : [], (length, peer) => ({
      peer,
      data: new Uint8Array(length),
    }));
    this.transfer([{ peer: 0, data: own }], incoming);
    return incoming.map(({ data }) => deserialize(data));
  }

  /** Rank 0's plain data, on every rank. */
  broadcast<Value>(value?: Value): Value {
    const { Ibcast, handles } = this.#mpi;
    const own = this.rank === 0 ? serialize(value) : undefined;
    const length = Int32Array.of(own?.length ?? 0);
    this.#complete([Ibcast, length, 4, handles.byte, 0]);
    const bytes = own ?? new Uint8Array(length[0]);
    this.#complete([Ibcast, bytes, bytes.length, handles.byte, 0]);
    return own ? (value as Value) : deserialize(bytes);
  }

  /** Ends every rank at once. */
  abort(status: number): never {
    this.#mpi.Abort(this.#mpi.handles.world, status);
    process.exit(status);
  }

  close(): void {
    this.#mpi.Finalize();
  }
}

/**
 * Joins the other ranks. Returns undefined if the launcher did not tell their number, and has started only this one.
 */
export async function joinWorld(launch: Launch): Promise<World | undefined> {
  const mayBeAlone = launch.size === 1;
  const library = await loadLibrary(launch).catch((error) => {
    // If there are other ranks, they fail in the same way, and their message ends the job.
    if (!mayBeAlone) throw error;
  });
  if (!library) return undefined;
  const waiting = `Waiting for the other MPI ranks to start. If there are none, end this command; ${MPI_OFF}.`;
  const join = (): World => new World(library);
  const world = launch.rank === 0 ? withReminder(waiting, JOIN_REMINDER, join) : join();
  if (world.size > 1) return world;
  world.close();
  if (mayBeAlone) return undefined;
  throw new InputError(
    `${launch.size} ranks were started, but the MPI library sees ${world.size}, so it is not this launcher's; ` +
      `use the mpirun that came with it (or srun --mpi=pmix), or set HYDROFLEX_MPI_LIBRARY to the right libmpi; ${MPI_OFF}`,
  );
}
