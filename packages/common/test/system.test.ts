import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { cpuQuota } from '../src/system.ts';

const version1 = (folder: string, quota: number) => ({
  [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`${folder}/cpu.cfs_period_us`]: '100000\n',
});

test.each([
  ['a container', '0::/', { 'cpu.max': '250000 100000\n' }, 2.5],
  ['a group without a quota', '0::/', { 'cpu.max': 'max 100000\n' }, Infinity],
  ['a group below a tighter one', '0::/a/b', { 'a/cpu.max': '50000 50000\n', 'a/b/cpu.max': '400000 100000\n' }, 1],
  ['a container of version 1', '3:cpuset:/\n2:cpu,cpuacct:/docker/a', version1('cpu,cpuacct', 300_000), 3],
  ['a group of version 1', '1:cpu:/a\n0::/', { ...version1('cpu', -1), ...version1('cpu/a', 50_000) }, 0.5],
  ['a system without groups', '', {}, Infinity],
])('the CPU quota of %s', (_name, groups, files, cores) => {
  const mounted = Object.entries(files).map(([file, text]) => [`sys/fs/cgroup/${file}`, text]);
  expect(cpuQuota(scratch({ 'proc/self/cgroup': `${groups}\n`, ...Object.fromEntries(mounted) }))).toBe(cores);
});
