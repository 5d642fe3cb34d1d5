import { EXPORT_AGAIN } from '../place.ts';
import type { Scanner } from '../scanner.ts';
import type { Assembly } from './assembly.ts';
import { type ElementType, elementType } from './element-types.ts';
import { checkedCount, type Fields } from './fields.ts';

/** Returns the readers of format 2.2, by the name of their section in lower case. */
export function sectionsOfVersion2(file: Scanner, fields: Fields, assembly: Assembly): Map<string, () => void> {
  const { int, real } = fields;

  function readNodes(parametric: boolean): void {
    const count = file.integer();
    assembly.expectNodes(count);
    fields.begin();
    for (let node = 0; node < count; node++) {
      assembly.tagNode(int());
      assembly.readPosition(real);
      if (!parametric) continue;
      const [dimension] = [int(), int()];
      if (dimension === 1 || dimension === 2) for (let k = 0; k < dimension; k++) real();
    }
  }

  function readElement(type: ElementType, tagCount: number): void {
    const physical = checkedCount(tagCount, file) > 0 ? int() : 0;
    for (let k = 1; k < tagCount; k++) int();
    const groups = physical === 0 ? [] : [assembly.group(type.dimension, physical)];
    assembly.addElement(type, assembly.readNodesOf(type, int), groups);
  }

  /** Binary elements come in runs of one type. Returns the length of the run. */
  function readRun(left: number): number {
    const [type, count, tagCount] = [elementType(int(), file), int(), int()];
    if (count < 1 || count > left) throw file.error(`a block has ${count} elements, of ${left} left`, EXPORT_AGAIN);
    for (let element = 0; element < count; element++) {
      int();
      readElement(type, tagCount);
    }
    return count;
  }

  function readLine(): number {
    int();
    readElement(elementType(int(), file), int());
    return 1;
  }

  function readElements(): void {
    let left = checkedCount(file.integer(), file, 'cells');
    fields.begin();
    while (left > 0) left -= file.binary ? readRun(left) : readLine();
  }

  return new Map([
    ['nodes', (): void => readNodes(false)],
    ['parametricnodes', (): void => readNodes(true)],
    ['elements', readElements],
  ]);
}
