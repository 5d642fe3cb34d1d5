// The cells that hold a particle are kept as the starts and ends of their runs. A flag for each would grow with the
// whole fluid.

export function runsOf(cellCount: number, holds: (cell: number) => boolean): number[] {
  const runs: number[] = [];
  for (let cell = 0; cell < cellCount; cell++) {
    if (!holds(cell)) continue;
    if (runs[runs.length - 1] === cell) runs[runs.length - 1]++;
    else runs.push(cell, cell + 1);
  }
  return runs;
}

export const countIn = (runs: readonly number[]): number =>
  runs.reduce((sum, cell, k) => sum + (k % 2 === 0 ? -cell : cell), 0);

export function isInRuns(runs: readonly number[], cell: number): boolean {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[middle] <= cell) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}
