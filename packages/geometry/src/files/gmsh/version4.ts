import type { Group } from '../draft.ts';
import { checkLimit } from '../limits.ts';
import { EXPORT_AGAIN } from '../place.ts';
import type { Scanner } from '../scanner.ts';
import type { Assembly } from './assembly.ts';
import { elementType } from './element-types.ts';
import { checkedCount, type Fields } from './fields.ts';

/** A point, curve, surface or volume. A `cut` lies between two partitions, and is no part of the model. */
type Entity = readonly Group[] | 'cut';

/** Returns the readers of format 4.1, by the name of their section in lower case. */
export function sectionsOfVersion4(file: Scanner, fields: Fields, assembly: Assembly): Map<string, () => void> {
  const { int, size, real } = fields;
  const entities = new Map<string, Entity>();

  function skipList(width = 1): void {
    for (let left = width * checkedCount(size(), file); left > 0; left--) int();
  }

  function readEntity(dimension: number, partitioned: boolean): void {
    const key = `${dimension} ${int()}`;
    const [parentDimension] = partitioned ? [int(), int(), skipList()] : [dimension];
    // The bounds are skipped. They are infinite for an entity without nodes.
    for (let k = dimension === 0 ? 3 : 6; k > 0; k--) file.binary ? real() : file.word();
    const tags = Array.from({ length: checkedCount(size(), file, 'groups') }, int);
    if (dimension > 0) skipList();
    entities.set(key, parentDimension === dimension ? tags.map((tag) => assembly.group(dimension, tag)) : 'cut');
    checkLimit(entities.size, 'entities', file);
  }

  function readEntities(partitioned: boolean): void {
    fields.begin();
    if (partitioned) {
      size();
      skipList(2);
    }
    const counts = Array.from({ length: 4 }, () => checkedCount(size(), file, 'entities'));
    for (const [dimension, count] of counts.entries())
      for (let k = 0; k < count; k++) readEntity(dimension, partitioned);
  }

  /** Reads the blocks of a section, each of which returns its count, and checks their sum. */
  function readBlocks(what: 'nodes' | 'cells', readBlock: () => number): void {
    fields.begin();
    const [blocks, declared] = [checkedCount(size(), file), checkedCount(size(), file, what)];
    if (what === 'nodes') assembly.expectNodes(declared);
    // The lowest and the highest tag.
    size();
    size();
    let found = 0;
    for (let block = 0; block < blocks; block++) found += readBlock();
    if (found !== declared)
      throw file.error(`the section declares ${declared} ${what}, but has ${found}`, EXPORT_AGAIN);
  }

  function readNodeBlock(): number {
    const [dimension, , parametric, count] = [int(), int(), int(), checkedCount(size(), file, 'nodes')];
    for (let node = 0; node < count; node++) assembly.tagNode(size(), node);
    for (let node = 0; node < count; node++) {
      assembly.readPosition(real);
      if (parametric) for (let k = 0; k < dimension; k++) real();
    }
    return count;
  }

  function readElementBlock(): number {
    const entity = entities.get(`${int()} ${int()}`) ?? [];
    const [type, count] = [elementType(int(), file), checkedCount(size(), file, 'cells')];
    for (let element = 0; element < count; element++) {
      size();
      const nodes = assembly.readNodesOf(type, size);
      if (entity !== 'cut') assembly.addElement(type, nodes, entity);
    }
    return count;
  }

  return new Map([
    ['entities', (): void => readEntities(false)],
    ['partitionedentities', (): void => readEntities(true)],
    ['nodes', (): void => readBlocks('nodes', readNodeBlock)],
    ['elements', (): void => readBlocks('cells', readElementBlock)],
  ]);
}
