import * as z from 'zod';

export const PROTOCOL_VERSION = 1;
export const MAX_MESSAGE_BYTES = 256 * 2 ** 20;
/** A sender may split a message into this many WebSocket fragments: the longest one into pieces of 128 bytes. */
const MAX_FRAGMENTS = MAX_MESSAGE_BYTES / 128;

/** Both ends give these to `ws`, whose own limits would refuse a long message that comes in small pieces. */
export const SOCKET_LIMITS = {
  maxPayload: MAX_MESSAGE_BYTES,
  maxFragments: MAX_FRAGMENTS,
  maxBufferedChunks: MAX_FRAGMENTS,
} as const;

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be binary (MessagePack bin)');

/**
 * Each item has three little-endian values. The copy aligns them; WebAssembly already ties us to little-endian hosts.
 */
const triples = (width: number, item: string): z.ZodType<ArrayBuffer, Uint8Array> =>
  bytes
    .refine((value) => value.length % (3 * width) === 0, `has the wrong length: each ${item} takes ${3 * width} bytes`)
    .transform((value) => new Uint8Array(value).buffer);

const perNode = triples(8, 'node').transform((buffer, context): Float64Array => {
  const values = new Float64Array(buffer);
  for (let k = 0; k < values.length; k++) {
    if (Number.isFinite(values[k])) continue;
    context.addIssue(`is ${values[k]} at node ${Math.floor(k / 3)}`);
    break;
  }
  return values;
});

const perTriangle = triples(4, 'triangle').transform((buffer): Uint32Array => new Uint32Array(buffer));

/** A partner's text ends up on a terminal, so it is cut short and loses its control characters. */
const text = z.string().transform((value) => value.slice(0, 2000).replace(/[^\P{Cc}\n]/gu, ' '));

const greeting = {
  version: z.literal(PROTOCOL_VERSION, {
    error: ({ input }) => `is ${typeof input === 'number' ? input : 'no number'}, but this side speaks version 1`,
  }),
  units: z.literal('SI', 'must be "SI": metres, kilograms, seconds'),
  dimensions: z.literal([2, 3]),
};

const point = z.tuple([z.number(), z.number(), z.number()]);
const motion = { displacement: perNode, velocity: perNode };
const eitherWay = { heartbeat: z.object({}), abort: z.object({ reason: text }) };

/** The coupler, which is the client, sends these. Other keys are ignored, so later versions may add some. */
export const TO_SOLVER = {
  hello: z.object({
    ...greeting,
    name: text,
    gravity: point,
    midWidth: z.number().optional(),
  }),
  advance: z.object({ start: z.number(), duration: z.number().positive(), force: perNode }),
  save: z.object({}),
  restore: z.object({}),
  commit: z.object({}),
  checkpoint: z.object({}),
  resume: z.object({ state: bytes }),
  measure: z.object({}),
  probe: z.object({ at: point }),
  close: z.object({}),
  ...eitherWay,
};

/** The structural solver, which is the server, sends these. */
export const FROM_SOLVER = {
  welcome: z.object({
    ...greeting,
    solver: text,
    capabilities: z.array(z.string()),
    positions: perNode,
    triangles: perTriangle,
    solid: z.boolean().optional(),
    massPerArea: z.number().positive().optional(),
    thickness: z.number().positive().optional(),
    ...motion,
  }),
  motion: z.object(motion),
  state: z.object({ state: bytes }),
  point: z.object({ displacement: point }),
  energy: z.object({ kinetic: z.number(), potential: z.number(), strain: z.number() }),
  ...eitherWay,
};

export type Vocabulary = Readonly<Record<string, z.ZodType<object>>>;

/** zod gives an object without keys an index signature, which would clash with `type`. */
type Fields<Parsed> = string extends keyof Parsed ? unknown : Parsed;

export type MessageOf<Types extends Vocabulary> = {
  [Type in keyof Types]: { type: Type } & Fields<z.output<Types[Type]>>;
}[keyof Types];

export type CouplerMessage = MessageOf<typeof TO_SOLVER>;
export type SolverMessage = MessageOf<typeof FROM_SOLVER>;
export type Reply<Type> = Extract<SolverMessage, { type: Type }>;
