import { InputError } from '@hydroflex/common/errors';
import { isInheritedStep } from './slurm.ts';

/** How a launcher started this process. */
export interface Launch {
  readonly rank: number;
  /** There are at least this many ranks. Some launchers tell the number only to the MPI library. */
  readonly size: number;
  /** The family of MPI library that speaks to this launcher, if that can be told. */
  readonly family?: 'openmpi' | 'mpich';
}

/** This remedy ends every message about a launch that may have been detected wrongly. */
export const MPI_OFF = 'to run each process on its own, set HYDROFLEX_MPI=off';

/**
 * The first launcher whose variables are set counts, so those that may run inside a Slurm step come before Slurm.
 * Slurm sets SLURM_NTASKS in a batch script too, which is one process; only srun sets the step's.
 */
const LAUNCHERS: readonly { rank: string; size?: string; needs?: string }[] = [
  { rank: 'OMPI_COMM_WORLD_RANK', size: 'OMPI_COMM_WORLD_SIZE' },
  { rank: 'MV2_COMM_WORLD_RANK', size: 'MV2_COMM_WORLD_SIZE' },
  { rank: 'PMI_ID', needs: 'PMI_PORT' },
  { rank: 'PMI_RANK', size: 'PMI_SIZE' },
  { rank: 'SLURM_PROCID', size: 'SLURM_STEP_NUM_TASKS' },
  { rank: 'PMIX_RANK' },
  { rank: 'PALS_RANKID' },
  { rank: 'ALPS_APP_PE' },
];

function isSwitchedOff({ HYDROFLEX_MPI: value = '' }: NodeJS.ProcessEnv): boolean {
  if (/^(on|off|)$/i.test(value)) return value.toLowerCase() === 'off';
  throw new InputError(`HYDROFLEX_MPI is "${value}"; set it to "off" to run without MPI, or to "on"`);
}

/** Both families speak PMI, so only a launcher's own variables tell. MPICH's mpirun sets MPI_LOCALNRANKS. */
function familyOf(environment: NodeJS.ProcessEnv): Launch['family'] {
  if (environment.OMPI_COMM_WORLD_SIZE) return 'openmpi';
  return environment.MPI_LOCALNRANKS || environment.MV2_COMM_WORLD_SIZE ? 'mpich' : undefined;
}

/** Returns the launch, or undefined if this process is on its own. `proc` is the system's folder of processes. */
export function launchOf(environment: NodeJS.ProcessEnv, proc = '/proc'): Launch | undefined {
  if (isSwitchedOff(environment)) return undefined;
  const found = LAUNCHERS.find((names) => Object.values(names).every((name) => environment[name]));
  if (!found) return undefined;
  const rank = Number(environment[found.rank]);
  const family = familyOf(environment);
  if (!found.size) return { rank, size: Math.max(rank + 1, Number(environment.MPI_LOCALNRANKS) || 1), family };
  const size = Number(environment[found.size]);
  const isSlurmStep =
    !family && rank === Number(environment.SLURM_PROCID) && size === Number(environment.SLURM_STEP_NUM_TASKS);
  return size > 1 && !(isSlurmStep && isInheritedStep(environment, proc)) ? { rank, size, family } : undefined;
}
