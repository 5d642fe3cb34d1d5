import { add, cross, dot, length, pointAt, subtract } from '../../src/vector.ts';

export const bytesOf = (text) => new TextEncoder().encode(text);

/** A tetrahedron of volume 1, wound outwards. */
export const CORNERS = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 2, 0],
  [0, 0, 3],
];
const FACES = [
  [0, 2, 1],
  [0, 1, 3],
  [1, 2, 3],
  [0, 3, 2],
];
export const FACETS = FACES.map((face) => face.map((corner) => CORNERS[corner]));

export function textStl(facets = FACETS, name = 'tank') {
  const lines = facets.flatMap((facet) => [
    'facet normal 0 0 0',
    ' outer loop',
    ...facet.map((corner) => `  vertex ${corner.map((x) => x.toExponential()).join(' ')}`),
    ' endloop',
    'endfacet',
  ]);
  return `solid ${name}\n${lines.join('\n')}\nendsolid ${name}\n`;
}

export function binaryStl(facets = FACETS, header = '') {
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.write(header, 'latin1');
  bytes.writeUInt32LE(facets.length, 80);
  for (const [facet, corners] of facets.entries()) {
    for (const [k, x] of corners.flat().entries()) bytes.writeFloatLE(x, 96 + 50 * facet + 4 * k);
  }
  return bytes;
}

export const OBJ = `# a tetrahedron
mtllib tank.mtl
o tank
v 0 0 0
v 1.0 0 0
v 0 2 0
v 0 0 3e0
vt 0 0
vn 0 0 1
usemtl steel
f 1 3 2
f 1/1 2/1 4/1
f 2//1 3//1 4//1
f -4/1/1 -1/1/1 -2/1/1
`;

/**
 * A Gmsh file from its lines: a string is text, and an array is data, whose first entry gives the type of each number
 * that follows (int, size_t or double).
 */
function gmshFile(version, lines, encoding) {
  const format = [
    '$MeshFormat',
    `${version} ${encoding === 'text' ? 0 : 1} 8`,
    ...(encoding === 'text' ? [] : [['i', 1]]),
    '$EndMeshFormat',
  ];
  const write = (type, value) => {
    const bytes = Buffer.alloc(type === 'i' ? 4 : 8);
    if (type === 'i') bytes.writeInt32LE(value);
    else if (type === 's') bytes.writeBigUInt64LE(BigInt(value));
    else bytes.writeDoubleLE(value);
    return encoding === 'big-endian' ? bytes.reverse() : bytes;
  };
  return Buffer.concat(
    [...format, ...lines].flatMap((line, k, all) => {
      if (typeof line === 'string')
        return [Buffer.from(`${encoding !== 'text' && Array.isArray(all[k - 1]) ? '\n' : ''}${line}\n`)];
      const [types, ...values] = line;
      return encoding === 'text'
        ? [Buffer.from(`${values.join(' ')}\n`)]
        : values.map((value, at) => write(types[at], value));
    }),
  );
}

const NAMES = ['$PhysicalNames', '2', '2 1 "floor plate"', '3 1 "tank"', '$EndPhysicalNames'];
const TAGS = [7, 3, 2_000_000_000, 40];

/** The tetrahedron and its floor, with gaps in the numbering, an unused node, and the volume in two groups. */
export function gmsh22(encoding = 'text') {
  const element = (type, physical, nodes) => [
    'i'.repeat(12),
    ...(encoding === 'text' ? [9, type, 2] : [type, 1, 2, 9]),
    physical,
    1,
    ...nodes,
  ];
  return gmshFile(
    '2.2',
    [
      ...NAMES,
      ...[
        '$Nodes',
        '5',
        ['iddd', 1, 9, 9, 9],
        ...CORNERS.map((corner, k) => ['iddd', TAGS[k], ...corner]),
        '$EndNodes',
      ],
      ...['$Elements', '3', element(2, 1, TAGS.slice(0, 3)), element(4, 1, TAGS), element(4, 5, TAGS), '$EndElements'],
    ],
    encoding,
  );
}

export const gmsh41 = (encoding = 'text') =>
  gmshFile(
    '4.1',
    [
      ...NAMES,
      ...['$Entities', ['ssss', 0, 0, 1, 1], ['iddddddsis', 1, 0, 0, 0, 1, 2, 0, 1, 1, 0]],
      ...[['iddddddsiisi', 1, 0, 0, 0, 1, 2, 3, 2, 1, 5, 1, 1], '$EndEntities'],
      ...['$Nodes', ['ssss', 1, 5, 1, TAGS[2]], ['iiis', 3, 1, 0, 5], ['sssss', 1, ...TAGS], ['ddd', 9, 9, 9]],
      ...[...CORNERS.map((corner) => ['ddd', ...corner]), '$EndNodes'],
      ...['$Elements', ['ssss', 2, 2, 1, 9], ['iiis', 2, 1, 2, 1], ['ssss', 1, ...TAGS.slice(0, 3)]],
      ...[['iiis', 3, 1, 4, 1], ['sssss', 9, ...TAGS], '$EndElements'],
      ...['$NodeData', '1', '"pressure"', '$EndNodeData'],
    ],
    encoding,
  );

export const TEXT_SAMPLES = { STL: textStl(), OBJ, 'Gmsh 2.2': gmsh22().toString(), 'Gmsh 4.1': gmsh41().toString() };

export const SAMPLES = {
  ...Object.fromEntries(Object.entries(TEXT_SAMPLES).map(([name, text]) => [name, bytesOf(text)])),
  'binary STL': binaryStl(),
  'binary Gmsh 2.2': gmsh22('little-endian'),
  'binary Gmsh 4.1': gmsh41('little-endian'),
  'big-endian Gmsh 2.2': gmsh22('big-endian'),
  'big-endian Gmsh 4.1': gmsh41('big-endian'),
};

/** The area, the sum of the area vectors, and the volume that the winding encloses. */
export function measure({ positions, triangles }) {
  let [area, vector, volume] = [0, [0, 0, 0], 0];
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[k + corner]));
    const normal = cross(subtract(b, a), subtract(c, a)).map((x) => x / 2);
    [area, vector, volume] = [area + length(normal), add(vector, normal), volume + dot(a, normal) / 3];
  }
  return { area, vector, volume };
}
