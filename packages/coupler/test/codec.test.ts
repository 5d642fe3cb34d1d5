import fc from 'fast-check';
import { pack } from 'msgpackr/pack';
import { describe, expect, it } from 'vitest';
import { checkWelcome, decode, encode } from '../src/protocol/codec.ts';
import { FROM_SOLVER, TO_SOLVER } from '../src/protocol/messages.ts';
import { PLAIN, ProtocolError, WITH_TYPED_ARRAYS } from '../src/protocol/plain-msgpack.ts';
import { hello, welcome } from './messages.ts';

const TYPES = { ...TO_SOLVER, ...FROM_SOLVER };
const force = Float64Array.of(1, -2.5, 1e-300);
const SAMPLES = [
  hello,
  welcome,
  { type: 'advance', start: 0, duration: 2.5e-4, force },
  { type: 'motion', displacement: force, velocity: force },
  { type: 'energy', kinetic: 1, potential: -2.5, strain: 0 },
  { type: 'abort', reason: 'Newton’s method failed' },
  { type: 'heartbeat' },
];
const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');

it.each(SAMPLES)('a $type arrives as it was sent, at any alignment', (message) => {
  expect(decode(TYPES, Buffer.concat([hex('00'), encode(message)]).subarray(1))).toEqual(message);
});

it('writes the bytes that docs/reference/protocol.md shows', () => {
  const bytes = encode({ type: 'advance', start: 0, duration: 0.5, force: Float64Array.of(1, 0, -2) });
  expect(Buffer.from(bytes)).toEqual(
    hex(
      '84 a4 74797065 a7 616476616e6365 a5 7374617274 00 a8 6475726174696f6e cb 3fe0000000000000' +
        'a5 666f726365 c4 18 000000000000f03f 0000000000000000 00000000000000c0',
    ),
  );
});

it('ignores keys that it does not know, and keeps control characters off the terminal', () => {
  expect(decode(TYPES, pack({ type: 'abort', reason: 'a\u001b[2J\nb', more: 1 }))).toEqual({
    type: 'abort',
    reason: 'a [2J\nb',
  });
});

it.each([
  [{ type: 'motion', displacement: force }, 'velocity is missing'],
  [{ type: 'motion', displacement: [0, 0, 0], velocity: force }, 'displacement must be binary'],
  [{ type: 'motion', displacement: new Float32Array(3), velocity: force }, 'each node takes 24 bytes'],
  [
    { type: 'motion', displacement: force, velocity: Float64Array.of(0, 0, 0, 0, 1 / 0, 0) },
    'velocity is Infinity at node 1',
  ],
  [{ type: 'advance', start: Number.NaN, duration: 1, force }, 'start is wrong'],
  [{ type: 'advance', start: 0, duration: 0, force }, 'duration is wrong'],
  [{ type: 'welcome', version: 2 }, 'version is 2, but this side speaks version 1'],
  [{ ...welcome, units: 'mm' }, 'units must be "SI"'],
  [{ type: 'constructor' }, 'unknown type "constructor"'],
  [{ kind: 'motion' }, 'a map with a text "type"'],
])('names the fault of bad message %#', (message, fault) => {
  expect(() => decode(TYPES, encode(message))).toThrow(fault);
});

it.each([
  [{ triangles: Uint32Array.of(1, 2, 3) }, 'names node 3, but the mesh has 3 nodes, counted from 0'],
  [{ triangles: new Uint32Array(0) }, 'no triangles'],
  [{ velocity: force }, 'velocity has the wrong length: 1 nodes, but the mesh has 3'],
])('names the fault of bad mesh %#', (change, fault) => {
  expect(() => checkWelcome({ ...welcome, ...change })).toThrow(fault);
});

it.each([
  ['dd ffffffff', 'end inside a value'],
  ['c6 ffffffff', 'end inside a value'],
  ['91'.repeat(100_000), 'nested more than'],
  [`dd 00200000 ${'00'.repeat(0x200000)}`, 'send arrays as binary'],
  ['d4 72 40 90', 'extension type'],
  ['80 80', 'more follows'],
  ['', 'end inside a value'],
])('refuses costly or foreign bytes %# before it allocates', (bytes, fault) => {
  expect(() => decode(TYPES, hex(bytes))).toThrow(fault);
});

it('a snapshot keeps its typed arrays', () => {
  const snapshot = {
    a: [force, Float32Array.of(1.5)],
    b: { c: Int32Array.of(-1), d: Uint8Array.of(7) },
    e: 0.1,
    f: null,
  };
  expect(WITH_TYPED_ARRAYS.unpack(WITH_TYPED_ARRAYS.pack(snapshot))).toEqual(snapshot);
});

describe('the decoder gives a finite message or a ProtocolError', () => {
  const seeded = { seed: 5, numRuns: 2000 };
  function survives(bytes: Uint8Array) {
    let message: object;
    try {
      message = decode(TYPES, bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(ProtocolError);
      return;
    }
    const numbers = Object.values(message).flatMap((value) => (value instanceof Float64Array ? [...value] : value));
    expect(numbers.filter((value) => typeof value === 'number' && !Number.isFinite(value))).toEqual([]);
  }

  it('for random bytes', () => fc.assert(fc.property(fc.uint8Array({ maxLength: 64 }), survives), seeded));

  it('for altered messages', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(fc.constantFrom(...SAMPLES), edits, (message, changes) => {
        const bytes = Uint8Array.from(encode(message));
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        survives(bytes);
      }),
      seeded,
    );
  });

  it('for any value in any field', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...SAMPLES),
        fc.nat(),
        fc.oneof(fc.jsonValue(), fc.double()),
        (message, field, value) => {
          const keys = Object.keys(message);
          survives(encode({ ...message, [keys[field % keys.length]]: value }));
        },
      ),
      seeded,
    );
  });

  it('and refuses every truncated message', () => {
    for (const bytes of SAMPLES.map(encode)) {
      for (let length = 0; length < bytes.length; length++) {
        expect(() => PLAIN.unpack(bytes.subarray(0, length))).toThrow(ProtocolError);
      }
    }
  });
});
