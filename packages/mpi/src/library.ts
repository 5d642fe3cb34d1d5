// The system's MPI library. Open MPI's handles are addresses of its symbols; MPICH's, and its kin's, are fixed integers.

import { InputError, messageOf } from '@hydroflex/common/errors';
import type { LibraryHandle } from 'koffi';
import type { Launch } from './launch.ts';

const FILES = {
  openmpi: ['libmpi.so.40', 'libmpi.40.dylib'],
  mpich: ['libmpi.so.12', 'libmpich.so.12', 'libmpi.12.dylib'],
};

const RTLD_LAZY = 1;

const HANDLES = {
  world: ['ompi_mpi_comm_world', 0x44000000],
  byte: ['ompi_mpi_byte', 0x4c00010d],
  double: ['ompi_mpi_double', 0x4c00080b],
  sum: ['ompi_mpi_op_sum', 0x58000003],
  max: ['ompi_mpi_op_max', 0x58000001],
} as const;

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
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function bind(file: LibraryHandle): Library {
  const isOpenMpi = attempt(() => file.symbol(HANDLES.world[0])) !== undefined;
  const types: Record<string, string> = { '*': 'void *', i: 'int', h: isOpenMpi ? 'void *' : 'int' };
  const calls = Object.entries(SIGNATURES).map(([name, signature]) => {
    const parameters = [...signature].map((letter) => types[letter]);
    return [name, file.func(`MPI_${name}`, 'int', parameters)];
  });
  const handles = Object.entries(HANDLES).map(([name, [symbol, number]]) => [
    name,
    isOpenMpi ? file.symbol(symbol) : number,
  ]);
  return { ...Object.fromEntries(calls), handles: Object.fromEntries(handles), handleBytes: isOpenMpi ? 8 : 4 };
}

export async function loadLibrary({ size, family }: Launch): Promise<Library> {
  const koffi = await import('koffi').catch((error) => {
    throw new InputError(
      `${size} ranks were started, but koffi, the optional package that calls MPI, does not load (${messageOf(error)}); ` +
        'install hydroflex with its optional dependencies, or run one process',
    );
  });
  // As it loads, UCX, which both families use, tries its memory hooks by growing the C heap and shrinking it again.
  // Where V8 has mapped its code right behind the heap only the shrinking works, and takes a page that is in use.
  process.env.UCX_MEM_EVENTS ??= 'no';
  const given = process.env.HYDROFLEX_MPI_LIBRARY;
  const names = given ? [given] : family ? FILES[family] : [...FILES.openmpi, ...FILES.mpich];
  for (const name of names) {
    // Open MPI's plug-ins look for its symbols among the global ones.
    const library = attempt(() => bind(koffi.load(name, { global: true })));
    if (!library) continue;
    // Open MPI may divert munmap into its own code. A reference that is never given back keeps that code through the
    // exit, in which koffi unloads its libraries before V8 has freed its memory.
    koffi.load(null).func('void *dlopen(const char *, int)')(name, RTLD_LAZY);
    return library;
  }
  throw new InputError(
    `${size} ranks were started, but no MPI library was found (tried ${names.join(', ')}); ` +
      "load your MPI's module, or set HYDROFLEX_MPI_LIBRARY to the path of its libmpi",
  );
}
