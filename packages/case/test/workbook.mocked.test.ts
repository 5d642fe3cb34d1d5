import { join } from 'node:path';
import { place } from '@hydroflex/geometry';
import { strToU8, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { runAsFollower, startAsLeader } from '../../hydroflex/src/ranks.ts';
import { readCase } from '../src/load.ts';
import { setUpCase } from '../src/set-up.ts';
import { tableReaderFor } from '../src/tables/reader.ts';
import { seriesOf } from '../src/tables/series.ts';

vi.mock('@hydroflex/common/limits', async (original) => ({
  LIMITS: { ...(await original<{ LIMITS: object }>()).LIMITS, workbookBytes: 2 ** 20 },
}));

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0\\ &quot;mm&quot;"/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="47"/><xf numFmtId="164"/></cellXfs></styleSheet>`;
const STRINGS = '<sst><si><t>time</t></si><si><r><t>lift </t></r><r><t>[mm]</t></r></si></sst>';

/** Each row is the XML of its cells. */
function workbook(sheets: Record<string, string[]>) {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook>${names.map((name, k) => `<sheet name="${name}" r:id="r${k}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<R>${names.map((_, k) => `<Relationship Id="r${k}" Target="s${k}.xml"/>`).join('')}</R>`,
    'xl/styles.xml': STYLES,
    'xl/sharedStrings.xml': STRINGS,
    ...Object.fromEntries(
      names.map((name, k) => [`xl/s${k}.xml`, `<w><row>${sheets[name].join('</row><row>')}</row></w>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

const cell = (value: number, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const HEADER = '<c t="s"><v>0</v></c><c t="s"><v>1</v></c>';
const LIFT = [HEADER, cell(0) + cell(0), `${cell(0.5)}<c><f>5/2</f><v>2.5</v></c>`];

async function read(bytes: Uint8Array, sheet?: string, name = 'b.xlsx') {
  const table = (await tableReaderFor([name]))(bytes, name, sheet);
  const { time, value } = seriesOf(table, table.columns[1], 'length');
  return [time, value];
}

test.each(
  Object.entries({
    'shared strings and a formula': LIFT,
    'an empty first column': LIFT.map((row) => `<c/>${row}`),
    'a stopwatch': [HEADER, cell(0, 1) + cell(0), cell(0.5 / 86400, 1) + cell(2.5)],
    'dates and times': [HEADER, cell(45000.75, 1) + cell(0), cell(45000.75 + 0.5 / 86400, 1) + cell(2.5)],
    'a unit in the number format': [cell(0) + cell(0, 2), cell(0.5) + cell(2.5, 2)],
  }),
)('reads %s', async (_, rows) => {
  expect(await read(workbook({ Notes: [HEADER], Data: rows }))).toEqual([
    [0, 0.5],
    [0, 0.0025],
  ]);
});

test('moves a wall by the sheet that the case names', async () => {
  const bytes = workbook({ A: [cell(0) + cell(1), cell(1) + cell(1)], B: LIFT });
  await expect(read(bytes)).rejects.toThrow(/pick one with "sheet": A, B/);
  await expect(read(bytes, 'Third')).rejects.toThrow(/no sheet "Third"/);
  const folder = scratch({ 'c.yaml': SLOSH, 'b.xlsx': bytes });
  const input = readCase(join(folder, 'c.yaml'), ['walls.tank.motion.translate.2={ table: b.xlsx, sheet: B }']);
  const { walls } = await setUpCase(input, { purpose: 'check' });
  expect(place(walls[0].motion?.(0.5) as never, [0, 0, 0])[2]).toBeCloseTo(0.0025, 12);
});

test.each([
  ['b.xlsx', workbook({ A: [...LIFT, `${cell(1)}<c><f>A1</f></c>`] }), /b.xlsx:4: .*no result of this formula/],
  ['b.xlsx', workbook({ A: [' '.repeat(2 ** 21)] }), /unpacks to more than the limit/],
  ['b.xlsx', workbook({ A: ['<c r="XFD1"><v>1</v></c>'] }), /more than 10000 columns/],
  ['b.xlsx', workbook({ A: LIFT }).subarray(0, 200), /damaged workbook/],
  ['b.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old Excel workbook.*save it as .xlsx/],
  ['b.ods', zipSync({ mimetype: strToU8('') }), /OpenDocument.*save it as .xlsx/],
])('refuses %s: %#', (name, bytes, message) => expect(read(bytes, undefined, name)).rejects.toThrow(message));

test('every MPI rank reads the workbook that moves a wall', async () => {
  const folder = scratch({ 'c.yaml': SLOSH, 'b.xlsx': workbook({ lift: LIFT }) });
  const read = () => readCase(join(folder, 'c.yaml'), ['walls.tank.motion={ translate: [0, 0, { table: b.xlsx }] }']);
  const { input, fluidSetup } = await setUpCase(read(), { purpose: 'check', processes: 2 });
  const [sent, problems]: unknown[][] = [[], []];
  // Each side hears of a problem on another rank, so neither goes on to make a fluid.
  const leader = { size: 2, broadcast: (start: unknown) => sent.push(start), gather: () => ['stops'] };
  await expect(startAsLeader(leader as never, input, fluidSetup?.options as never)).rejects.toThrow(/stops/);
  const follower = { size: 2, broadcast: () => sent.pop(), gather: (own: unknown) => problems.push(own) && ['stops'] };
  await runAsFollower(follower as never, read, 1);
  expect(problems).toEqual([undefined]);
});
