import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { connectStructure } from '../src/index.ts';
import { greeting } from './messages.ts';
import { freeTriangle } from './oscillator.ts';
import { served } from './servers.ts';

function selfSigned() {
  const cwd = mkdtempSync(join(tmpdir(), 'hydroflex-tls-'));
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', 'key', '-out', 'cert'], { cwd, stdio: 'pipe' });
  const [cert, key] = ['cert', 'key'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  rmSync(cwd, { recursive: true });
  return { cert, key };
}

it('wss:// works with a certificate that is trusted, and only then', async () => {
  const tls = selfSigned();
  const address = await served(freeTriangle, { tls, token: 'secret' });
  expect(address).toMatch(/^wss:/);
  await expect(connectStructure(address, greeting, { token: 'secret' })).rejects.toThrow('not trusted');
  const remote = await connectStructure(address, greeting, { token: 'secret', ca: tls.cert });
  const motion = await remote.advance({ start: 0, duration: 2 }, { force: new Float64Array(9).fill(1) });
  expect(motion.velocity[0]).toBe(2);
  await remote.close();
});
