import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { askChild } from '../child.ts';
import { baselineMeter } from './baseline.ts';
import type { Bench, Timing, Trial } from './part.ts';

const BASELINE_SECONDS = 0.3;

export function createBench(settings: Omit<Bench, 'time'>): Bench {
  const { threads, length, scratch, signal } = settings;
  const meter = baselineMeter();
  const baseline = (): number => meter(BASELINE_SECONDS * Math.min(1, length));

  async function timeOnce(trial: Trial): Promise<Timing> {
    const out = join(scratch, 'run');
    const before = baseline();
    const question = { threads, ...trial, end: Number((trial.end * length).toPrecision(12)), out };
    const timing = await askChild<Omit<Timing, 'baseline'>>('trial', import.meta.url, question, signal);
    rmSync(out, { recursive: true });
    return { ...timing, baseline: (before + baseline()) / 2 };
  }

  return {
    ...settings,
    async time(trials, rounds = settings.rounds): Promise<Timing[]> {
      const fastest: Timing[] = [];
      for (let round = 0; round < rounds; round++) {
        for (const [index, trial] of trials.entries()) {
          const timing = await timeOnce(trial);
          if (round === 0 || timing.rate > fastest[index].rate) fastest[index] = timing;
        }
      }
      return fastest;
    },
  };
}
