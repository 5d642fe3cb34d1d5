import { expect, it, onTestFinished, vi } from 'vitest';
import { connectStructure } from '../src/index.ts';
import { encode } from '../src/protocol/codec.ts';
import { greeting, welcome } from './messages.ts';
import { mockSolver, vacantAddress } from './servers.ts';

it('a slow answer is named after 10 s, and whenever the wait has doubled', async () => {
  const address = await mockSolver({});
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const notices: string[] = [];
  const structure = await connectStructure(address, greeting, { timeout: 100, onSlow: (it) => notices.push(it) });
  const motion = structure.advance({ start: 0.5, duration: 1 }, { force: new Float64Array(9) });
  vi.advanceTimersByTime(45_000);
  expect(notices.map((notice) => /"plate".*"advance" from t = 0.5 s: (\d+) s/.exec(notice)[1])).toEqual([
    '10',
    '20',
    '40',
  ]);
  await Promise.allSettled([motion, structure.close()]);
});

it('a signal ends the wait for a solver that has not started', async () => {
  const stopper = new AbortController();
  const options = { timeout: 3600, signal: stopper.signal, onWait: () => stopper.abort() };
  await expect(connectStructure(await vacantAddress(), greeting, options)).rejects.toThrow('the run was stopped');
});

it('a message may come in very many fragments', async () => {
  const padding = 'x'.repeat(20_000);
  const address = await mockSolver({
    hello(_send, socket) {
      const bytes = encode({ ...welcome, padding });
      for (const [k, byte] of bytes.entries()) socket.send(Uint8Array.of(byte), { fin: k === bytes.length - 1 });
    },
  });
  const structure = await connectStructure(address, greeting);
  expect(structure.mesh.triangles).toHaveLength(3);
  await structure.close();
});
