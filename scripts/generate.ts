// Runs every scripts/build-*.ts. They write packages/*/generated/, which the type check, tests and bundle all read.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const folder = import.meta.dirname;
const steps = readdirSync(folder).filter((name) => /^build-.*\.ts$/.test(name));

for (const step of steps.sort()) {
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', join(folder, step)], {
    cwd: join(folder, '..'),
    stdio: 'inherit',
  });
  if (status !== 0) {
    console.error(`scripts/${step} failed`);
    process.exit(1);
  }
}
