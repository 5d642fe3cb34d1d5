import { type Counted, checkLimit } from '../limits.ts';
import { COPY_AGAIN, EXPORT_AGAIN, quoted } from '../place.ts';
import type { Scanner } from '../scanner.ts';

/** The numbers of a Gmsh file, which come in the same order as text and as binary data. */
export interface Fields {
  /** Call between the text that opens a section and its data. */
  begin(): void;
  int(): number;
  /** Returns a `size_t` of format 4.1. */
  size(): number;
  real(): number;
}

export const SAVE_AS_KNOWN = 'Save the mesh with "-format msh41" or "-format msh22"';

const textFields = (file: Scanner): Fields => ({
  begin: (): void => {},
  int: (): number => file.integer(),
  size: (): number => file.integer(),
  real: (): number => file.real(),
});

function binaryFields(file: Scanner, sizeWidth: number): Fields {
  const view = new DataView(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const take = (width: number): number => {
    file.start = file.offset;
    file.offset += width;
    if (file.offset > view.byteLength) throw file.error('the file ends within a section', COPY_AGAIN);
    return file.start;
  };
  const begin = (): void => {
    file.skipLine();
    if (file.sees('\r')) file.offset++;
    take(1);
  };
  file.binary = true;
  begin();
  const little = view.getInt32(take(4), true) === 1;
  if (view.getInt32(file.start, little) !== 1) throw file.error('the mark of the byte order is damaged', EXPORT_AGAIN);
  const word = (at: number): number => view.getUint32(at, little);
  const long = (at: number): number => (little ? word(at) + 2 ** 32 * word(at + 4) : 2 ** 32 * word(at) + word(at + 4));
  return {
    begin,
    int: (): number => view.getInt32(take(4), little),
    size: (): number => (sizeWidth === 8 ? long(take(8)) : word(take(4))),
    real: (): number => view.getFloat64(take(8), little),
  };
}

/** Reads what `$MeshFormat` holds. */
export function readFormat(file: Scanner): { version: 2 | 4; fields: Fields } {
  const name = file.word();
  if (!/^(2(\.[012])?|4\.1)0*$/.test(name)) throw file.error(`Gmsh format ${quoted(name)} is not read`, SAVE_AS_KNOWN);
  const version = name.startsWith('2') ? 2 : 4;
  const [kind, width] = [file.integer(), file.integer()];
  if (kind === 0) return { version, fields: textFields(file) };
  if (kind === 1 && (width === 8 || (width === 4 && version === 4)))
    return { version, fields: binaryFields(file, width) };
  throw file.error(`file type ${kind} with data size ${width} is not known`, SAVE_AS_KNOWN);
}

/** Returns a count just read, if it is within its limit and the rest of the file can hold that many. */
export function checkedCount(count: number, file: Scanner, what?: Counted): number {
  if (count < 0) throw file.error(`a count is ${count}`, EXPORT_AGAIN);
  if (what) checkLimit(count, what, file);
  if (count > file.bytes.length - file.offset) {
    throw file.error(`the rest of the file cannot hold the ${count} ${what ?? 'items'} declared here`, COPY_AGAIN);
  }
  return count;
}
