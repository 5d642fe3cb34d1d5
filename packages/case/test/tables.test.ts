import { expect, test } from 'vitest';
import { seriesOf } from '../src/tables/series.ts';
import { parseTable } from '../src/tables/table.ts';

function read(content: string | Uint8Array) {
  const table = parseTable(typeof content === 'string' ? Buffer.from(content) : content, 't.csv');
  const { time, value } = seriesOf(table, table.columns[1], 'length');
  return time.flatMap((at, k) => [at, value[k]]).map((number) => Number(number.toPrecision(12)));
}

test.each(
  Object.entries({
    plain: 'time,lift\n0,0\n0.5,0.0025\n1,-0.01\n',
    'no header, no last newline': '0,0\n0.5,2.5e-3\n1,-1E-2',
    'mark and CRLF': '\ufefftime,lift\r\n0,0\r\n0.5,0.0025\r\n1,-0.01\r\n',
    'UTF-16 with tabs': Buffer.from('\ufefftime\tlift\r\n0\t0\r\n0,5\t0,0025\r\n1\t-0,01\r\n', 'utf16le'),
    'Windows-1252 and micrometres': Buffer.from('t (s);Höhe (µm)\n0;0\n0,5;2500\n1;-10000\n', 'latin1'),
    'semicolons, decimal commas, no header': '0,0;0,0\n0,5;0,0025\n1,0;-0,01\n',
    'a title and empty rows': 'Gate lift, run 3;;\n;;\n\nt;lift;\n0;0;\n\n0,5;0,0025;\n;;\n1;-0,01;\n\n',
    'a title and no header': 'Gate lift\n0,0\n0.5,0.0025\n1,-0.01\n',
    'units in brackets': 'time [ms],"lift, upper (mm)"\n0,0\n500,2.5\n1000,-10\n',
    'units after the name': 'time_ms,lift in cm\n0,0\n500,0.25\n1000,-1\n',
    'capitals and a column of notes': 'TIME (MS),LIFT (MM),NOTE\n0,0,start\n500,2.5,\n1000,-10,end\n',
    'a row number, and time last': ',lift,time\n0,0,0\n1,0.0025,0.5\n2,-0.01,1\n',
    'a row of units': 'time,lift\nms,mm\n0,0\n500,2.5\n1000,-10\n',
    'a row of units, in minutes': `time,lift\nmin,cm\n0,0\n${0.5 / 60},0.25\n${1 / 60},-1\n`,
    'a row of units alone': 'ms,mm\n0,0\n500,2.5\n1000,-10\n',
    'units given twice': 'time [ms],lift [mm]\nms,mm\n0,0\n500,2.5\n1000,-10\n',
    'units in capitals': 'TIME [SEC],LIFT [CM]\n0,0\n0.5,0.25\n1,-1\n',
    'columns named by numbers': 'time,1\n0,0\n0.5,0.0025\n1,-0.01\n',
    'spaces under a remark': '# made by hand\n# t [s]  z [mm]\n 0    0\n 0.5  2.5\n 1  -10\n',
    'quoted decimal commas': '"t","z"\n"0","0"\n"0,5","0,0025"\n"1","−0,01"\n',
    'a separator line and a missing value': 'sep=;\nt;z\n0;0\n0,25;\n0,5;0,0025\n1;-0,01\n',
  }),
)('reads %s', (_, content) => expect(read(content)).toEqual([0, 0, 0.5, 0.0025, 1, -0.01]));

test.each([
  ['t,z\n0,0\n0,5,0,25\n', /t.csv:3: .*separate the cells by semicolons/],
  ['0,0,0,0\n0,5,0,2\n1,0,1\n', /t.csv:3: this row has 3 cells/],
  ['t;z\n0;0,5\n1;1.234\n', /t.csv:2: the comma in "0,5" is ambiguous/],
  ['t\tz\n0\t1,234\n1\t2,500\n', /group thousands/],
  ['t,z\n0,0\n1,oops\n', /t.csv:3: "oops" is not a number/],
  ['t,z\n0,oops\n1,1\n2,2\n', /t.csv:2: "oops" is not a number/],
  ['t,z\n0,0\n1,1e999\n', /t.csv:3/],
  ['t,z [kg]\n0,0\n1,1\n', /"kg" is not a unit of length/],
  ['t,z,w\n0,0,0\n,1,1\n', /t.csv:3: this row has no time/],
  ['t,z\n#REF!,5\n1,1\n2,2\n', /t.csv:2: "#REF!" is not a number/],
  ['#DIV/0!,5\n1,1\n2,2\n', /t.csv:1: .*this row has no time/],
  ['about 0,5\n1,1\n2,2\n', /t.csv:1: .*this row has no time/],
  ['just words\n', /no row with two numbers/],
  ['PK\x03\x04\0\0\0\0', /is not text/],
])('refuses %j', (content, message) => expect(() => read(content)).toThrow(message));

test('refuses a table that is too long or too wide', () => {
  expect(() => read('0,0\n'.repeat(2e6))).toThrow(/more than 2000000 lines/);
  expect(() => read('0,'.repeat(2e4))).toThrow(/more than 10000 columns/);
});
