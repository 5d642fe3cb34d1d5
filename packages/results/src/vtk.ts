import { escapeXml } from '@hydroflex/common/escape';
import type { Field, Grid } from './grid.ts';

const vtkFile = (type: string): string =>
  `<?xml version="1.0"?>\n<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64">`;

const typeName = (values: Field): string => values[Symbol.toStringTag].replace('Array', '').replace('Uint', 'UInt');

/** The length of a field cannot tell its components when there is no particle, so the fluid's vectors are listed. */
const VECTOR_FIELDS = ['velocity'];

function componentsOf(name: string, values: Field, count: number): number {
  if (count > 0) return values.length / count;
  return VECTOR_FIELDS.includes(name) ? 3 : 1;
}

/** A .vtu file with raw appended data, in pieces, so that no array is copied. */
export function encodeGrid(grid: Grid): Uint8Array[] {
  const pointCount = grid.points.length / 3;
  const cellCount = grid.cells.length === 0 ? 0 : grid.cells.length / grid.nodesPerCell;
  const blocks: Uint8Array[] = [];
  let offset = 0;
  const array = (name: string, values: Field, components: number): string => {
    const what = `type="${typeName(values)}" Name="${escapeXml(name)}" NumberOfComponents="${components}"`;
    const tag = `<DataArray ${what} format="appended" offset="${offset}"/>`;
    blocks.push(new Uint8Array(BigUint64Array.of(BigInt(values.byteLength)).buffer));
    blocks.push(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
    offset += 8 + values.byteLength;
    return tag;
  };
  const fields = (data: Grid['cellData'], count: number): string[] =>
    Object.entries(data ?? {}).map(([name, values]) => array(name, values, componentsOf(name, values, count)));
  const ends = new Uint32Array(cellCount);
  for (let cell = 0; cell < cellCount; cell++) ends[cell] = (cell + 1) * grid.nodesPerCell;
  const header = [
    vtkFile('UnstructuredGrid'),
    `<UnstructuredGrid>\n<Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">`,
    ...['<PointData>', ...fields(grid.pointData, pointCount), '</PointData>'],
    ...['<CellData>', ...fields(grid.cellData, cellCount), '</CellData>'],
    ...['<Points>', array('Points', grid.points, 3), '</Points>'],
    '<Cells>',
    array('connectivity', grid.cells, 1),
    array('offsets', ends, 1),
    array('types', new Uint8Array(cellCount).fill(grid.cellType), 1),
    '</Cells>\n</Piece>\n</UnstructuredGrid>\n<AppendedData encoding="raw">\n_',
  ];
  return [Buffer.from(header.join('\n')), ...blocks, Buffer.from('\n</AppendedData>\n</VTKFile>\n')];
}

/** A .pvtu file: the `pieces` of a grid that has the fields of `sample`. */
export function encodeIndex({ points, pointData }: Grid, pieces: readonly string[]): string {
  const array = ([name, values]: [string, Field]): string =>
    `<PDataArray type="${typeName(values)}" Name="${escapeXml(name)}" NumberOfComponents="${componentsOf(name, values, points.length / 3)}"/>`;
  return [
    vtkFile('PUnstructuredGrid'),
    '<PUnstructuredGrid GhostLevel="0">',
    ...['<PPointData>', ...Object.entries(pointData).map(array), '</PPointData>'],
    '<PPoints>\n<PDataArray type="Float64" Name="Points" NumberOfComponents="3"/>\n</PPoints>',
    ...pieces.map((file) => `<Piece Source="${escapeXml(file)}"/>`),
    '</PUnstructuredGrid>\n</VTKFile>\n',
  ].join('\n');
}

/** A .pvd file: the frames of one thing, with their times. */
export function encodeCollection(entries: readonly { readonly time: number; readonly file: string }[]): string {
  const lines = entries.map(({ time, file }) => `<DataSet timestep="${time}" part="0" file="${escapeXml(file)}"/>`);
  return [vtkFile('Collection'), '<Collection>', ...lines, '</Collection>', '</VTKFile>', ''].join('\n');
}
