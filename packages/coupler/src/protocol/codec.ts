import type { CouplerMessage, MessageOf, Reply, SolverMessage, Vocabulary } from './messages.ts';
import { MAX_MESSAGE_BYTES } from './messages.ts';
import { PLAIN, ProtocolError } from './plain-msgpack.ts';

const asBinary = (value: unknown): unknown =>
  ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : value;

export function encode(message: CouplerMessage | SolverMessage): Uint8Array {
  const fields = Object.entries(message).filter(([, value]) => value !== undefined);
  const bytes = PLAIN.pack(Object.fromEntries(fields.map(([key, value]) => [key, asBinary(value)])));
  if (bytes.length > MAX_MESSAGE_BYTES) {
    throw new RangeError(`"${message.type}" would take ${bytes.length} bytes, over the limit of ${MAX_MESSAGE_BYTES}`);
  }
  return bytes;
}

/** Checks a WebSocket message for its shape and for finite values. Throws `ProtocolError`, and nothing else. */
export function decode<Types extends Vocabulary>(types: Types, bytes: Uint8Array, isBinary = true): MessageOf<Types> {
  if (!isBinary) throw new ProtocolError('a text frame; every message is MessagePack in a binary frame');
  const fields = PLAIN.unpack(bytes) as Record<string, unknown> | null;
  const type = fields?.type;
  if (typeof type !== 'string') throw new ProtocolError('a message that is not a map with a text "type"');
  if (!Object.hasOwn(types, type)) {
    const known = Object.keys(types).join(', ');
    throw new ProtocolError(`a message of unknown type ${JSON.stringify(type.slice(0, 40))} (known: ${known})`);
  }
  const { data, error } = types[type].safeParse(fields);
  if (!error) return { type, ...data } as MessageOf<Types>;
  const [{ path, message }] = error.issues;
  const fault =
    fields?.[String(path[0])] === undefined ? 'is missing' : message.replace(/^(Invalid|Too)/, 'is wrong. $&');
  throw new ProtocolError(`a "${type}" whose ${path.join('.')} ${fault}`);
}

/** Throws `ProtocolError` unless each of the arrays has three values for each node of the mesh. */
export function checkLengths(type: string, arrays: Record<string, Float64Array>, positions: Float64Array): void {
  for (const [key, { length }] of Object.entries(arrays)) {
    if (length === positions.length) continue;
    throw new ProtocolError(
      `a "${type}" whose ${key} has the wrong length: ${length / 3} nodes, but the mesh has ${positions.length / 3}`,
    );
  }
}

/** Throws `ProtocolError` unless the mesh and the first motion fit together. */
export function checkWelcome({ positions, triangles, displacement, velocity }: Reply<'welcome'>): void {
  const nodes = positions.length / 3;
  if (triangles.length === 0) throw new ProtocolError('a "welcome" with no triangles');
  const stray = triangles.findIndex((node) => node >= nodes);
  if (stray >= 0) {
    throw new ProtocolError(
      `a "welcome" whose triangle ${Math.floor(stray / 3)} names node ${triangles[stray]}, ` +
        `but the mesh has ${nodes} nodes, counted from 0`,
    );
  }
  checkLengths('welcome', { displacement, velocity }, positions);
}
