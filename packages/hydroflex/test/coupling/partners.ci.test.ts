import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { scratch } from '../../../../test/scratch.ts';
import { BUILT, damBreak, external, ROOT, server } from './runs.ts';

/** Debian's own Python, which has its packages. */
const GETFEM = ['/usr/bin/python3', join(ROOT, 'examples/external-solver/getfem_plate.py'), '--port', '0'];
const OURS = [...BUILT, 'serve-structure', 'dam-break-plate'];
const COARSE = ['fluid.spacing=0.02', 'output.frameInterval=0'];

async function hydroflex(...args: string[]) {
  const child = spawn(BUILT[0], [...BUILT.slice(1), ...args]);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (text) => {
      output[name] += text;
    });
  }
  const [status] = await once(child, 'close');
  return { status, ...output };
}

describe.each([
  ['serve-structure', OURS],
  ['the GetFEM plate', GETFEM],
])('%s', (_name, command) => {
  it('conforms', async () => {
    const { status, stdout } = await hydroflex('conformance', (await server(...command)).address);
    expect(stdout).toMatch(/^ok +replay.*^ok +checkpoint.*conforms/ms);
    expect(status).toBe(0);
  });

  it('asks for the token that it was given', async () => {
    const { address } = await server('env', 'HYDROFLEX_TOKEN=secret', ...command);
    const short = [...COARSE, 'time.end=0.002', external(address)];
    await expect(damBreak(short)).rejects.toThrow('asks for a token');
    vi.stubEnv('HYDROFLEX_TOKEN', 'secret');
    const { summary } = await damBreak(short).finally(() => vi.unstubAllEnvs());
    expect(summary.status).toBe('completed');
  });

  it('does not listen beyond loopback without a token', async () => {
    await expect(server(...command, '--host', '0.0.0.0')).rejects.toThrow('HYDROFLEX_TOKEN');
  });

  it.each([
    ['SIGKILL', /closed the connection|broke the connection/],
    ['SIGSTOP', /nor a heartbeat for 4 s/],
  ])('ends the run on %s, with the results so far', async (signal, cause) => {
    const { address, child } = await server(...command);
    const out = scratch();
    const set = [...COARSE, external(address), 'structures.plate.timeout=4', 'time.end=100'];
    const run = hydroflex(
      'run',
      'dam-break-plate',
      '--threads',
      '1',
      '--out',
      out,
      ...set.flatMap((one) => ['--set', one]),
    );
    const rows = () => readFileSync(join(out, 'probes.csv'), 'utf8').trim().split('\n');
    await vi.waitFor(() => expect(rows().length).toBeGreaterThan(3), 60_000);
    child.kill(signal);
    const { status, stderr } = await run;
    expect(status).toBe(1);
    expect(stderr).toContain(`structure "plate" at ${address}`);
    expect(stderr).toMatch(cause);
    expect(new Set(rows().map((row) => row.split(',').length)).size).toBe(1);
    expect(JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')).status).toBe('failed');
  });
});

it('the Python adapter answers heartbeats while its solver holds the interpreter', async () => {
  const folder = scratch({
    'slow.py': `import ctypes, sys
sys.path.insert(0, ${JSON.stringify(join(ROOT, 'examples/external-solver'))})
from getfem_plate import Plate, serve
class Slow(Plate):
    def advance(self, *window):
        ctypes.PyDLL(None).sleep(5)
        super().advance(*window)
if __name__ == '__main__':
    serve(Slow)
`,
  });
  const { address } = await server(GETFEM[0], join(folder, 'slow.py'), '--port', '0');
  const { summary } = await damBreak([...COARSE, 'time.end=2.5e-4', external(address), 'structures.plate.timeout=2']);
  expect(summary.wallSeconds).toBeGreaterThan(5);
});

it('with GetFEM the tip’s peak is within 10% of the built-in shell’s', async () => {
  const set = [...COARSE, 'time.end=0.42'];
  const builtIn = await damBreak(set);
  const getfem = await damBreak([...set, external((await server(...GETFEM)).address)]);
  expect(builtIn.peak).toBeGreaterThan(0.04);
  expect(Math.abs(getfem.peak / builtIn.peak - 1)).toBeLessThan(0.1);
});

it('the benchmark of a served plate compares equal results', async () => {
  const { stdout } = await hydroflex('bench', 'served', '--length', '0.02', '--rounds', '1');
  expect(stdout).toMatch(/served .* the time\n +probes.csv +identical/);
});

it('the Python adapter names a reply that it cannot pack', async () => {
  const folder = scratch({
    'single.py': `import sys, numpy
sys.path.insert(0, ${JSON.stringify(join(ROOT, 'examples/external-solver'))})
from getfem_plate import Plate, serve
class Single(Plate):
    mass_per_area = numpy.float32(4)
if __name__ == '__main__':
    serve(Single)
`,
  });
  const { address } = await server(GETFEM[0], join(folder, 'single.py'), '--port', '0');
  await expect(damBreak([...COARSE, external(address)])).rejects.toThrow(/gave up: .*"massPerArea".*float32/);
});
