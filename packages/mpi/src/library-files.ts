import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Launch } from './launch.ts';

const FILES = {
  openmpi: ['libmpi.so.40', 'libmpi.40.dylib'],
  mpich: [
    'libmpi.so.12',
    'libmpich.so.12',
    'libmpi_cray.so.12',
    'libmpi_gnu.so.12',
    'libmpi_intel.so.12',
    'libmpi.12.dylib',
  ],
  standard: ['libmpi_abi.so.1', 'libmpi_abi.1.dylib'],
};

/** The files of the MPI libraries that may serve a launch, with the likeliest first. */
export function libraryFiles({ family }: Launch, environment: NodeJS.ProcessEnv): string[] {
  if (environment.HYDROFLEX_MPI_LIBRARY) return [environment.HYDROFLEX_MPI_LIBRARY];
  const likeliest = environment.PMI_SIZE ? (['mpich', 'openmpi'] as const) : (['openmpi', 'mpich'] as const);
  const names = [...(family ? [family] : likeliest).flatMap((it) => FILES[it]), ...FILES.standard];
  // `module load` puts its MPI at the front of the path, and that choice beats any library of the system.
  const folders = (environment.LD_LIBRARY_PATH ?? '').split(delimiter).filter(Boolean);
  const chosen = folders.flatMap((folder) => names.filter((name) => existsSync(join(folder, name))));
  return [...new Set([...chosen, ...names])];
}
