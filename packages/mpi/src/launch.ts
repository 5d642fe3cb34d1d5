/** How a launcher started this process. */
export interface Launch {
  readonly rank: number;
  readonly size: number;
  /** The family of MPI library that speaks to this launcher, if that can be told. */
  readonly family?: 'openmpi' | 'mpich';
}

/** Slurm sets SLURM_NTASKS in a batch script too, which is one process; only srun sets the step's. */
const LAUNCHERS = [
  { rank: 'OMPI_COMM_WORLD_RANK', size: 'OMPI_COMM_WORLD_SIZE', family: 'openmpi' },
  { rank: 'PMI_RANK', size: 'PMI_SIZE', family: 'mpich' },
  { rank: 'SLURM_PROCID', size: 'SLURM_STEP_NUM_TASKS', family: undefined },
] as const;

/** Undefined unless this process is one of several. */
export function launchOf(environment: NodeJS.ProcessEnv): Launch | undefined {
  const found = LAUNCHERS.find(({ rank, size }) => environment[rank] && environment[size]);
  const size = Number(found && environment[found.size]);
  return found && size > 1 ? { rank: Number(environment[found.rank]), size, family: found.family } : undefined;
}
