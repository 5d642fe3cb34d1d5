import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { RunFolder } from '../src/run-folder.ts';

const events = vi.hoisted((): string[] => []);

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const paths = new Map();
  return {
    ...fs,
    openSync(path, flags) {
      const descriptor = fs.openSync(path, flags);
      paths.set(descriptor, path);
      return descriptor;
    },
    fsyncSync: (descriptor) => events.push(`sync ${basename(paths.get(descriptor))}`),
    renameSync(from, to) {
      events.push(`rename ${basename(to)}`);
      fs.renameSync(from, to);
    },
  };
});

test('the names of the frames are on the disk before a checkpoint, and its own name after it', () => {
  const folder = new RunFolder(join(scratch(), 'run'));
  folder.write('frames/a.vtu', 'frame');
  folder.write('probes.csv', 'time');
  events.length = 0;
  folder.sync('probes.csv');
  const parent = basename(dirname(folder.path));
  expect(events).toEqual(expect.arrayContaining(['sync a.vtu', 'sync frames', 'sync run', `sync ${parent}`]));
  folder.write('checkpoint.bin', 'state', 'checkpoint.previous.bin');
  expect(events.slice(-3)).toEqual(['sync .hydroflex-partial', 'rename checkpoint.bin', 'sync run']);
  folder.close();
});

test('a lock from another PID namespace of this host holds until it is stale', () => {
  const path = scratch();
  const lock = join(path, '.hydroflex-lock');
  const first = new RunFolder(path);
  const dead = { ...JSON.parse(readFileSync(lock, 'utf8')), started: 'long ago' };
  first.close();
  writeFileSync(lock, JSON.stringify(dead));
  new RunFolder(path).close();

  writeFileSync(lock, JSON.stringify({ ...dead, namespace: 'another' }));
  expect(() => new RunFolder(path)).toThrow(/in use by another run .* lapses in 1\d\d s/);
  const past = new Date(Date.now() - 121_000);
  utimesSync(lock, past, past);
  new RunFolder(path).close();
});
