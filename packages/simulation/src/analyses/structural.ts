// What the static and the modal analysis have in common.
import type { Structure } from '@hydroflex/shell-fem';
import type { Model } from '../model.ts';
import type { Outputs } from '../outputs.ts';

/** The check of the case has made sure that every structure is solved here. */
export const solversOf = ({ structures }: Model): Structure[] => structures.map(({ solver }) => solver as Structure);

/** Returns a function that reports how far the analysis is, from 0 to 1. */
export function progressReporter(outputs: Outputs): (time: number) => void {
  const start = performance.now();
  return (time) => {
    const wallSeconds = (performance.now() - start) / 1000;
    Object.assign(outputs.findings, { time, wallSeconds });
    outputs.progress$.next({ time, fraction: time, wallSeconds, secondsLeft: wallSeconds * (1 / time - 1) });
  };
}
