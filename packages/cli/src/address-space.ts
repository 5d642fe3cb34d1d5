// V8 reserves 10 GiB of addresses around each WebAssembly memory, so that the processor checks its bounds. Under
// `ulimit -v` those addresses run out. The flag that makes V8 do without them works only as Node starts.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { addressSpaceLimit } from '@hydroflex/common/system';

const FLAG = '--disable-wasm-trap-handler';
/** This many bytes of addresses hold two dozen guarded memories, which is more than nearly any case has. */
const AMPLE_ADDRESS_SPACE = 256 * 2 ** 30;
/** Marks the process that `relaunch` has started. */
const RELAUNCHED = 'HYDROFLEX_RELAUNCHED';
const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function needsRelaunch(): boolean {
  const hasFlag = process.execArgv.includes(FLAG) || process.env.NODE_OPTIONS?.includes(FLAG);
  return !hasFlag && addressSpaceLimit() < AMPLE_ADDRESS_SPACE && process.allowedNodeEnvironmentFlags.has(FLAG);
}

/** Runs this command again with the flag, hands on signals to it, and ends as it ends. */
export async function relaunch(): Promise<void> {
  const { spawn } = await import('node:child_process');
  const { PMI_FD, SLURM_TASK_PID, NODE_OPTIONS = '' } = process.env;
  // In the environment, the flag also reaches the processes that the command starts.
  const env: NodeJS.ProcessEnv = { ...process.env, NODE_OPTIONS: `${NODE_OPTIONS} ${FLAG}`, [RELAUNCHED]: '1' };
  // The C library would reserve 64 MiB for each thread that allocates.
  env.MALLOC_ARENA_MAX ??= '4';
  // An MPI launcher speaks to its rank through an open socket, which must keep its number.
  const socket = PMI_FD && existsSync(`/proc/self/fd/${PMI_FD}`) ? Number(PMI_FD) : 0;
  const kept = Array.from({ length: Math.max(3, socket + 1) }, (_, fd) => (fd <= 2 || fd === socket ? fd : 'ignore'));
  // The new process has another id, by which it could no longer tell that it is a task of Slurm's.
  if (Number(SLURM_TASK_PID) === process.pid) env.SLURM_TASK_PID = 'self';
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env,
    stdio: [...kept, 'ipc'],
  });
  for (const name of PASSED_SIGNALS) process.on(name, () => child.kill(name));
  const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  process.exitCode = status ?? 128 + constants.signals[signal];
}

/** Ends a relaunched command when the process that the user started ends, even if that one is killed. */
export function watchRelauncher(): void {
  if (!process.env[RELAUNCHED]) return;
  delete process.env[RELAUNCHED];
  if (process.env.SLURM_TASK_PID === 'self') process.env.SLURM_TASK_PID = String(process.pid);
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}
