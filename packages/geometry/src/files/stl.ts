import { Draft } from './draft.ts';
import { checkLimit } from './limits.ts';
import type { MeshFile } from './mesh-file.ts';
import { COPY_AGAIN, EXPORT_AGAIN } from './place.ts';
import { Scanner } from './scanner.ts';

const COUNT_OFFSET = 80;
const HEADER_SIZE = 84;
/** A normal and three corners in single precision, and two spare bytes. */
const FACET_SIZE = 50;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Tells whether the length fits the count of facets. This tells a binary STL, whose header may well begin with "solid".
 */
export function isBinaryStl(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_SIZE) return false;
  return bytes.length === HEADER_SIZE + FACET_SIZE * viewOf(bytes).getUint32(COUNT_OFFSET, true);
}

function facetCount(file: Scanner): number {
  const { bytes } = file;
  file.start = bytes.length;
  if (bytes.length < HEADER_SIZE) throw file.error('the file ends within the header of a binary STL', COPY_AGAIN);
  file.start = COUNT_OFFSET;
  const count = viewOf(bytes).getUint32(COUNT_OFFSET, true);
  const room = Math.floor((bytes.length - HEADER_SIZE) / FACET_SIZE);
  const problem = `read as a binary STL, the file declares ${count} triangles, but has room for ${room}`;
  if (room < count) throw file.error(problem, `${COPY_AGAIN}, as STL, OBJ or Gmsh`);
  // Some programs pad the file to a whole block.
  const padding = bytes.subarray(HEADER_SIZE + FACET_SIZE * count);
  if (room > count && padding.some((byte) => byte !== padding[0])) throw file.error(problem, EXPORT_AGAIN);
  checkLimit(count, 'triangles', file);
  return count;
}

export function readBinaryStl(bytes: Uint8Array): MeshFile {
  const [file, view, draft] = [new Scanner(bytes), viewOf(bytes), new Draft()];
  file.binary = true;
  const count = facetCount(file);
  draft.positions.reserve(9 * count);
  for (let facet = 0; facet < count; facet++) {
    for (let k = 3; k < 12; k++) {
      file.start = HEADER_SIZE + FACET_SIZE * facet + 4 * k;
      draft.addCoordinate(view.getFloat32(file.start, true), file);
    }
    draft.addCell('triangle3', [3 * facet, 3 * facet + 1, 3 * facet + 2], [], file);
  }
  return draft.mesh();
}

function readFacet(text: Scanner, draft: Draft): number[] {
  // The normal is not needed, and programs write all kinds of NaN there.
  text.accept('normal');
  for (let skipped = 0; !text.accept('outer'); skipped++) {
    if (skipped === 3) throw text.unexpected('"outer loop"');
    text.skipWord();
  }
  text.expect('loop');
  const first = draft.nodeCount;
  for (let corner = 0; corner < 3; corner++) {
    text.expect('vertex');
    for (let axis = 0; axis < 3; axis++) draft.addCoordinate(text.real(), text);
  }
  text.expect('endloop');
  text.expect('endfacet');
  return [first, first + 1, first + 2];
}

function acceptEnd(text: Scanner): boolean {
  if (!text.accept('end')) return text.accept('endsolid');
  text.expect('solid');
  return true;
}

export function readTextStl(text: Scanner): MeshFile {
  const draft = new Draft();
  while (text.more()) {
    text.expect('solid');
    const name = text.restOfLine();
    const groups = name ? [draft.group(name, text)] : [];
    if (text.accept('color')) text.skipLine();
    while (text.accept('facet')) draft.addCell('triangle3', readFacet(text, draft), groups, text);
    if (!acceptEnd(text)) throw text.unexpected('"facet" or "endsolid"');
    text.skipLine();
  }
  return draft.mesh();
}
