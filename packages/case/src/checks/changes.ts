import type { Provenance } from '@hydroflex/results/summary';
import type { CaseFile } from '../case-file.ts';
import { show } from '../schema/values.ts';

/** A resumed run may change these keys, because they affect neither the physics nor the rows of probes.csv. */
const MAY_CHANGE =
  /^(name|time\.end|output\.(frame|checkpoint)Interval|structures\.\d+\.(external|timeout|solveTimeout)|coupling\.maxIterations)$/;

const isBranch = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const shown = (value: unknown): string => (value === undefined ? 'not given' : show(value));

/** Records in `input` every key at which it differs from the case that a run started with. */
export function refuseChanges(input: CaseFile, started: Provenance): void {
  const remedy = 'restore it to resume, or start again with --force or another --out';
  const compare = (before: unknown, now: unknown, key: string): void => {
    if (MAY_CHANGE.test(key)) return;
    if (isBranch(before) && isBranch(now)) {
      for (const step of new Set([...Object.keys(before), ...Object.keys(now)])) {
        compare(before[step], now[step], key === '' ? step : `${key}.${step}`);
      }
    } else if (before !== now) {
      input.error(
        key,
        `has changed: it was ${shown(before)} when the run started, and is now ${shown(now)}; ${remedy}`,
      );
    } else if (
      typeof now === 'string' &&
      Object.hasOwn(input.digests, now) &&
      input.digests[now] !== started.inputs[now]
    ) {
      input.error(key, `the content of ${now} has changed since the run started; ${remedy}`);
    }
  };
  compare(started.case, input.data, '');
}
