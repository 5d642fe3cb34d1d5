import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readMesh, readSurface } from '../../src/files/read.ts';
import { binaryStl, bytesOf, CORNERS, FACETS, measure, OBJ, SAMPLES, TEXT_SAMPLES, textStl } from './samples.ts';

function expectTetrahedron(bytes) {
  const surface = readSurface(bytes);
  expect([surface.positions.length, surface.triangles.length]).toEqual([12, 12]);
  expect(measure(surface).volume).toBeCloseTo(1, 6);
  expect(measure(surface).area).toBeCloseTo(9, 6);
}

const groupsOf = (bytes) =>
  Object.fromEntries(Object.entries(readMesh(bytes).groups).map(([name, nodes]) => [name, [...nodes]]));

test.each(Object.entries(SAMPLES))('%s, from the middle of a larger buffer, which is left alone', (_, bytes) => {
  const larger = Uint8Array.of(1, ...bytes, 1);
  expectTetrahedron(larger.subarray(1, -1));
  expect(larger).toEqual(Uint8Array.of(1, ...bytes, 1));
});

describe.each(Object.entries(TEXT_SAMPLES))('%s', (_, text) => {
  const wide = (content) => Buffer.from(content, 'utf16le');
  test.each([
    ['a byte-order mark', bytesOf(`\ufeff${text}`)],
    ['UTF-16', wide(`\ufeff${text}`)],
    ['big-endian UTF-16', wide(`\ufeff${text}`).swap16()],
    ['UTF-16 without its mark', wide(text)],
    ['CRLF', bytesOf(text.replaceAll('\n', '\r\n'))],
    ['CR', bytesOf(text.replaceAll('\n', '\r'))],
    ['upper case', bytesOf(text.toUpperCase())],
    ['tabs and empty lines', bytesOf(`\n${text.replaceAll(' ', '\t').replaceAll('\n', ' \n\n')}`)],
    ['no last line end', bytesOf(text.trim())],
    ['padding', bytesOf(`${text}\x1a\0\0\0`)],
  ])('with %s', (_, bytes) => expectTetrahedron(bytes));
});

test('numbers are read to the last bit, however they are written', () => {
  const property = fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), fc.nat(20), (value, digits) => {
    for (const word of [value.toExponential(digits), value.toFixed(digits), String(value)]) {
      expect(readMesh(bytesOf(`v ${word} 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3`)).positions[0]).toBe(Number(word));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect([...readMesh(bytesOf('v +.5 1.D-2 -2E+001\nv 0 1 0\nl 1 2')).positions]).toEqual([0.5, 0.01, -20, 0, 1, 0]);
});

describe('STL', () => {
  test.each(['solid tank\nfacet normal', '$MeshFormat', '\xff\xfes\0o\0l\0', '// made by a script'])(
    'a binary header may begin %j',
    (header) => {
      expectTetrahedron(binaryStl(FACETS, header.padEnd(80)));
    },
  );

  test('a binary file may be padded', () => {
    expectTetrahedron(Buffer.concat([binaryStl(FACETS, 'solid'), bytesOf('\r\n')]));
    expectTetrahedron(Buffer.concat([binaryStl(), Buffer.alloc(228)]));
  });

  test('several solids are welded, and each is a group', () => {
    const bytes = Buffer.from(textStl(FACETS.slice(0, 1), 'Böden 1') + textStl(FACETS.slice(1), '__proto__'), 'latin1');
    expectTetrahedron(bytes);
    expect(Object.entries(groupsOf(bytes))).toEqual([
      ['Böden 1', [0, 1, 2]],
      ['__proto__', [0, 1, 2, 3]],
    ]);
    expect(readMesh(bytes).groups.constructor).toBeUndefined();
  });

  test('normals are ignored', () =>
    expectTetrahedron(bytesOf(textStl().replaceAll('normal 0 0', 'normal -1.#IND nan'))));

  test('copies of a vertex that differ by rounding are welded, wherever they lie', () => {
    for (let shift = 0; shift < 4e-5; shift += 2e-7) {
      const facets = FACETS.map((facet, k) => facet.map((corner) => corner.map((x) => x + shift + 1e-7 * k)));
      expect(readMesh(bytesOf(textStl(facets))).positions).toHaveLength(12);
    }
  });

  test('a facet with a repeated corner is dropped', () => {
    expectTetrahedron(binaryStl([...FACETS, [CORNERS[0], CORNERS[0], [5, 5, 5]]]));
  });

  test('a facet listed twice is one cell, but closes both solids of a surface', () => {
    const bytes = binaryStl([...FACETS, ...FACETS.map((facet) => facet.map(([x, y, z]) => [x, y, -z]))]);
    expect(readMesh(bytes).cells.triangle3).toHaveLength(3 * 7);
    expect(readSurface(bytes).triangles).toHaveLength(3 * 8);
  });

  test('a far facet does not weld the others together', () => {
    const far = FACETS[0].map(([x, y]) => [x, y, 1e12]);
    expect(readSurface(binaryStl([...FACETS, far])).triangles).toHaveLength(15);
  });
});

describe('OBJ', () => {
  const OUTLINES = {
    'a square': [1, '0 0,1 0,1 1,0 1'],
    'a dart': [1, '0 0,2 1,0 2,1 1'],
    'a triangle with a corner on its side': [1, '0 0,1 0,2 0,1 1'],
    'a U': [5, '0 0,3 0,3 2,2 2,2 1,1 1,1 2,0 2'],
    'a square with corners on its sides': [4, '0 0,1 0,2 0,2 1,2 2,1 2,0 2,0 1'],
  };

  test.each(Object.entries(OUTLINES))(
    '%s keeps its area, winding and corners, from any corner and in any plane',
    (_, [area, outline]) => {
      const corners = outline.split(',').map((pair) => [...pair.split(' '), 7]);
      for (const [first] of corners.entries()) {
        for (const axis of [0, 1, 2]) {
          for (const sense of [1, -1]) {
            const vertices = corners.map(
              (corner) => `v ${[2, 3, 4].map((k) => corner[(k + 3 - axis) % 3]).join(' ')}\n`,
            );
            const face = corners.map((_, k) => 1 + ((first + corners.length + sense * k) % corners.length));
            const surface = readSurface(bytesOf(`${vertices.join('')}f ${face.join(' ')}`));
            expect(surface.triangles).toHaveLength(3 * (corners.length - 2));
            expect(measure(surface).area).toBe(area);
            expect(measure(surface).vector[axis]).toBe(sense * area);
          }
        }
      }
    },
  );

  test('a face may run round a hole', () => {
    const text = 'v 0 0 0,v 3 0 0,v 3 3 0,v 0 3 0,v 1 1 0,v 1 2 0,v 2 2 0,v 2 1 0,f 1 2 3 4 1 5 6 7 8 5';
    expect(measure(readSurface(bytesOf(text.replaceAll(',', '\n')))).area).toBe(8);
  });

  test('negative indices count back from their own line', () => {
    const text = FACETS.map((facet) => `${facet.map((corner) => `v ${corner.join(' ')}\n`).join('')}f -3 -2 -1\n`);
    expectTetrahedron(bytesOf(text.join('')));
  });

  test('colours, comments, continued lines, and vertices that come later', () => {
    const text = OBJ.replace('f 1 3 2\n', '').replace('v 0 2 0', 'v 0 2 \\\r\n 0 0.5 0.5 0.5 # green');
    expectTetrahedron(bytesOf(`# from C:\\\nf 1 3 \\\n2# floor\n${text}`));
  });

  test('objects and groups name their nodes, and polylines are lines', () => {
    const bytes = bytesOf(`${OBJ}o rim of it\ng a b # two\nl 1 2 3\ng\nl 3 4`);
    expect(groupsOf(bytes)).toEqual({ tank: [0, 1, 2, 3], 'rim of it': [0, 1, 2, 3], a: [0, 1, 2], b: [0, 1, 2] });
    expect([...readMesh(bytes).cells.line2]).toEqual([0, 1, 1, 2, 2, 3]);
  });
});

test.each(Object.keys(SAMPLES).filter((name) => name.includes('Gmsh')))(
  '%s gives each cell once, and its groups',
  (name) => {
    const { positions, cells } = readMesh(SAMPLES[name]);
    expect([...positions]).toEqual(CORNERS.flat());
    expect(cells).toEqual({ triangle3: Uint32Array.of(0, 1, 2), tetra4: Uint32Array.of(0, 1, 2, 3) });
    expect(groupsOf(SAMPLES[name])).toEqual({ 'floor plate': [0, 1, 2], tank: [0, 1, 2, 3], 'volume 5': [0, 1, 2, 3] });
  },
);
