// What a run's closing lines and its report say of its ranks.
import { formatBytes, formatCount, formatNumber } from '@hydroflex/common/format';
import type { Summary } from '@hydroflex/results/summary';

export function formatProcessors({ threads, ranks }: Summary): string {
  const each = formatCount(threads, 'thread');
  return Array.isArray(ranks) ? `${formatCount(ranks.length, 'rank')} of ${each}` : each;
}

export const formatPeakMemory = ({ peakMemoryBytes, ranks }: Summary): string =>
  `${formatBytes(peakMemoryBytes)} at most${ranks ? ' in a rank' : ''}`;

export function sampleNotes({ sampledShare, frameTimes }: Summary): string[] {
  if (!(Number(sampledShare) < 1) || frameTimes.length === 0) return [];
  const percentage = formatNumber(100 * Number(sampledShare), 2);
  return [`The scene is made from a sample, ${percentage}% of the particles, drawn larger. fluid.pvd has them all.`];
}
