// The process of one timed run, so that no run inherits another's memory or compiled code.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCase } from '@hydroflex/case/load';
import { type RunObserver, runInFolder } from '@hydroflex/hydroflex/folder-run';
import { reporter } from '@hydroflex/hydroflex/reporter';
import { answerParent } from '../child.ts';
import type { Timing, Trial } from './part.ts';

await answerParent(async (trial: Trial & { out: string }, signal): Promise<Omit<Timing, 'baseline'>> => {
  const { example, end, set = [], threads, out } = trial;
  let [steppingBytes, reportStart] = [0, 0];
  const watcher: RunObserver = {
    start({ outputs, folder }): void {
      outputs.rows$.subscribe(() => {
        if (!folder.wrote('checkpoint.bin')) steppingBytes = Math.max(steppingBytes, process.memoryUsage.rss());
      });
    },
    finish(): void {
      reportStart = process.uptime();
    },
  };
  const observers = [watcher, reporter()];
  const { summary } = await runInFolder(readCase(example, [...set, `time.end=${end}`]), {
    threads,
    out,
    signal,
    observers,
  });
  const wholeSeconds = process.uptime();
  return {
    particles: summary.particles,
    particleSteps: Number(summary.particleSteps),
    steppingSeconds: summary.wallSeconds,
    wholeSeconds,
    rate: summary.particleStepsPerSecond,
    phaseSeconds: { ...summary.phaseSeconds, report: wholeSeconds - reportStart },
    steppingBytes,
    peakBytes: 1024 * process.resourceUsage().maxRSS,
    probesDigest: createHash('sha256')
      .update(readFileSync(join(out, 'probes.csv')))
      .digest('hex'),
  };
});
