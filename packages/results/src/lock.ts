import { readFileSync, readlinkSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf, FolderError } from '@hydroflex/common/errors';

/** A lock from another machine or container is dead once it has not been touched for this long (ms). */
const STALE_AFTER = 120_000;
const TOUCH_INTERVAL = 10_000;
/** A lock without content is being written, unless it is older than this (ms). */
const WRITING_TIME = 500;

interface Holder {
  readonly format: 1;
  readonly host: string;
  readonly pid: number;
  /** Tells the holder from a later process with the same id, on Linux. */
  readonly started?: string;
  /** On Linux, the boot and the PID namespace in which the id is valid. Containers may share a host name. */
  readonly namespace?: string;
}

function ownNamespace(): string | undefined {
  try {
    return `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()} ${readlinkSync('/proc/self/ns/pid')}`;
  } catch {
    return undefined;
  }
}

function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ');
    return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
  } catch {
    return undefined;
  }
}

function isAlive({ pid, started }: Holder): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
  return startOf(pid) === started;
}

/** Describes the process that holds the lock, or returns undefined if the lock is stale. */
export function liveHolder(path: string): string | undefined {
  const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  try {
    const holder: Holder = JSON.parse(readFileSync(path, 'utf8'));
    const who = `process ${holder.pid} on ${holder.host}`;
    const isInSight = holder.host === hostname() && (!holder.namespace || holder.namespace === ownNamespace());
    if (isInSight) return isAlive(holder) ? who : undefined;
    const left = Math.ceil((STALE_AFTER - age) / 1000);
    return left > 0
      ? `${who}, which cannot be seen from here; if it has died, its lock lapses in ${left} s`
      : undefined;
  } catch {
    return age < WRITING_TIME ? 'one that is just starting' : undefined;
  }
}

function tryToCreate(path: string): boolean {
  const holder: Holder = {
    format: 1,
    host: hostname(),
    pid: process.pid,
    started: startOf(process.pid),
    namespace: ownNamespace(),
  };
  try {
    writeFileSync(path, JSON.stringify(holder), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    rmSync(path, { force: true });
    throw error;
  }
}

/** Takes the lock file at `path`, also from a run that was killed. Returns the function that releases it. */
export function takeLock(path: string, folder: string): () => void {
  if (!tryToCreate(path)) {
    const holder = liveHolder(path);
    if (holder === undefined) rmSync(path, { force: true });
    if (holder !== undefined || !tryToCreate(path)) {
      throw new FolderError(
        `${folder} is in use by another run (${holder ?? 'just started'}); wait for it to end, or choose another --out`,
      );
    }
  }
  const heartbeat = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // A folder that has gone is reported by the next write.
    }
  }, TOUCH_INTERVAL).unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  };
}
