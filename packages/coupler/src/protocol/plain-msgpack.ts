import { Packr } from 'msgpackr/pack';
import { Unpackr } from 'msgpackr/unpack';

/** Some bytes break the protocol. The message continues "… sent". */
export class ProtocolError extends Error {}

const MAX_DEPTH = 32;
/** Arrays of numbers travel as binary, so a valid message has few values. */
const MAX_VALUES = 1_000_000;
/** msgpackr keeps a typed array in this extension. */
const TYPED_ARRAY = 0x74;

type Kind = 'bytes' | 'extension' | 'array' | 'map';

/** Returns the kind of the value that begins with `marker`, and its size or the width of the field that holds it. */
function layout(marker: number): { kind: Kind; size?: number; width?: number } {
  if (marker < 0x80 || marker >= 0xe0) return { kind: 'bytes', size: 0 };
  if (marker < 0x90) return { kind: 'map', size: marker - 0x80 };
  if (marker < 0xa0) return { kind: 'array', size: marker - 0x90 };
  if (marker < 0xc0) return { kind: 'bytes', size: marker - 0xa0 };
  if (marker === 0xc1) throw new ProtocolError('bytes that are not MessagePack (the marker 0xc1)');
  if (marker < 0xc4) return { kind: 'bytes', size: 0 };
  if (marker < 0xc7) return { kind: 'bytes', width: 1 << (marker - 0xc4) };
  if (marker < 0xca) return { kind: 'extension', width: 1 << (marker - 0xc7) };
  if (marker < 0xcc) return { kind: 'bytes', size: 4 << (marker - 0xca) };
  if (marker < 0xd4) return { kind: 'bytes', size: 1 << (marker & 3) };
  if (marker < 0xd9) return { kind: 'extension', size: 1 << (marker - 0xd4) };
  if (marker < 0xdc) return { kind: 'bytes', width: 1 << (marker - 0xd9) };
  return { kind: marker < 0xde ? 'array' : 'map', width: 2 << (marker & 1) };
}

/**
 * The decoder trusts declared sizes and has extensions of its own, so the bytes are walked once before it sees them.
 */
function checkStructure(bytes: Buffer, typedArrays: boolean): void {
  let [position, values] = [0, 0];
  function take(count: number): number {
    position += count;
    if (position > bytes.length) throw new ProtocolError('bytes that are not MessagePack (they end inside a value)');
    return position - count;
  }
  function walk(depth: number): void {
    if (depth > MAX_DEPTH) throw new ProtocolError(`a message nested more than ${MAX_DEPTH} deep`);
    if (++values > MAX_VALUES) throw new ProtocolError(`more than ${MAX_VALUES} values; send arrays as binary`);
    const { kind, width = 0, size = bytes.readUIntBE(take(width), width) } = layout(bytes[take(1)]);
    if (kind === 'extension' && !(bytes[take(1)] === TYPED_ARRAY && typedArrays)) {
      throw new ProtocolError('a MessagePack extension type; the protocol uses none');
    }
    if (kind === 'bytes' || kind === 'extension') take(size);
    else for (let k = kind === 'map' ? 2 * size : size; k > 0; k--) walk(depth + 1);
  }
  walk(0);
  if (position < bytes.length) throw new ProtocolError('bytes that are not one MessagePack value (more follows it)');
}

export interface Format {
  pack(value: unknown): Uint8Array;
  /** Throws `ProtocolError`. */
  unpack(bytes: Uint8Array): unknown;
}

function format(typedArrays: boolean): Format {
  const options = { useRecords: false, moreTypes: typedArrays };
  const packr = new Packr({ ...options, variableMapSize: true, encodeUndefinedAsNil: true });
  const unpackr = new Unpackr({ ...options, mapsAsObjects: true, int64AsType: 'number' });
  return {
    pack: (value) => packr.pack(value),
    unpack(bytes): unknown {
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      checkStructure(buffer, typedArrays);
      try {
        return unpackr.unpack(buffer);
      } catch (cause) {
        throw new ProtocolError('MessagePack that cannot be read as a map with text keys', { cause });
      }
    },
  };
}

/** This is MessagePack as any language reads it. */
export const PLAIN: Format = format(false);

/** This format holds a served structure's snapshot, which only its own server reads. */
export const WITH_TYPED_ARRAYS: Format = format(true);
