import type { Surface } from '../surface.ts';
import { surfaceOf } from './boundary.ts';
import { compactMesh } from './compact.ts';
import { looksBinary, narrowed } from './encoding.ts';
import { readGmsh } from './gmsh/read.ts';
import { checkLimit } from './limits.ts';
import type { MeshFile } from './mesh-file.ts';
import { isObjStatement, readObj } from './obj.ts';
import { COPY_AGAIN, quoted, WHOLE_FILE } from './place.ts';
import { Scanner } from './scanner.ts';
import { byShape, SHAPES } from './shapes.ts';
import { isBinaryStl, readBinaryStl, readTextStl } from './stl.ts';
import { describeStrayCells } from './stray.ts';
import { withoutRepeats } from './twins.ts';
import { roundingOf, weld, weldedCells } from './weld.ts';

const EXPORT_AS_KNOWN = 'Export the mesh as STL, OBJ or Gmsh';
const REMOVE_LINES =
  'Water cannot meet a line: give it faces, or remove it. In Gmsh, leave it out of the physical groups';
const SAVE_SURFACES =
  'Export it with faces. Gmsh needs "-2" or "-3", and once any physical group is defined it saves only what is in one';

/** Files that are often taken for a mesh, by their first word. */
const OTHER_FILES: readonly [start: string, what: string, remedy: string][] = [
  ['ISO-10303', 'a STEP model', 'Mesh it first, as with "gmsh -2 model.step"'],
  ['//', 'a script', 'If it is for Gmsh, mesh it first, as with "gmsh -2 model.geo"'],
  ['PK\x03\x04', 'a ZIP archive, such as 3MF', 'Unpack it, or export the mesh as STL, OBJ or Gmsh'],
  ['\x1f\x8b', 'compressed with gzip', 'Unpack it first'],
];

/** STL and OBJ repeat a vertex for each face or patch that meets there. */
function welded({ positions, cells, groups, groupCells = {} }: MeshFile): MeshFile {
  const none = new Uint32Array();
  const target = weld(positions, roundingOf(positions, cells.triangle3 ?? none));
  const joined = ({ line2 = none, triangle3 = none }: MeshFile['cells']): MeshFile['cells'] => ({
    line2: weldedCells(line2, 2, target),
    triangle3: weldedCells(triangle3, 3, target),
  });
  for (const nodes of Object.values(groups)) for (let k = 0; k < nodes.length; k++) nodes[k] = target[nodes[k]];
  return {
    positions,
    cells: joined(cells),
    groups,
    groupCells: Object.fromEntries(Object.entries(groupCells).map(([name, own]) => [name, joined(own)])),
  };
}

function readAnyFormat(bytes: Uint8Array): MeshFile {
  checkLimit(bytes.length, 'bytes', WHOLE_FILE);
  if (isBinaryStl(bytes)) return welded(readBinaryStl(bytes));
  const text = new Scanner(narrowed(bytes));
  const first = text.word();
  text.offset = 0;
  if (first === '') throw WHOLE_FILE.error('the file is empty', COPY_AGAIN);
  if (/^\$(MeshFormat|Comments|NOD)$/i.test(first)) return readGmsh(text);
  const other = OTHER_FILES.find(([start]) => first.startsWith(start));
  if (other) throw WHOLE_FILE.error(`the file is ${other[1]}`, other[2]);
  if (looksBinary(text.bytes)) return welded(readBinaryStl(bytes));
  if (first.toLowerCase() === 'solid') return welded(readTextStl(text));
  if (isObjStatement(first.toLowerCase().replace(/\\$/, ''))) return welded(readObj(text.bytes));
  throw text.error(`no STL, OBJ or Gmsh file begins with ${quoted(first)}`, EXPORT_AS_KNOWN);
}

/**
 * Reads the nodes, cells and groups of an STL, OBJ or Gmsh file, whose format is told from its content. Throws
 * `MeshFileError`.
 */
export function readMesh(bytes: Uint8Array): MeshFile {
  const mesh = compactMesh(withoutRepeats(readAnyFormat(bytes)));
  if (mesh.positions.length === 0) throw WHOLE_FILE.error('the file has no faces or other cells', SAVE_SURFACES);
  return mesh;
}

/**
 * Reads the faces of an STL, OBJ or Gmsh file as flat triangles. A volume mesh gives its boundary. Throws
 * `MeshFileError`.
 */
export function readSurface(bytes: Uint8Array): Surface {
  return facesOf(readAnyFormat(bytes));
}

/** Reads the boundary of a volume. Beside volume cells a free sheet encloses nothing, so it is refused. */
export function readEnclosure(bytes: Uint8Array): Surface {
  const mesh = readAnyFormat(bytes);
  const stray = byShape(mesh.cells).some(([shape]) => SHAPES[shape].faces) && describeStrayCells(mesh, 3);
  if (stray) throw WHOLE_FILE.error(`the file has ${stray}`, 'Only a volume can be filled: remove those cells');
  return facesOf(mesh);
}

/** A facet that two touching solids both list stays twice, so that each of them is closed. */
function facesOf(mesh: MeshFile): Surface {
  const surface = surfaceOf(mesh);
  if (surface.triangles.length === 0) throw WHOLE_FILE.error('the file has no faces', SAVE_SURFACES);
  const stray = describeStrayCells(mesh, 2);
  if (stray) throw WHOLE_FILE.error(`the file has ${stray}`, REMOVE_LINES);
  return surface;
}
