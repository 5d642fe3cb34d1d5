// What the rows above the data say of each column.
import { looksLikeUnit, spellUnit } from '../unit-names.ts';
import { type Row, valueCount, widthOf } from './cells.ts';
import { bareUnit, type Heading, isSurelyUnit, isTimeName, parseHeading } from './heading.ts';

export interface ColumnHeader extends Heading {
  /** Every unit that the header gives for the column. They must agree. */
  readonly units: readonly string[];
  /** Its other cells in the header, such as the name of a sensor. */
  readonly labels: readonly string[];
}

export interface Header {
  readonly columns: readonly ColumnHeader[];
  /** This is the number of cells in the row of names, or 0 if there is no such row. */
  readonly width: number;
  /** Text that belongs to no column. */
  readonly notes: readonly Row[];
}

const UNITS_LABEL = /^[[(]?(units?|einheit(en)?|unit[ée]s?|unidad(es)?|eenheid)[\])]?:?$/i;
const NO_UNIT = /^(|-+|1|n\/?a|none|(hh?:)?mm:ss\S*|hh?:mm)$/i;

export const isTimeUnit = (text: string): boolean => /^([mun]?s|min|h)$/i.test(spellUnit(text.slice(0, 50)));

function isUnitRow({ cells }: Row): boolean {
  const given = cells.map(bareUnit).filter((cell) => !NO_UNIT.test(cell));
  if (given.length === 0 || given.some((cell) => isTimeName(parseHeading(cell).name))) return false;
  return UNITS_LABEL.test(cells[0]) || isTimeUnit(bareUnit(cells[0])) || given.every(isSurelyUnit);
}

/** Where the delimiter also stands before a unit, as in `time, s, lift, mm`, the unit rejoins its name. */
function rejoined(row: Row, width: number): Row {
  if (widthOf(row) <= width) return row;
  const cells: string[] = [];
  for (const cell of row.cells) {
    const isUnit = cell === '/' || isSurelyUnit(bareUnit(cell));
    if (isUnit && cells.length > 0) cells.push(`${cells.pop()} ${cell}`);
    else cells.push(cell);
  }
  return widthOf({ ...row, cells }) === width ? { ...row, cells } : row;
}

/** The row that names the time, or else the last full one that does not give units. */
function namesAmong(rows: readonly Row[], width: number): Row | undefined {
  const possible = rows.filter((row) => widthOf(row) >= 2 && !isUnitRow(row));
  const full = possible.filter((row) => widthOf(row) >= width);
  const namesTime = ({ cells }: Row): boolean => cells.some((cell) => isTimeName(parseHeading(cell).name));
  return full.findLast(namesTime) ?? full.findLast(({ cells }) => cells[0] !== '') ?? possible.at(-1);
}

function columnHeader(k: number, names: Row | undefined, others: readonly Row[], unitRows: Set<Row>): ColumnHeader {
  const heading = parseHeading(names?.cells[k] ?? '');
  const [units, labels]: string[][] = [[], []];
  for (const row of others) {
    const cell = row.cells[k] ?? '';
    if (NO_UNIT.test(bareUnit(cell)) || UNITS_LABEL.test(cell)) continue;
    const { unit = '' } = parseHeading(cell);
    if (unitRows.has(row) || isSurelyUnit(bareUnit(cell))) units.push(bareUnit(cell));
    // The size of a sensor, as in "LVDT 50 mm", is not the unit of its readings.
    else if (looksLikeUnit(unit) && !/\d\s*\p{L}+$/u.test(cell)) units.push(unit);
    else labels.push(cell);
  }
  if (heading.unit !== undefined) {
    // Beside a row of units, brackets that hold no unit are a part of the name, as is the ending of `z_min`.
    const isName = units.length > 0 && (!looksLikeUnit(heading.unit) || /[^[(](min|in)$/i.test(heading.title));
    if (isName) return { title: heading.title, name: heading.title, unit: units[0], units, labels };
    units.unshift(heading.unit);
  }
  return { ...heading, unit: units[0], units, labels };
}

/** Reads the rows `above` the data, which is `width` cells wide. Programs such as numpy write the header as a remark. */
export function headerOf(above: readonly Row[], remarks: readonly Row[], width: number, isSpaced: boolean): Header {
  const [plain, marked] = [above, remarks].map((rows) => rows.map((row) => rejoined(row, width)));
  // A row that was split at spaces lines up with the data only if it has as many cells.
  const aligned = plain.filter((row) => (isSpaced ? widthOf(row) === width : row.cells.length >= 2));
  const fitting = marked.filter((row) => row.cells.length === width && valueCount(row.cells) === 0);
  const names = namesAmong(aligned, width) ?? namesAmong(fitting, width);
  const unitRows = new Set([...aligned, ...fitting].filter((row) => row.cells.length >= width && isUnitRow(row)));
  const below = aligned.filter((row) => names && row.line > names.line);
  // A row such as "Unit,mm" above the names is a note on the whole file, unless it fits the columns.
  const others = [...new Set([...unitRows, ...below])].filter((row) => row !== names);
  const surplus = names ? [{ line: names.line, cells: names.cells.slice(width) }] : [];
  return {
    columns: Array.from({ length: width }, (_, k) => columnHeader(k, names, others, unitRows)),
    width: names?.cells.length ?? 0,
    notes: [...[...plain, ...marked].filter((row) => row !== names && !others.includes(row)), ...surplus],
  };
}
