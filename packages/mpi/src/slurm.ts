// Slurm's variables describe a job step, but every process that descends from a task inherits them: the commands typed
// in the shell of `srun --pty`, and any batch job that is submitted from there. Those are no ranks.
import { readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readSystemFile } from '@hydroflex/common/system';

/** What the process that Slurm started is. It is `unknown` where it cannot be seen, as from a container. */
function roleOf(pid: number, proc: string): 'batch' | 'terminal' | 'task' | 'unknown' {
  const read = (of: number | string, file: string): string => readSystemFile(join(proc, String(of), file)) ?? '';
  const parent = read(/^PPid:\s*(\d+)/m.exec(read(pid, 'status'))?.[1] ?? 0, 'cmdline');
  if (/^slurmstepd: \[\w+\.batch/.test(parent) || read(pid, 'cmdline').includes('/slurm_script')) return 'batch';
  if (!parent.includes('slurmstepd')) return 'unknown';
  try {
    return readlinkSync(join(proc, String(pid), 'fd/0')).startsWith('/dev/pts/') ? 'terminal' : 'task';
  } catch {
    return 'unknown';
  }
}

/** Whether the variables of the job step were inherited from a shell, so that no other task runs this command. */
export function isInheritedStep(environment: NodeJS.ProcessEnv, proc: string): boolean {
  const { SLURM_PROCID, SLURM_NTASKS, SLURM_STEP_NUM_TASKS, SLURM_TASK_PID, SLURM_PTY_PORT } = environment;
  // A batch script and an interactive shell are always task 0.
  if (SLURM_PROCID !== '0') return false;
  if (Number(SLURM_NTASKS) < Number(SLURM_STEP_NUM_TASKS)) return true;
  const task = Number(SLURM_TASK_PID);
  const role = roleOf(task, proc);
  if (role === 'batch') return true;
  if (role === 'task' || task === process.pid) return false;
  // The port alone proves nothing, because an srun that is typed in the shell hands it on to real ranks.
  return role === 'terminal' || SLURM_PTY_PORT !== undefined;
}
