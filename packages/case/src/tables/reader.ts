// Chooses between the readers of text and of workbooks.
import { InputError } from '@hydroflex/common/errors';
import { parseTable, type Table } from './table.ts';

export type TableReader = (bytes: Uint8Array, name: string, sheet?: string) => Table;

const WORKBOOK = /\.xl[st][xm]$/i;
const CONVERT = 'save it as .xlsx or .csv, for example with "soffice --convert-to xlsx FILE"';

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, k) => bytes[k] === byte);
const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** Reads a table in text, and names the formats of spreadsheets that are not read. */
export const readTextTable: TableReader = (bytes, name, sheet) => {
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    throw new InputError(`${name} is an old Excel workbook (.xls), or has a password; ${CONVERT}`);
  if (isZip(bytes)) {
    const isOpenDocument = Buffer.from(bytes.subarray(0, 200)).includes('opendocument') || /\.ods$/i.test(name);
    if (isOpenDocument) throw new InputError(`${name} is an OpenDocument spreadsheet (.ods); ${CONVERT}`);
    throw new InputError(`${name} is not text, but a zip archive; if it is an Excel workbook, end its name in .xlsx`);
  }
  if (sheet !== undefined) throw new InputError(`${name} is text, and has no sheets; leave the sheet out`);
  return parseTable(bytes, name);
};

/** A reader for these files. The libraries for workbooks are loaded only if one of them is a workbook. */
export async function tableReaderFor(files: readonly string[]): Promise<TableReader> {
  if (!files.some((file) => WORKBOOK.test(file))) return readTextTable;
  const { parseWorkbook } = await import('./workbook/workbook.ts');
  return (bytes, name, sheet) =>
    (WORKBOOK.test(name) && isZip(bytes) ? parseWorkbook : readTextTable)(bytes, name, sheet);
}
