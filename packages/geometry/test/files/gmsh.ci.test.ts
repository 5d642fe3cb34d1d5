import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { readMesh, readSurface } from '../../src/files/read.ts';
import { SHAPES } from '../../src/files/shapes.ts';
import { pointAt } from '../../src/vector.ts';
import { measure } from './samples.ts';

const folder = mkdtempSync(join(tmpdir(), 'hydroflex-gmsh-'));
afterAll(() => rmSync(folder, { recursive: true }));

const FORMATS = ['2.2 text', '2.2 binary', '4.1 text', '4.1 binary'];
const saveAs = (format) =>
  `Mesh.MshFileVersion = ${format.slice(0, 3)}; Mesh.Binary = ${Number(format.endsWith('binary'))};`;

/** Runs a script, and returns what it then saves with each of `settings`. */
function gmsh(script, settings = FORMATS.map(saveAs), extension = 'msh') {
  const saves = settings.map((setting, k) => `${setting} Save "${k}.${extension}";`);
  writeFileSync(join(folder, 'model.geo'), `${script}\n${saves.join('\n')}\n`);
  execFileSync('gmsh', ['model.geo', '-parse_and_exit', '-v', '1'], { cwd: folder });
  return settings.map((_, k) => readFileSync(join(folder, `${k}.${extension}`)));
}

const BOX = `SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 1, 2, 3}; Mesh.MeshSizeMax = 0.9;
  Physical Volume("body") = {1}; Physical Volume("again") = {1}; Physical Surface("clamped end") = {1};
  Physical Surface(77) = {1, 2}; Physical Curve("edge") = {1}; Physical Point("tip") = {7};`;
const BRICKS = 'Transfinite Curve{:} = 4; Transfinite Surface{:}; Recombine Surface{:}; Transfinite Volume{1};';
const GAPS = 'Mesh.FirstNodeTag = 5000; Mesh.FirstElementTag = 300;';

/** The corners between which each further node lies, from VTK's definitions of its cells. */
const MIDDLES = {
  line3: '01',
  triangle6: '01 12 20',
  quad9: '01 12 23 30 0123',
  tetra10: '01 12 20 03 13 23',
  hexahedron27: '01 12 23 30 45 56 67 74 04 15 26 37 0347 1256 0145 2367 0123 4567 01234567',
};

function expectVtkOrder({ positions, cells }) {
  for (const [shape, nodes] of Object.entries(cells)) {
    const { corners, nodes: width } = SHAPES[shape];
    for (let first = 0; first < nodes.length; first += width) {
      for (const [k, parents] of (MIDDLES[shape]?.split(' ') ?? []).entries()) {
        const points = [...parents].map((corner) => pointAt(positions, nodes[first + Number(corner)]));
        const mean = [0, 1, 2].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
        expect(pointAt(positions, nodes[first + corners + k])).toEqual(mean.map((x) => expect.closeTo(x, 8)));
      }
    }
  }
}

function expectBox(bytes) {
  const surface = readSurface(bytes);
  expect(measure(surface).area).toBeCloseTo(22, 5);
  expect(measure(surface).volume).toBeCloseTo(6, 5);
  // Euler's formula for a closed, welded surface.
  expect(surface.positions.length / 3 - surface.triangles.length / 6).toBe(2);
}

function expectGroups({ positions, groups }) {
  const where = (holds) =>
    Uint32Array.from({ length: positions.length / 3 }, (_, node) => node).filter((node) =>
      holds(...pointAt(positions, node).map((x) => Math.round(1e9 * x) / 1e9)),
    );
  expect({ ...groups }).toEqual({
    body: where(() => true),
    again: where(() => true),
    'clamped end': where((x) => x === 0),
    'surface 77': where((x) => x === 0 || x === 1),
    edge: where((x, y) => x === 0 && y === 0),
    tip: where((x, y, z) => x === 1 && y === 2 && z === 3),
  });
}

const cellCounts = ({ cells }) =>
  Object.fromEntries(Object.entries(cells).map(([shape, nodes]) => [shape, nodes.length / SHAPES[shape].nodes]));

describe('a box in every format', () => {
  test.each([
    ['line2 tetra4 triangle3', 'Mesh 3;'],
    ['line3 tetra10 triangle6', 'Mesh.ElementOrder = 2; Mesh 3;'],
    ['hexahedron8 line2 quad4', `${BRICKS} Mesh 3;`],
    ['hexahedron27 line3 quad9', `${BRICKS} Mesh.ElementOrder = 2; Mesh 3;`],
    ['hexahedron27 line3 quad9', `${BRICKS} Mesh.ElementOrder = 2; Mesh.SecondOrderIncomplete = 1; Mesh 3;`],
    ['line2 tetra4 triangle3', 'Mesh.SaveParametric = 1; Mesh 3;'],
    ['line2 tetra4 triangle3', `${GAPS} Mesh 3;`],
  ])('%s (%#)', (shapes, script) => {
    const files = gmsh(`${BOX} ${script}`);
    for (const bytes of files) {
      const mesh = readMesh(bytes);
      expect(Object.keys(mesh.cells).sort().join(' ')).toBe(shapes);
      expect(cellCounts(mesh)).toEqual(cellCounts(readMesh(files[2])));
      expectVtkOrder(mesh);
      expectGroups(mesh);
      expectBox(bytes);
    }
  });

  test('in partitions', () => {
    for (const bytes of gmsh(`${BOX} Mesh 3; Mesh.PartitionCreateGhostCells = 1; PartitionMesh 3;`)) {
      expectBox(bytes);
      expect(readMesh(bytes).groups.body).toHaveLength(readMesh(bytes).positions.length / 3);
    }
  });

  test('as STL', () => {
    const settings = ['Mesh.Binary = 1;', 'Mesh.Binary = 0;', 'Mesh.StlOneSolidPerSurface = 1;'];
    const files = gmsh('SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 1, 2, 3}; Mesh 2;', settings, 'stl');
    for (const bytes of files) expectBox(bytes);
    expect(Object.keys(readMesh(files[2]).groups)).toHaveLength(6);
  });
});

test('second-order cells follow a curved surface', () => {
  const errors = [1, 2].map((order) => {
    const script = `SetFactory("OpenCASCADE"); Sphere(1) = {0, 0, 0, 1}; Mesh.MeshSizeMax = 0.4; Mesh.ElementOrder = ${order}; Mesh 3;`;
    return 1 - measure(readSurface(gmsh(script, [''])[0])).volume / ((4 * Math.PI) / 3);
  });
  expect(errors[0] / errors[1]).toBeCloseTo(4, 0);
});

test('the face between two volumes is left out, and a free plate is kept', () => {
  const script = `SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 1, 1, 1}; Box(2) = {1, 0, 0, 1, 1, 1}; Coherence;
    Rectangle(100) = {0, 0, 5, 1, 3}; Recombine Surface{100}; Mesh.MeshSizeMin = 0.5; Mesh 3;`;
  for (const bytes of gmsh(script)) expect(measure(readSurface(bytes)).area).toBeCloseTo(13, 9);
});

test('what is not read is named', () => {
  const prisms =
    'SetFactory("OpenCASCADE"); Rectangle(1) = {0, 0, 0, 1, 1}; Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; } Mesh 3;';
  for (const bytes of gmsh(prisms)) expect(() => readMesh(bytes)).toThrow('prisms');
  for (const bytes of gmsh(`${BOX} Mesh.ElementOrder = 3; Mesh 3;`)) expect(() => readMesh(bytes)).toThrow('-order 2');
  for (const bytes of gmsh(
    `${BOX} Mesh 3;`,
    ['1', '3', '4.0'].map((version) => `Mesh.MshFileVersion = ${version};`),
  )) {
    expect(() => readMesh(bytes)).toThrow('msh41');
  }
});
