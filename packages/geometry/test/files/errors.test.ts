import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MeshFileError } from '../../src/files/mesh-file.ts';
import { readMesh, readSurface } from '../../src/files/read.ts';
import { SHAPES } from '../../src/files/shapes.ts';
import { binaryStl, bytesOf, FACETS, OBJ, SAMPLES, TEXT_SAMPLES, textStl } from './samples.ts';

const [GMSH2, GMSH4] = [TEXT_SAMPLES['Gmsh 2.2'], TEXT_SAMPLES['Gmsh 4.1']];

function declaring(count, size = 284) {
  const bytes = Buffer.alloc(size);
  bytes.set(binaryStl());
  bytes.writeUInt32LE(count, 80);
  return bytes;
}

test.each([
  [' \n', /^the file is empty/],
  ['ISO-10303-21;\nHEADER;', /STEP model. Mesh it first/],
  ['\nply\nformat ascii', /^line 2: no STL, OBJ or Gmsh file begins with "ply". Export/],
  ['solid a\nendsolid a', /has no faces/],
  [
    textStl().replace('endsolid tank\n', ''),
    /^line 29: the file ends where "facet" or "endsolid" should follow.*cut short/,
  ],
  [
    textStl().replace('2e+0', '2,5').replaceAll('\n', '\r\n'),
    /^line 5: expected a number, but found "2,5".*decimal point/,
  ],
  [textStl().replace('2e+0', 'NaN'), /^line 5: expected a number, but found "NaN"/],
  [textStl().replace('2e+0', '1e999'), /^line 5: a coordinate is Infinity/],
  [
    binaryStl(FACETS, 'solid tank'.padEnd(80)).subarray(0, 200),
    /^byte 80: .* declares 4 triangles, but has room for 2.*cut short/,
  ],
  [declaring(2), /^byte 80: .* declares 2 triangles, but has room for 4/],
  [declaring(2 ** 32 - 1), /declares 4294967295 triangles/],
  [binaryStl([FACETS[0], [[0, Number.NaN, 0]]]), /^byte 150: a coordinate is NaN/],
  [`${OBJ}f 1 2 5`, /^line 15: there is no vertex 5: the file has 4/],
  [`${OBJ}f 0 1 2`, /^line 15: there is no vertex 0.*numbered from 1/],
  [`${OBJ}f -5 1 2`, /^line 15: there is no vertex -5: 4 come before/],
  [`${OBJ}f 1 2\nf 1 2 3`, /^line 15: a face has 2 corners/],
  [`${OBJ}v 1 2\n3`, /^line 15: a vertex has 2 coordinates/],
  [`${OBJ}face 1 2 3`, /^line 15: "face" is not an OBJ statement/],
  [`${OBJ}surf 0 1 0 1 1 2 3 4`, /^line 15: free-form surfaces .* polygons/],
  ['v 0 0 0\nv 4 0 0\nv 0 2 0\nv 1 3 0\nv 2 2 0\nf 1 2 3 4 5', /^line 6: the outline of a face crosses itself/],
  ['v 0 0 0\nv 4 0 0\nl 1 2', /has no faces.*"-2" or "-3"/],
  [GMSH4.replace('4.1', '4'), /^line 2: Gmsh format "4" is not read.*msh41/],
  [GMSH2.replace('9 4 2 1', '9 6 2 1'), /^line 20: prisms and pyramids/],
  [GMSH2.replace('9 4 2 1', '9 29 2 1'), /^line 20: element type 29 .*"-order 2"/],
  [GMSH2.replace('40 0 0 3', '41 0 0 3'), /^line 20: an element names node 40/],
  [GMSH2.replace('40 0 0 3', '7 0 0 3'), /^line 15: node 7 is defined twice/],
  [GMSH2.replace('$Elements\n3', '$Elements\n2'), /^line 21: expected "\$EndElements"/],
  [GMSH4.replace('2 2 1 9', '2 3 1 9'), /declares 3 cells, but has 2/],
  [GMSH4.replace('$EndNodeData', ''), /the section "\$NodeData" never ends/],
  [SAMPLES['binary Gmsh 4.1'].subarray(0, 500), /^byte 49\d: the file ends within a section/],
  [GMSH2.replace('$Nodes\n5', '$Nodes\n9000000'), /^line 10: the rest of the file cannot hold the 9000000 nodes/],
  [
    GMSH2.replace('$Nodes\n5', '$Nodes\n99000000000'),
    /^line 10: 99,000,000,000 nodes are more than the limit of 10,000,000/,
  ],
  [GMSH4.replace('2 2 1 9', '2 10000001 1 9'), /10,000,001 cells are more than the limit/],
  [`${OBJ}f${' 1 2 3'.repeat(700)}`, /^line 15: 2,001 corners in one face are more than the limit/],
])('case %# is refused with its place and cause', (content, message) => {
  expect(() => readSurface(typeof content === 'string' ? bytesOf(content) : content)).toThrow(message);
});

test('a file above the limits is refused before it is read', () => {
  expect(() => readMesh(new Uint8Array(1_000_000_001))).toThrow('1,000,000,001 bytes are more than the limit');
  expect(() => readMesh(declaring(10_000_001, 84 + 50 * 10_000_001))).toThrow('10,000,001 triangles are more');
});

/** Returns the surface, if there is one. Anything but a sound mesh or a clear error fails the test. */
function readOrRefuse(bytes) {
  try {
    const { positions, cells, groups } = readMesh(bytes);
    const lists = [...Object.values(cells), ...Object.values(groups)];
    expect(positions.every(Number.isFinite)).toBe(true);
    expect(lists.every((nodes) => nodes.every((node) => 3 * node < positions.length))).toBe(true);
    expect(Object.entries(cells).every(([shape, nodes]) => nodes.length % SHAPES[shape].nodes === 0)).toBe(true);
    return readSurface(bytes);
  } catch (error) {
    if (!(error instanceof MeshFileError)) throw error;
    expect(error.message).toMatch(/^\P{C}{10,250}\. [A-Z]\P{C}+\.$/u);
    return undefined;
  }
}

describe.each(Object.entries(SAMPLES))('%s', (name, bytes) => {
  test('cut short anywhere, it is refused or whole', () => {
    const whole = readSurface(bytes);
    for (let size = 0; size < bytes.length; size++) {
      const surface = readOrRefuse(bytes.subarray(0, size));
      // An OBJ file does not mark its end.
      if (surface && name !== 'OBJ') expect(surface).toEqual(whole);
    }
  });

  test('altered, it gives a mesh or a clear error', () => {
    const words = [
      '-1',
      '0',
      '9',
      '4294967296',
      '1e308',
      '1e-320',
      ' ',
      '\n',
      '\\\n',
      '/',
      '$',
      '$Nodes\n',
      'f 1 2 3 4 2 ',
    ];
    const insert = fc.oneof(fc.uint8Array({ maxLength: 8 }), fc.constantFrom(...words).map(bytesOf));
    const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.option(fc.nat(12), { freq: 2 }), insert);
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const altered = [...bytes];
      for (const [at, cut, inserted] of edits) altered.splice(at, cut ?? inserted.length, ...inserted);
      readOrRefuse(Uint8Array.from(altered));
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});
