import { InputError } from '@hydroflex/common/errors';
import type { Field, Grid } from './grid.ts';

const ARRAYS = { Float64: Float64Array, Float32: Float32Array, UInt32: Uint32Array, UInt8: Uint8Array };
const DATA_START = '<AppendedData encoding="raw">\n_';
const ARRAY_TAG = /<DataArray type="(Float64|Float32|UInt32|UInt8)" Name="([^"]*)" [^>]* offset="(\d+)"/g;

/** Reads back a frame that `encodeGrid` wrote. It is no reader of VTK files in general. */
export function decodeGrid(file: Uint8Array, name: string): Grid {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
  const damaged = new InputError(`${name} is damaged, or is not a frame that hydroflex wrote`);
  const headerLength = bytes.indexOf(DATA_START);
  const header = bytes.toString('utf8', 0, Math.max(0, headerLength));
  const arraysIn = (element: string): Record<string, Field> => {
    const tags = header.slice(header.indexOf(`<${element}>`), header.indexOf(`</${element}>`)).matchAll(ARRAY_TAG);
    const entries = [...tags].map(([, type, title, offset]) => {
      const Type = ARRAYS[type as keyof typeof ARRAYS];
      const start = headerLength + DATA_START.length + Number(offset) + 8;
      const size = start <= bytes.length ? Number(bytes.readBigUInt64LE(start - 8)) : Number.NaN;
      if (!(start + size <= bytes.length) || size % Type.BYTES_PER_ELEMENT !== 0) throw damaged;
      const copy = new Uint8Array(bytes.subarray(start, start + size));
      return [title.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)), new Type(copy.buffer)];
    });
    return Object.fromEntries(entries);
  };
  const { Points: points } = arraysIn('Points');
  const { connectivity: cells, offsets, types } = arraysIn('Cells');
  if (!(points instanceof Float64Array && cells instanceof Uint32Array && offsets && types)) throw damaged;
  const [pointData, cellData] = [arraysIn('PointData'), arraysIn('CellData')];
  return { points, cells, cellType: types[0] ?? 0, nodesPerCell: offsets[0] ?? 0, pointData, cellData };
}
