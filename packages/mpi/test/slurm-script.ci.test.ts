import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';

test("the manual's Slurm script finds `module`, which is a function of the submitting shell", () => {
  const page = readFileSync(join(import.meta.dirname, '../../../docs/how-to/clusters.md'), 'utf8');
  const job = join(scratch(), 'job');
  writeFileSync(job, /^#!.*?module load.*?(?=```)/ms.exec(page)[0], { mode: 0o755 });
  const submit = 'module() { echo module "$@"; }; srun() { echo srun "$@"; }; export -f module srun; "$0"';
  expect(execFileSync('bash', ['-c', submit, job], { encoding: 'utf8' })).toMatch(
    /^module load.*\nsrun .* hydroflex run/,
  );
});
