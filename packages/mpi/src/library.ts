// The system's MPI library. Open MPI's handles are addresses of its symbols; MPICH's, and its kin's, are fixed integers;
// those of the standard interface of MPI 5.0 are fixed addresses.

import { basename } from 'node:path';
import { InputError, messageOf } from '@hydroflex/common/errors';
import type { LibraryHandle } from 'koffi';
import { type Launch, MPI_OFF } from './launch.ts';
import { libraryFiles } from './library-files.ts';

const RTLD_LAZY = 1;

/** The binary interfaces that MPI libraries have. */
type Abi = 'openmpi' | 'mpich' | 'standard';

const HANDLES = {
  world: { openmpi: 'ompi_mpi_comm_world', mpich: 0x44000000, standard: 0x101n },
  byte: { openmpi: 'ompi_mpi_byte', mpich: 0x4c00010d, standard: 0x247n },
  double: { openmpi: 'ompi_mpi_double', mpich: 0x4c00080b, standard: 0x214n },
  sum: { openmpi: 'ompi_mpi_op_sum', mpich: 0x58000003, standard: 0x21n },
  max: { openmpi: 'ompi_mpi_op_max', mpich: 0x58000001, standard: 0x23n },
} as const;

/** MPI_THREAD_FUNNELED: there are threads, and only the first calls MPI. */
const FUNNELED: Readonly<Record<Abi, number>> = { openmpi: 1, mpich: 1, standard: 1024 };

/** MPI_MAX_LIBRARY_VERSION_STRING is at most this long in any library. */
const VERSION_BYTES = 8192;

/** `*` is a pointer, `i` an int, and `h` a handle. */
const SIGNATURES = {
  Init_thread: '**i*',
  Finalize: '',
  Abort: 'hi',
  Comm_dup: 'h*',
  Ibarrier: 'h*',
  Comm_rank: 'h*',
  Comm_size: 'h*',
  Isend: '*ihiih*',
  Irecv: '*ihiih*',
  Ibcast: '*ihih*',
  Iallreduce: '**ihhh*',
  Ialltoall: '*ih*ihh*',
  Iallgather: '*ih*ihh*',
  Iallgatherv: '*ih***hh*',
  Testall: 'i***',
} as const;

/** A call that fails ends the job with the library's own message, which is MPI's default. */
export interface Library extends Record<keyof typeof SIGNATURES, (...values: unknown[]) => void> {
  readonly handles: Readonly<Record<keyof typeof HANDLES, unknown>>;
  readonly handleBytes: number;
  readonly funneled: number;
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A handle of the wrong interface crashes the process, so a library that cannot be told is refused. */
function abiOf(file: LibraryHandle, name: string): Abi {
  const [major, minor] = [new Int32Array(1), new Int32Array(1)];
  attempt(() => file.func('int MPI_Abi_get_version(void *, void *)')(major, minor));
  if (attempt(() => file.symbol(HANDLES.world.openmpi)) !== undefined) return 'openmpi';
  if (major[0] === 1) return 'standard';
  const version = Buffer.alloc(VERSION_BYTES);
  file.func('int MPI_Get_library_version(void *, void *)')(version, minor);
  const isKin = /MPICH|MVAPICH|Intel|ParaStation/i.test(version.toString()) || /\.12\b/.test(basename(name));
  if (isKin && major[0] <= 0 && !basename(name).includes('_abi')) return 'mpich';
  throw new Error("its binary interface is not Open MPI's, MPICH's, or version 1 of the standard one");
}

function bind(file: LibraryHandle, abi: Abi): Library {
  const types: Record<string, string> = { '*': 'void *', i: 'int', h: abi === 'mpich' ? 'int' : 'void *' };
  const calls = Object.entries(SIGNATURES).map(([name, signature]) => {
    const parameters = [...signature].map((letter) => types[letter]);
    return [name, file.func(`MPI_${name}`, 'int', parameters)];
  });
  const handles = Object.entries(HANDLES).map(([name, values]) => [
    name,
    abi === 'openmpi' ? file.symbol(values[abi]) : values[abi],
  ]);
  return {
    ...Object.fromEntries(calls),
    handles: Object.fromEntries(handles),
    handleBytes: abi === 'mpich' ? 4 : 8,
    funneled: FUNNELED[abi],
  };
}

export async function loadLibrary(launch: Launch): Promise<Library> {
  const { size } = launch;
  const koffi = await import('koffi').catch((error) => {
    throw new InputError(
      `${size} ranks were started, but koffi, the optional package that calls MPI, does not load (${messageOf(error)}); ` +
        `install hydroflex with its optional dependencies; ${MPI_OFF}`,
    );
  });
  // As it loads, UCX, which both families use, tries its memory hooks by growing the C heap and shrinking it again.
  // Where V8 has mapped its code right behind the heap only the shrinking works, and takes a page that is in use.
  process.env.UCX_MEM_EVENTS ??= 'no';
  const names = libraryFiles(launch, process.env);
  const faults: string[] = [];
  for (const name of names) {
    try {
      // Open MPI's plug-ins look for its symbols among the global ones.
      const file = koffi.load(name, { global: true });
      const library = bind(file, abiOf(file, name));
      // Open MPI may divert munmap into its own code. A reference that is never given back keeps that code through the
      // exit, in which koffi unloads its libraries before V8 has freed its memory.
      koffi.load(null).func('void *dlopen(const char *, int)')(name, RTLD_LAZY);
      return library;
    } catch (error) {
      const isAbsent = messageOf(error).includes(`${name}: cannot open`) || messageOf(error).includes('no such file');
      if (!isAbsent) faults.push(`; ${name} cannot be used: ${messageOf(error)}`);
    }
  }
  throw new InputError(
    `${size} ranks were started, but no MPI library was found (tried ${names.join(', ')})${faults.join('')}; ` +
      `load your MPI's module, or set HYDROFLEX_MPI_LIBRARY to the path of its libmpi; ${MPI_OFF}`,
  );
}
