import { expect, test } from 'vitest';
import { seriesOf } from '../src/tables/series.ts';
import { parseTable } from '../src/tables/table.ts';

function read(content: string | Uint8Array) {
  const table = parseTable(typeof content === 'string' ? Buffer.from(content) : content, 't.csv');
  const { time, value } = seriesOf(table, table.columns[1], 'length');
  return time.flatMap((at, k) => [at, value[k]]).map((number) => Number(number.toPrecision(12)));
}

function warningsOf(content: string) {
  const table = parseTable(Buffer.from(content), 't.csv');
  return seriesOf(table, table.columns[1], 'length').warnings;
}

const IN_MM = '\n0,0\n0.5,2.5\n1,-10\n';

test.each([
  'time,sway\n,mm',
  'time,sway\n-,[mm]',
  'time,sway\nUnits,mm',
  'time,sway\n# s,mm',
  ',mm\ntime,sway',
  'time [s],sway [mm]\nclock,LVDT A',
  'time [s],sway [mm]\nclock,LVDT 50 mm',
  'time,sway\ns,mm\nclock,LVDT A',
  'time,sway\nclock,LVDT A\ns,mm',
  'time,sway\n,LVDT A\n,(mm)',
  'Rate,100,Hz\nOperator,AB\n\ntime,sway (LVDT A)\nsec,millimeters',
  'time,sway\nmeasured at the top\nseconds,in mm',
  't,sway in millimetres',
  'Zeit in Sekunden,Weg in Millimetern',
  'temps en secondes,déplacement en millimètres',
  'tiempo (segundos),altura (milímetros)',
  'время (с),ход (мм)',
  '时间（秒）,位移（毫米）',
  't/s,z/mm',
  't,z-mm',
  't,z_min_mm',
  't,z [mm] (filtered)',
  't,"z (top, in mm)"',
  't,z {mm}',
  't,z [10^-3 m]',
  't,mm',
  't,sway mm (LVDT)',
  'time, s, sway, mm',
  '"time\n[s]","sway\n[mm]"',
])('reads millimetres from %j', (header) => {
  expect(read(header + IN_MM)).toEqual([0, 0, 0.5, 0.0025, 1, -0.01]);
  expect(warningsOf(header + IN_MM)).toEqual([]);
});

test.each([
  't,z in fathoms',
  't,z / Linien',
  't,z\n,fathom',
  't,zMm',
  't,mm of sway',
  't,z x1000',
  't,z*1000 [m]',
  '# all lengths in mm\nt,z',
  'Sway of the tank (millimetres)\nt,z',
  ',Sway [mm]\nt,left',
  't,z\ngain,2',
  'sample,z',
  't,level at 300 mm',
  't,level at foot',
  't,water-in',
  't,z in tenths of mm',
  't,z\nclock,fathom',
])('warns of %j', (header) => expect(warningsOf(header + IN_MM)).toHaveLength(1));

test.each(['t,z', 'time,wave_h', 'Tank of 300 mm\ntime,sway of the dam', 't,x(t)', 'time,gauge 1\nclock,LVDT A'])(
  'takes %j as SI without a warning',
  (header) => expect([read(header + IN_MM)[3], warningsOf(header + IN_MM)]).toEqual([2.5, []]),
);

test('reads degrees in German', () => {
  const table = parseTable(Buffer.from('t,Winkel [Grad]\n0,0\n1,180\n'), 't.csv');
  expect(seriesOf(table, table.columns[1], 'angle').value[1]).toBeCloseTo(Math.PI, 12);
});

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
    'a stopwatch': 'time,z [mm]\n00:00:00.000,0\n00:00:00.500,2.5\n00:00:01.000,-10\n',
    'minutes and seconds': 'time;z [mm]\n00:00,0;0\n00:00,5;2,5\n00:01,0;-10\n',
    'times of day over midnight': 'date,time,z [mm]\n1/2/24,23:59:59.5,0\n2/2/24,0:00:00,2.5\n2/2/24,0:00:00.5,-10',
    timestamps: '2024-01-31T23:59:59.5Z,0\n2024-02-01T00:00:00Z,0.0025\n2024-02-01T00:00:00.5Z,-0.01',
    'notes with digits': 'time,z [mm],what\n0,0,run 3\n0.5,2.5\n1,-10,\n',
    'a note of two lines': 'time,z [mm],note\n0,0,"start\nof test"\n0.5,2.5,a\n1,-10,b\n',
    'words first': 'phase,z [mm],time\nstart,0,0\nrising,2.5,0.5\nend,-10,1\n',
    'units in the cells': 't,z\n0 ms,0 mm\n500 ms,2.5 mm\n1000 ms,-10 mm\n',
    'a column of units': 't,z,unit\n0,0,mm\n0.5,2.5,mm\n1,-10,mm\n',
    'spaces, also within headings': 'time in ms  z in mm\n0 0\n500 2,5\n1000 -10\n',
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
  ['t,z [mm]\ns,cm\n0,0\n1,1\n', /both "mm" and "cm"/],
  ['t,z\ns,V\n0,0\n1,1\n', /"V" is not a unit of length/],
  ['t,z [Mm]\n0,0\n1,1\n', /did you mean "mm"/],
  ['t,z\n0,0 mm\n1,1 cm\n', /both "mm" and "cm"/],
  ['t,z\n0:00,0\n0:30,1\n', /hours and minutes, or minutes and seconds/],
  ['t,z\n01/02/2024 23:59:59,0\n02/02/2024 00:00:00,1\n', /day and month are unclear/],
  ['just words\n', /no row with two numbers/],
  ['PK\x03\x04\0\0\0\0', /is not text/],
])('refuses %j', (content, message) => expect(() => read(content)).toThrow(message));

test('refuses a table that is too long or too wide', () => {
  expect(() => read('0,0\n'.repeat(2e6))).toThrow(/more than 2000000 lines/);
  expect(() => read('0,'.repeat(2e4))).toThrow(/more than 10000 columns/);
});

test.each([
  'lambda,T\n0,0\n1,500',
  'factor,T [m]\n0,0\n1,500',
  'clock [s],T\n0,0\n1,500',
  'x [m],T\n0,0\n500,1',
  'x,T [s]\n0,0\n500,1',
])('T is the time only if the first column cannot be, or its unit says so: %j', (text) => {
  expect(read(text)).toEqual([0, 0, 1, 500]);
});
