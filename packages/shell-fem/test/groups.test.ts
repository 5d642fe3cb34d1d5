import { pointAt, readMesh, readSurface } from '@hydroflex/geometry';
import { readEnclosure } from '@hydroflex/geometry/mesh';
import { expect, test } from 'vitest';
import { createStructure, meshOf } from '../src/index.ts';
import { STEEL, solved } from './fixtures.ts';

const TYPES = { point: [15, 0], line: [1, 1], triangle: [2, 2], quad: [3, 2], tetra: [4, 3] };

/** A first-order Gmsh file. Each cell is its kind, its group, and its nodes counted from 0. */
function gmsh(points, cells) {
  const names = [...new Set(cells.map(([, name]) => name))];
  const tagged = [...new Set(cells.map(([kind, name]) => `${TYPES[kind][1]} ${names.indexOf(name) + 1} "${name}"`))];
  const section = (name, lines) => [`$${name}`, lines.length, ...lines, `$End${name}`];
  const nodes = points.map((point, k) => `${k + 1} ${point.join(' ')}`);
  const elements = cells.map(([kind, name, ...own], k) =>
    [k + 1, TYPES[kind][0], 2, names.indexOf(name) + 1, 1, ...own.map((node) => node + 1)].join(' '),
  );
  const sections = [...section('PhysicalNames', tagged), ...section('Nodes', nodes), ...section('Elements', elements)];
  return new TextEncoder().encode(['$MeshFormat', '2.2 0 8', '$EndMeshFormat', ...sections, ''].join('\n'));
}

const GRID = [0, 1].flatMap((y) => [0, 1, 3].map((x) => [x, y, 0]));
const ROOT = ['line', 'root', 0, 3];
const SHEETS = {
  triangles: [
    ['triangle', 'plate', 0, 1, 4],
    ['triangle', 'plate', 0, 4, 3],
    ['triangle', 'plate', 1, 2, 4],
    ['triangle', 'plate', 2, 5, 4],
  ],
  quadrangles: [
    ['quad', 'plate', 0, 1, 4, 3],
    ['quad', 'plate', 1, 2, 5, 4],
  ],
};
const RIM = [
  ['line', 'g', 2, 5],
  ['line', 'g', 5, 4],
];
const POINTS = [2, 4, 5].map((node) => ['point', 'g', node]);
const partOf = (points, cells, load, extra = {}) => ({
  name: 'part',
  mesh: meshOf(readMesh(gmsh(points, cells))),
  thickness: 0.5,
  material: STEEL,
  supports: [{ where: { group: 'root' }, fix: 'all' }],
  loads: [{ where: { group: 'g' }, ...load }],
  ...extra,
});

function expectLoad(part, force, moment) {
  const { linear, angular } = solved(part).reactionProbe()();
  expect([...linear, ...angular]).toEqual([...force, ...moment].map((value) => expect.closeTo(-value, 5)));
}

test.each(Object.keys(SHEETS))('a force on a group of %s acts at the centre of its own cells', (kind) => {
  const plate = (cells) => partOf(GRID, [...SHEETS[kind], ROOT, ...cells], { force: [0, 0, 3] });
  expectLoad(plate(RIM), [0, 0, 3], [2.5, -7, 0]);
  expectLoad(plate(POINTS.slice(1)), [0, 0, 3], [3, -6, 0]);
  expectLoad(plate([['point', 'g', 1], ...POINTS]), [0, 0, 3], [1.5, -6, 0]);
});

test('a pressure acts on the faces of a group, and not on a face between them', () => {
  const faces = [0, 1, 3].map((k) => SHEETS.triangles[k].with(1, 'g'));
  expectLoad(partOf(GRID, [...SHEETS.triangles, ROOT, ...faces], { pressure: 1 }), [0, 0, 2], [7 / 6, -17 / 6, 0]);
  const onEdges = partOf(GRID, [...SHEETS.triangles, ROOT, ...RIM], { pressure: 1 });
  expect(() => createStructure(onEdges)).toThrow(/no whole face/);
});

test('a moment on two edges is the sum of the moments on each, by length', () => {
  const tip = (cells, size) =>
    solved(partOf(GRID, [...SHEETS.triangles, ROOT, ...cells], { moment: [size, size, 0] })).displacementProbe([
      3, 1, 0,
    ])()[2];
  expect(tip(RIM, 3) / (tip([RIM[0]], 1) + tip([RIM[1]], 2))).toBeCloseTo(1, 5);
});

test('a group gains the middle nodes of its own edges only', () => {
  const selected = (cells) => {
    const structure = createStructure(partOf(GRID, [...SHEETS.triangles, ROOT, ...cells], { force: [0, 0, 1] }));
    return Array.from(structure.select({ group: 'g' }), (node) => `${pointAt(structure.frame().mesh.positions, node)}`);
  };
  expect(selected(RIM).sort()).toEqual(['1,1,0', '2,1,0', '3,0,0', '3,0.5,0', '3,1,0']);
  expect(selected(POINTS)).toHaveLength(3);
});

test('in two dimensions, two edges that cross the slice are two points', () => {
  const edges = [
    ['line', 'g', 1, 4],
    ['line', 'g', 2, 5],
  ];
  const part = partOf(GRID, [...SHEETS.quadrangles, ROOT, ...edges], { force: [0, 0, 1] }, { dimensions: 2 });
  expect(createStructure(part).select({ group: 'g' })).toHaveLength(2);
  expect(solved(part).reactionProbe()().angular[1]).toBeCloseTo(2, 5);
});

test('a load on a group of mixed dimensions is refused', () => {
  const part = partOf(GRID, [...SHEETS.triangles, ROOT, ...RIM, ['point', 'g', 1]], { force: [0, 0, 1] });
  expect(() => createStructure(part)).toThrow(/different dimensions, so \[1, 0, 0\]/);
});

const CORNERS = ['000', '100', '010', '002', '555'].map((point) => Array.from(point, Number));
const SOLID = [
  ['tetra', 'body', 0, 1, 2, 3],
  ['triangle', 'root', 0, 1, 2],
];

test('a force on two faces of a solid does not load the cell that has all their nodes', () => {
  const faces = [
    ['triangle', 'g', 0, 1, 3],
    ['triangle', 'g', 0, 2, 3],
  ];
  expectLoad(partOf(CORNERS, [...SOLID, ...faces], { force: [6, 0, 0] }), [6, 0, 0], [0, 4, -1]);
});

test('cells that a part would drop are refused, with their place', () => {
  const plate = gmsh(CORNERS, [...SOLID, ['triangle', 'plate', 4, 1, 2]]);
  expect(() => meshOf(readMesh(plate))).toThrow(/a surface cell that is no face of a volume cell, as at \[5, 5, 5\]/);
  expect(readSurface(plate).triangles).toHaveLength(15);
  expect(() => readEnclosure(plate)).toThrow(/a surface cell that is no face of a volume cell/);
  expect(readEnclosure(gmsh(CORNERS, SOLID)).triangles).toHaveLength(12);
  for (const file of [
    gmsh(CORNERS, [...SOLID, ['line', 'stay', 3, 4]]),
    gmsh(GRID, [...SHEETS.triangles, ['line', 'beam', 0, 2]]),
  ]) {
    expect(() => meshOf(readMesh(file))).toThrow(/a line cell that is no edge/);
    expect(() => readSurface(file)).toThrow(/a line cell that is no edge/);
  }
  expect(readSurface(gmsh(GRID, [...SHEETS.triangles, ...RIM])).triangles).toHaveLength(12);
});
