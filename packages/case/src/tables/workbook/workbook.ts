// Tables in Excel's .xlsx format (ECMA-376).
import { InputError, messageOf } from '@hydroflex/common/errors';
import { suggest } from '@hydroflex/common/suggest';
import { type Grid, valueCount } from '../cells.ts';
import { type Table, tableOf } from '../table.ts';
import { visitXml, xmlPartsOf } from './archive.ts';
import { formatsOf } from './formats.ts';
import { gridOfSheet } from './sheet.ts';

type Parts = ReadonlyMap<string, readonly Uint8Array[]>;

interface Sheet {
  readonly title: string;
  readonly path: string;
  readonly isHidden: boolean;
}

function sheetsOf(parts: Parts): Sheet[] {
  const paths = new Map<string, string>();
  visitXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open(tag, { Id, Target }): void {
      if (tag === 'Relationship') paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
    },
  });
  const sheets = new Map<string, Sheet>();
  visitXml(parts.get('xl/workbook.xml'), {
    open(tag, { name, id, state = 'visible' }): void {
      const path = paths.get(id)?.toLowerCase();
      if (tag === 'sheet' && path) sheets.set(path, { title: name, path, isHidden: state !== 'visible' });
    },
  });
  return [...sheets.values()];
}

function sharedStrings(parts: Parts): string[] {
  const strings: string[] = [];
  let isPhonetic = false;
  visitXml(parts.get('xl/sharedstrings.xml'), {
    open(tag): void {
      if (tag === 'si') strings.push('');
      if (tag === 'si' || tag === 'rPh') isPhonetic = tag === 'rPh';
    },
    text(text, tag): void {
      if (tag === 't' && !isPhonetic) strings[strings.length - 1] += text;
    },
  });
  // One long string could otherwise be copied into millions of cells.
  return strings.map((text) => text.slice(0, 500));
}

function chosenGrid(parts: Parts, name: string, wanted?: string): Grid {
  const sheets = sheetsOf(parts);
  if (sheets.length === 0) throw new InputError(`${name} is not an Excel workbook; save it as .xlsx or .csv`);
  const shared = { strings: sharedStrings(parts), formats: formatsOf(parts.get('xl/styles.xml')) };
  const read = ({ path }: Sheet): Grid => gridOfSheet(parts.get(path), shared, name);
  const titles = sheets.map(({ title }) => title);
  if (wanted !== undefined) {
    const sheet = sheets[titles.indexOf(wanted)] ?? sheets[Number(wanted) - 1];
    if (sheet) return read(sheet);
    throw new InputError(`${name} has no sheet "${wanted}"; ${suggest(wanted, titles, 'its sheets')}`);
  }
  let found: Grid | undefined;
  for (const sheet of sheets.filter(({ isHidden }) => !isHidden)) {
    const grid = read(sheet);
    if (grid.rows.filter(({ cells }) => valueCount(cells) >= 2).length < 2) continue;
    if (found)
      throw new InputError(`${name} has tables on several sheets; pick one with "sheet": ${titles.join(', ')}`);
    found = grid;
  }
  return found ?? read(sheets[0]);
}

/** The table on the sheet of this name or number, or else on the only sheet that has one. */
export function parseWorkbook(bytes: Uint8Array, name: string, sheet?: string): Table {
  let grid: Grid;
  try {
    grid = chosenGrid(xmlPartsOf(bytes, name), name, sheet);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is a damaged workbook (${messageOf(error).slice(0, 80)}); save it again`);
  }
  return tableOf(grid, name);
}
