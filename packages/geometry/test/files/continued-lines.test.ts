import { expect, test } from 'vitest';
import { readMesh } from '../../src/index.ts';

const VERTICES = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';
const read = (text: string) => readMesh(Buffer.from(text, 'latin1'));

test.each([
  ['v 0 0\\\n0\nv\\\n1 0 0\nv 0 1 0\nf 1 2\\\n3', []],
  [`${VERTICES}f 1/1\\\r\n2//2\\ \t\n3\\`, []],
  [`${VERTICES}g hull \\\n deck\\\nkeel\nf 1 2 3`, ['hull', 'deck', 'keel']],
  [`${VERTICES}o long\\\n  name\nf 1 2 3`, ['long name']],
  [`# from C:\\parts\\\n${VERTICES}usemtl steel\\\nf 1 2 3`, []],
  [`${VERTICES}g c\x9cur\x80\nf 1 2 3`, ['cœur€']],
])('reads the OBJ file %j', (text, groups) => {
  const mesh = read(text);
  expect([...mesh.positions, ...(mesh.cells.triangle3 ?? [])]).toEqual([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 2]);
  expect(Object.keys(mesh.groups)).toEqual(groups);
});

test('an error counts continued lines', () => {
  expect(() => read(`${VERTICES}f 1\\\n2\\\n9\n`)).toThrow(/^line 6: there is no vertex 9/);
});
