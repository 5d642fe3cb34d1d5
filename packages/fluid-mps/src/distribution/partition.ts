// Recursive coordinate bisection: space is cut in two, and each half again, until every rank has a box of its own.
import { RECORD } from '../solver/particles.ts';
import type { Ranks } from './ranks.ts';

/**
 * The ranks from `first` up to `end` are parted at `middleOf(first, end)`, which indexes the cut between the halves.
 */
export interface Partition {
  readonly axes: Uint8Array;
  readonly cuts: Float64Array;
}

const middleOf = (first: number, end: number): number => (first + end) >> 1;

/** A cut leaves at least a third on each side, so it lies within √2 standard deviations of the mean (Cantelli). */
const SPAN = 1.5;
const BINS = 512;
/** The count, then Σx and Σx² for each axis. */
const MOMENTS = 7;

/** The rank whose box holds the record at `at`; after fewer than all `levels` of cuts, the first of those that may. */
export function ownerOf({ axes, cuts }: Partition, records: Float32Array, at: number, levels = 32): number {
  let first = 0;
  for (let end = cuts.length; end - first > 1 && levels > 0; levels--) {
    const middle = middleOf(first, end);
    if (records[at + axes[middle]] < cuts[middle]) end = middle;
    else first = middle;
  }
  return first;
}

/** Calls `visit` with each rank whose box, widened by `reach`, holds the record at `at`. */
export function forRanksNear(
  partition: Partition,
  records: Float32Array,
  at: number,
  reach: number,
  visit: (rank: number, at: number) => void,
  first = 0,
  end = partition.cuts.length,
): void {
  while (end - first > 1) {
    const middle = middleOf(first, end);
    const beyond = records[at + partition.axes[middle]] - partition.cuts[middle];
    if (Math.abs(beyond) <= reach) forRanksNear(partition, records, at, reach, visit, first, middle);
    if (beyond < -reach) end = middle;
    else first = middle;
  }
  visit(first, at);
}

/** The axis along which a group's particles spread the most, and the interval of it in which the cut lies. */
function searchOf(moments: Float64Array): { axis: number; start: number; width: number } {
  const count = moments[0] || 1;
  const means = [0, 1, 2].map((axis) => moments[1 + axis] / count);
  const deviations = means.map((mean, axis) => Math.sqrt(Math.max(0, moments[4 + axis] / count - mean ** 2)));
  const axis = deviations.indexOf(Math.max(...deviations));
  const half = SPAN * deviations[axis] + 1;
  return { axis, start: means[axis] - half, width: (2 * half) / BINS };
}

/** The number of bins, whole or not, that holds `fraction` of a histogram. */
function binsFor(histogram: Float64Array, fraction: number): number {
  let wanted = fraction * histogram.reduce((sum, count) => sum + count, 0);
  let bins = 0;
  while (bins < BINS && histogram[bins] <= wanted) wanted -= histogram[bins++];
  return bins < BINS ? bins + wanted / histogram[bins] : bins;
}

/** Boxes that hold equal numbers of the ranks' `records`. Only sums and histograms pass between the ranks. */
export function balancedPartition(ranks: Pick<Ranks, 'size' | 'sum'>, records: Float32Array): Partition {
  const partition = { axes: new Uint8Array(ranks.size), cuts: new Float64Array(ranks.size) };
  let groups = [{ first: 0, end: ranks.size }];
  for (let level = 0; groups.length < ranks.size; level++) {
    const groupOf = new Int32Array(ranks.size);
    for (const [group, { first }] of groups.entries()) groupOf[first] = group;

    const moments = new Float64Array(MOMENTS * groups.length);
    for (let at = 0; at < records.length; at += RECORD) {
      const sums = MOMENTS * groupOf[ownerOf(partition, records, at, level)];
      moments[sums]++;
      for (let axis = 0; axis < 3; axis++) {
        moments[sums + 1 + axis] += records[at + axis];
        moments[sums + 4 + axis] += records[at + axis] * records[at + axis];
      }
    }
    ranks.sum(moments);
    const searches = groups.map((_, group) => searchOf(moments.subarray(MOMENTS * group)));

    const histograms = new Float64Array(BINS * groups.length);
    for (let at = 0; at < records.length; at += RECORD) {
      const group = groupOf[ownerOf(partition, records, at, level)];
      const { axis, start, width } = searches[group];
      histograms[BINS * group + Math.max(0, Math.min(BINS - 1, Math.floor((records[at + axis] - start) / width)))]++;
    }
    ranks.sum(histograms);

    groups = groups.flatMap(({ first, end }, group) => {
      const middle = middleOf(first, end);
      if (middle === first) return { first, end };
      const { axis, start, width } = searches[group];
      const histogram = histograms.subarray(BINS * group, BINS * (group + 1));
      partition.axes[middle] = axis;
      partition.cuts[middle] = start + width * binsFor(histogram, (middle - first) / (end - first));
      return [
        { first, end: middle },
        { first: middle, end },
      ];
    });
  }
  return partition;
}
