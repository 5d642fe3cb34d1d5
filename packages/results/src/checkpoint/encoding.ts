import { createHash } from 'node:crypto';
import { InputError } from '@hydroflex/common/errors';
import { Packr } from 'msgpackr';

const MAGIC = Buffer.from('HFLXCKPT');
const FORMAT = 1;
const BODY_START = MAGIC.length + 4 + 32;

const ARRAYS = { Float64Array, Float32Array, Int32Array, Uint32Array, Int16Array, Uint16Array, Int8Array, Uint8Array };
const messagePack = new Packr({ useRecords: false, variableMapSize: true, int64AsType: 'number' });

/** The bytes are not what was written. Unlike a newer format, this is a reason to try an earlier checkpoint. */
export class DamagedCheckpoint extends InputError {}

const mapValues = (value: object, change: (entry: unknown) => unknown): unknown =>
  Array.isArray(value)
    ? value.map(change)
    : Object.fromEntries(
        Object.entries(value).flatMap(([key, entry]) => (entry === undefined ? [] : [[key, change(entry)]])),
      );

/** Plain MessagePack knows neither typed arrays nor a negative integer zero. */
function toPlain(value: unknown): unknown {
  if (Object.is(value, -0)) return { $type: '-0' };
  if (ArrayBuffer.isView(value)) {
    const $type = (value as Uint8Array)[Symbol.toStringTag];
    return { $type, bytes: Buffer.from(value.buffer, value.byteOffset, value.byteLength) };
  }
  return typeof value === 'object' && value !== null ? mapValues(value, toPlain) : (value ?? null);
}

function fromPlain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { $type, bytes } = value as { $type?: keyof typeof ARRAYS | '-0'; bytes: Uint8Array };
  if ($type === undefined) return mapValues(value, fromPlain);
  return $type === '-0' ? -0 : new ARRAYS[$type](new Uint8Array(bytes).buffer);
}

const digestOf = (version: Uint8Array, body: Uint8Array): Buffer =>
  createHash('sha256').update(version).update(body).digest();

/** The magic word, the format, a SHA-256, and the content as MessagePack. */
export function encodeCheckpoint(content: object): Uint8Array[] {
  const version = Buffer.alloc(4);
  version.writeUInt32LE(FORMAT);
  const body = messagePack.pack(toPlain(content));
  return [MAGIC, version, digestOf(version, body), body];
}

export function decodeCheckpoint(file: Uint8Array): unknown {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
  const [version, body] = [bytes.subarray(MAGIC.length, MAGIC.length + 4), bytes.subarray(BODY_START)];
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC)) throw new DamagedCheckpoint('it is not a checkpoint');
  if (!bytes.subarray(BODY_START - 32, BODY_START).equals(digestOf(version, body)))
    throw new DamagedCheckpoint('its checksum is wrong');
  if (version.readUInt32LE() !== FORMAT) {
    throw new InputError(
      `the checkpoint has format ${version.readUInt32LE()}, and this version reads ${FORMAT}; update hydroflex`,
    );
  }
  return fromPlain(messagePack.unpack(body));
}
