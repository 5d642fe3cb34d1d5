import { JOINT, withLinesJoined } from './continued-lines.ts';
import { Draft, type Group } from './draft.ts';
import { checkLimit } from './limits.ts';
import type { MeshFile } from './mesh-file.ts';
import { EXPORT_AGAIN, quoted } from './place.ts';
import { triangulate } from './polygon.ts';
import { Scanner } from './scanner.ts';

const wordsOf = (text: string): Set<string> => new Set(text.split(' '));

const READ = wordsOf('v f fo l g o');
/** Statements on looks and on free-form curves, none of which adds a surface. */
const IGNORED = wordsOf(
  'vt vn vp vc p s mg mtllib usemtl maplib usemap bevel c_interp d_interp lod shadow_obj trace_obj ctech stech ' +
    'cstype deg bmat step curv curv2 parm trim hole scrv sp end con',
);

export const isObjStatement = (word: string): boolean => word.startsWith('#') || READ.has(word) || IGNORED.has(word);

const hasArgument = (text: Scanner): boolean => text.moreOnLine() && !text.sees('#');

/** Calls `visit` with each keyword, and then passes what is left of its statement. */
function forEachStatement(text: Scanner, visit: (keyword: string) => void): void {
  for (text.offset = 0; text.more(); text.skipLine()) {
    if (text.sees('#')) continue;
    visit(text.word().toLowerCase());
    while (hasArgument(text)) text.skipWord();
  }
}

function readVertex(text: Scanner, draft: Draft): void {
  checkLimit(draft.nodeCount + 1, 'nodes', text);
  for (let axis = 0; axis < 3; axis++) {
    if (!hasArgument(text)) throw text.error(`a vertex has ${axis} coordinates`, 'Give x, y and z');
    draft.addCoordinate(text.real(), text);
  }
}

/**
 * Returns the next `v`, `v/vt`, `v//vn` or `v/vt/vn`. A negative number counts back from the `seen` vertices above this
 * line.
 */
function readNode(text: Scanner, seen: number, total: number): number {
  const number = text.integer('/#');
  const node = number < 0 ? seen + number : number - 1;
  if (node < 0 || node >= total) {
    const known = number < 0 ? `${seen} come before this line` : `the file has ${total}, numbered from 1`;
    throw text.error(`there is no vertex ${number}: ${known}`, EXPORT_AGAIN);
  }
  if (text.sees('/')) text.skipWord();
  return node;
}

function addFace(nodes: readonly number[], groups: readonly Group[], text: Scanner, draft: Draft): void {
  if (nodes.length < 3) throw text.error(`a face has ${nodes.length} corners`, 'Give at least three');
  const triangles = nodes.length === 3 ? nodes : triangulate(nodes, draft.positions.values());
  if (!triangles) throw text.error('the outline of a face crosses itself', 'Export the mesh with triangles only');
  for (let k = 0; k < triangles.length; k += 3) draft.addCell('triangle3', triangles.slice(k, k + 3), groups, text);
}

export function readObj(bytes: Uint8Array): MeshFile {
  const text = new Scanner(withLinesJoined(bytes), bytes);
  const draft = new Draft();
  // Vertices first, since a face may name one that comes later.
  forEachStatement(text, (keyword) => {
    if (keyword === 'v') readVertex(text, draft);
    else if (keyword === 'surf') throw text.error('free-form surfaces are not read', 'Export the model as polygons');
    else if (!isObjStatement(keyword)) {
      throw text.error(`${quoted(keyword)} is not an OBJ statement`, 'Remove the line, or begin it with #');
    }
  });

  let seen = 0;
  const current: Record<'o' | 'g', Group[]> = { o: [], g: [] };
  let groups: Group[] = [];
  forEachStatement(text, (keyword) => {
    if (keyword === 'v') {
      seen++;
    } else if (keyword === 'f' || keyword === 'fo') {
      const nodes: number[] = [];
      while (hasArgument(text))
        checkLimit(nodes.push(readNode(text, seen, draft.nodeCount)), 'corners in one face', text);
      addFace(nodes, groups, text, draft);
    } else if (keyword === 'l') {
      for (let last = -1; hasArgument(text); ) {
        const node = readNode(text, seen, draft.nodeCount);
        if (last >= 0) draft.addCell('line2', [last, node], groups, text);
        last = node;
      }
    } else if (keyword === 'o' || keyword === 'g') {
      const line = text
        .restOfLine()
        .split(JOINT)
        .map((part) => part.trim())
        .filter(Boolean)
        .join(' ')
        .replace(/(^|\s)#.*/, '');
      const names = keyword === 'g' ? line.split(/\s+/) : [line.trim()];
      current[keyword] = names.filter(Boolean).map((name) => draft.group(name, text));
      groups = [...current.o, ...current.g];
    }
  });
  return draft.mesh();
}
