import type { MeshFile } from '../mesh-file.ts';
import { COPY_AGAIN, quoted } from '../place.ts';
import type { Scanner } from '../scanner.ts';
import { withoutRepeats } from '../twins.ts';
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
  // Format 2.2 writes a cell once for each physical group that it is in.
  return version === 2 ? withoutRepeats(assembly.mesh()) : assembly.mesh();
}
