import type { MeshFile } from '../mesh-file.ts';
import { COPY_AGAIN, quoted } from '../place.ts';
import type { Scanner } from '../scanner.ts';
import { byShape, SHAPES } from '../shapes.ts';
import { firstTwins } from '../twins.ts';
import { Assembly } from './assembly.ts';
import { readFormat, SAVE_AS_KNOWN } from './fields.ts';
import { sectionsOfVersion2 } from './version2.ts';
import { sectionsOfVersion4 } from './version4.ts';

function skipSection(file: Scanner, name: string): void {
  const opening = file.start;
  while (!file.accept(`$End${name}`)) {
    if (!file.more()) {
      file.start = opening;
      throw file.error(`the section ${quoted(`$${name}`)} never ends`, COPY_AGAIN);
    }
    file.skipLine();
  }
}

/** Format 2.2 writes a cell once for each physical group that it is in. */
function withoutRepeats(mesh: MeshFile): MeshFile {
  const cells = byShape(mesh.cells).map(([shape, nodes]) => {
    const width = SHAPES[shape].nodes;
    const twins = firstTwins(nodes.slice(), width);
    let kept = 0;
    for (let cell = 0; cell < twins.length; cell++) {
      if (twins[cell] === cell) nodes.copyWithin(width * kept++, width * cell, width * (cell + 1));
    }
    return [shape, nodes.subarray(0, width * kept)];
  });
  return { ...mesh, cells: Object.fromEntries(cells) };
}

export function readGmsh(file: Scanner): MeshFile {
  while (file.accept('$Comments')) skipSection(file, 'Comments');
  if (!file.accept('$MeshFormat')) throw file.error('the file does not begin with "$MeshFormat"', SAVE_AS_KNOWN);
  const { version, fields } = readFormat(file);
  file.expect('$EndMeshFormat');
  const assembly = new Assembly(file);
  const sections = (version === 2 ? sectionsOfVersion2 : sectionsOfVersion4)(file, fields, assembly);
  sections.set('physicalnames', () => assembly.readNames());
  while (file.more()) {
    if (!file.sees('$')) throw file.unexpected('a section such as "$Nodes"');
    const name = file.word().slice(1);
    const read = sections.get(name.toLowerCase());
    if (read) {
      read();
      file.expect(`$End${name}`);
    } else {
      skipSection(file, name);
    }
  }
  return version === 2 ? withoutRepeats(assembly.mesh()) : assembly.mesh();
}
