// Stores a run of a release, which all later versions must resume: store-run.ts <its hydroflex.js> <folder> <later end>
// The folder holds case.yaml. It gains stopped/, the run to the case's end, and unbroken/, one run to the later end.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const [command, folder, laterEnd] = process.argv.slice(2);

function store(out: string, flags: string[], needless: string[]): void {
  const args = [resolve(command), 'run', 'case.yaml', '--out', out, '--threads', '1', ...flags];
  execFileSync(process.execPath, args, { cwd: folder });
  for (const file of needless) rmSync(join(folder, out, file));
}

store('stopped', [], ['report.html']);
store('unbroken', ['--set', `time.end=${laterEnd}`], ['report.html', 'checkpoint.bin', '.hydroflex-files']);
