import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { canCheckpoint, connectStructure, createRun, PartnerError, serveStructure } from '../src/index.ts';
import { encode } from '../src/protocol/codec.ts';
import { isLoopback } from '../src/remote/access.ts';
import { greeting, hello, welcome } from './messages.ts';
import { freeTriangle, linkedMass, springMass } from './oscillator.ts';
import { mockSolver, served, vacantAddress } from './servers.ts';

const WINDOW = { start: 0.25, duration: 0.5 };
const LOADS = { force: new Float64Array(9).fill(1) };
const resting = { type: 'motion', displacement: new Float64Array(9), velocity: new Float64Array(9) };

async function connect(address: string, options = {}) {
  const structure = await connectStructure(address, greeting, options);
  onTestFinished(() => structure.close());
  return structure;
}

describe('a served structure', () => {
  it.each(['serial', 'parallel', 'implicit'] as const)(
    'beside a local one changes no bit of a %s run',
    async (scheme) => {
      async function solve(first, more = {}) {
        const structures = [first, springMass({ x: -0.5, mass: 2 })];
        const fluid = linkedMass({ walls: [1, -0.5] });
        const coupling = { scheme, structureSteps: 2 };
        const run = createRun({
          fluid,
          structures,
          step: 0.05,
          end: 2,
          coupling,
          checkpoints: { interval: 1 },
          ...more,
        });
        const snapshots = [];
        run.checkpoints$.subscribe((snapshot) => snapshots.push(snapshot));
        await run.execute();
        return { snapshots, end: [structures.map((structure) => structure.motion()), run.statistics()] };
      }
      const address = await served(() => springMass({ x: 1 }));
      const [local, remote] = [await solve(springMass({ x: 1 })), await solve(await connect(address))];
      expect(remote.end).toEqual(local.end);
      expect((await solve(await connect(address), { resume: remote.snapshots[0] })).end).toEqual(local.end);
    },
  );

  it('hears the greeting and each commit, reports its energy, and is closed with its connection', async () => {
    const structure = { ...freeTriangle(), commit: vi.fn(), close: vi.fn() };
    const open = vi.fn(() => structure);
    const remote = await connect(await served(open));
    await remote.advance(WINDOW, LOADS);
    remote.commit();
    const [{ kinetic }, corner] = await Promise.all([remote.energy(), remote.displacementAt([1, 0, 0])]);
    expect(kinetic).toBeCloseTo(9 / 8, 12);
    expect(corner).toEqual([0.125, 0.125, 0.125]);
    await remote.close();
    expect(open).toHaveBeenCalledWith(greeting);
    expect(structure.commit).toHaveBeenCalledOnce();
    await vi.waitFor(() => expect(structure.close).toHaveBeenCalledOnce());
  });

  it('is waited for while it solves slowly', async () => {
    const triangle = freeTriangle();
    const slow = { ...triangle, advance: (window, loads) => sleep(1200).then(() => triangle.advance(window, loads)) };
    const remote = await connect(await served(() => slow), { timeout: 0.4 });
    expect((await remote.advance(WINDOW, LOADS)).velocity[0]).toBe(0.5);
  });

  it('is not blamed for the time that the coupler itself was blocked', async () => {
    const remote = await connect(await served(freeTriangle), { timeout: 0.4 });
    const answer = remote.advance(WINDOW, LOADS);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 900);
    expect((await answer).velocity[0]).toBe(0.5);
  });

  it('may start after the coupler', async () => {
    const address = await vacantAddress();
    const onWait = vi.fn(() => served(freeTriangle, { port: Number(new URL(address).port) }));
    expect((await connect(address, { onWait })).mesh.triangles).toHaveLength(3);
    expect(onWait).toHaveBeenCalledOnce();
  });

  it('cannot resume with another mesh', async () => {
    const snapshot = await (await connect(await served(freeTriangle))).snapshot();
    await expect((await connect(await served(() => springMass()))).resume(snapshot)).rejects.toThrow('another mesh');
  });

  it('passes on its own failure, and hears of the coupler’s', async () => {
    const log = vi.fn();
    const address = await served(
      () => ({ ...freeTriangle(), advance: () => Promise.reject(new Error('no convergence')) }),
      { log },
    );
    await expect((await connect(address)).advance(WINDOW, LOADS)).rejects.toThrow('gave up: no convergence');
    const run = createRun({ structures: [await connect(address)], step: 1, end: 1 });
    run.stop(new Error('the disk is full'));
    await expect(run.execute()).rejects.toThrow('the disk is full');
    await vi.waitFor(() => expect(log).toHaveBeenCalledWith(expect.stringContaining('gave up: the disk is full')));
  });
});

describe('a bad partner is named with the cause', () => {
  async function failure(address: string, options = {}) {
    const attempt = async () => (await connect(address, { timeout: 0.4, ...options })).advance(WINDOW, LOADS);
    const error = await attempt().catch((error) => error);
    expect(error).toBeInstanceOf(PartnerError);
    expect(error.message).toContain(`the solver of structure "plate" at ${address}`);
    return error.message;
  }

  it.each<[string, Parameters<typeof mockSolver>[0], string]>([
    [
      'killed',
      { advance: (_send, socket) => socket.terminate() },
      'closed the connection during "advance" from t = 0.25 s',
    ],
    ['frozen', {}, 'answered neither "advance" from t = 0.25 s nor a heartbeat for 0.4 s'],
    ['mute', { hello() {} }, 'answered neither "hello"'],
    [
      'NaN',
      { advance: (send) => send({ ...resting, velocity: LOADS.force.map(() => Number.NaN) }) },
      'velocity is NaN',
    ],
    ['short', { advance: (send) => send({ ...resting, velocity: new Float64Array(6) }) }, 'wrong length: 2 nodes'],
    ['of another version', { hello: (send) => send({ ...welcome, version: 7 }) }, 'version is 7'],
    [
      'of another dimension',
      { hello: (send) => send({ ...welcome, dimensions: 2 }) },
      'in 2 dimensions for a case in 3',
    ],
    ['garbage', { advance: (_send, socket) => socket.send(Buffer.from([0xc1])) }, 'not MessagePack'],
    ['text', { advance: (_send, socket) => socket.send('{}') }, 'a text frame'],
    ['out of turn', { advance: (send) => send(welcome) }, 'a "welcome" in place of a "motion"'],
  ])('%s', async (_name, handlers, cause) => {
    expect(await failure(await mockSolver(handlers))).toContain(cause);
  });

  it('absent', async () => expect(await failure(await vacantAddress())).toContain('could not be reached in 0.4 s'));

  it('stuck, with a beating heart', async () => {
    const address = await mockSolver({ heartbeat: (send) => send({ type: 'heartbeat' }) });
    expect(await failure(address, { solveTimeout: 1 })).toContain('raise its "solveTimeout"');
  });

  it('frozen before the handshake', async () => {
    const server = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    expect(await failure(`ws://127.0.0.1:${server.address().port}`)).toContain(
      'does not answer the WebSocket handshake',
    );
  });

  it('without a capability', async () => {
    const remote = await connect(await mockSolver({}));
    expect(canCheckpoint({ structures: [remote] })).toBe(false);
    expect(() => remote.save()).toThrow('lacks the capability "restore"');
  });
});

describe('a server', () => {
  it('outlives bad clients', async () => {
    const address = await served(freeTriangle);
    const badResume = encode({ type: 'resume', state: Uint8Array.of(0xc1) });
    const advance = encode({ type: 'advance', ...WINDOW, ...LOADS });
    const greetings = encode(hello);
    for (const frames of [
      ['text'],
      [advance],
      [greetings, greetings],
      [greetings, encode({ type: 'restore' })],
      [greetings, badResume],
    ]) {
      const socket = new WebSocket(address);
      let last = '';
      socket.on('message', (data) => {
        last = String(data);
      });
      await once(socket, 'open');
      for (const frame of frames) socket.send(frame);
      await once(socket, 'close');
      expect(last).toMatch(/abort.*the client sent/s);
    }
    expect((await fetch(address.replace('ws', 'http'))).status).toBe(426);
    expect((await (await connect(address)).advance(WINDOW, LOADS)).velocity[0]).toBe(0.5);
  });

  it('binds to loopback, and refuses a web page', async () => {
    const address = await served(freeTriangle);
    expect(address).toMatch(/^ws:\/\/127\.0\.0\.1:\d+$/);
    const [error] = await once(new WebSocket(address, { origin: 'https://example.invalid' }), 'error');
    expect(error.message).toContain('403');
  });

  it('needs a token for any other address', async () => {
    await expect(serveStructure(freeTriangle, { host: '0.0.0.0' })).rejects.toThrow('needs a token');
    expect(['localhost', '127.0.0.2', '::1'].every(isLoopback)).toBe(true);
    expect(['', '::', '192.0.2.1', '127.0.0.1.example.invalid'].some(isLoopback)).toBe(false);
  });

  it('checks the token', async () => {
    const address = await served(freeTriangle, { token: 'secret' });
    for (const token of [undefined, 'wrong'])
      await expect(connect(address, { token })).rejects.toThrow('asks for a token');
    expect((await connect(address, { token: 'secret' })).solver).toBe('hydroflex');
  });
});
