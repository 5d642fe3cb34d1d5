// What the operating system allows this process.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

/** The text of a file under /proc or /sys, or undefined where the system has none, or hides it. */
export function readSystemFile(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** The quota of one control group, in cores. Version 2 has one file for it, and version 1 has two. */
function quotaIn(folder: string): number {
  const read = (file: string): string | undefined => readSystemFile(join(folder, file));
  const [quota, period] = read('cpu.max')?.split(' ') ?? [read('cpu.cfs_quota_us'), read('cpu.cfs_period_us')];
  const cores = Number(quota) / Number(period);
  return cores > 0 ? cores : Infinity;
}

/** The tightest CPU quota, in cores, of this process's control group and of those above it. */
export function cpuQuota(root = '/'): number {
  const groups = (readSystemFile(join(root, 'proc/self/cgroup')) ?? '').matchAll(/^\d+:([^:]*):(.*)$/gm);
  const folders = [...groups].flatMap(([, controllers, path]) => {
    if (controllers !== '' && !controllers.split(',').includes('cpu')) return [];
    const mounts = controllers === '' ? [''] : [controllers, 'cpu'];
    // A container may see its own group at the top of the mount, so every level is read.
    const levels = path.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/'));
    return mounts.flatMap((mount) => levels.map((level) => join(root, 'sys/fs/cgroup', mount, level)));
  });
  return Math.min(...folders.map(quotaIn));
}

/** The number of threads that can be busy at once. Node 20 does not count a container's CPU quota by itself. */
export const usableCores = (): number => Math.max(1, Math.min(availableParallelism(), Math.floor(cpuQuota())));

/** The limit of `ulimit -v`, in bytes. It is infinite where there is none. */
export function addressSpaceLimit(): number {
  return Number(/^Max address space +(\d+)/m.exec(readSystemFile('/proc/self/limits') ?? '')?.[1] ?? Infinity);
}
