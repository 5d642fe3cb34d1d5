import { Draft, type Group } from '../draft.ts';
import { checkLimit } from '../limits.ts';
import type { MeshFile } from '../mesh-file.ts';
import { EXPORT_AGAIN } from '../place.ts';
import type { Scanner } from '../scanner.ts';
import { HEXAHEDRON_FACES, SHAPES } from '../shapes.ts';
import type { ElementType } from './element-types.ts';
import { checkedCount } from './fields.ts';

const DIMENSIONS = ['point', 'curve', 'surface', 'volume'];

/** A negative tag only turns the cells over. */
const groupKey = (dimension: number, tag: number): string => `${DIMENSIONS[dimension]} ${Math.abs(tag)}`;

/** What both Gmsh formats share: node tags, physical groups and elements. */
export class Assembly {
  private readonly draft = new Draft();
  private readonly file: Scanner;
  private readonly names = new Map<string, string>();
  /** By tag, each node's index plus one: in an array while the gaps are modest, and in a map beyond. */
  private lowTags = new Uint32Array(0);
  private readonly highTags = new Map<number, number>();
  private readonly centres = new Map<string, number>();

  constructor(file: Scanner) {
    this.file = file;
  }

  readNames(): void {
    const { file } = this;
    for (let left = checkedCount(file.integer(), file, 'groups'); left > 0; left--) {
      const key = groupKey(file.integer(), file.integer());
      const name = file.restOfLine().replace(/^"(.*)"$/, '$1');
      if (name) checkLimit(this.names.set(key, name).size, 'groups', file);
    }
  }

  /** Until the end a group goes by its number, since its name may come later in the file. */
  group(dimension: number, tag: number): Group {
    return this.draft.group(groupKey(dimension, tag), this.file);
  }

  expectNodes(count: number): void {
    checkLimit(this.draft.nodeCount + checkedCount(count, this.file, 'nodes'), 'nodes', this.file);
    if (this.draft.nodeCount === 0) this.lowTags = new Uint32Array(2 * count + 1);
  }

  /** Gives a tag to the node that comes `ahead` nodes after the next. */
  tagNode(tag: number, ahead = 0): void {
    if (this.indexOf(tag) >= 0) throw this.file.error(`node ${tag} is defined twice`, EXPORT_AGAIN);
    const number = this.draft.nodeCount + ahead + 1;
    checkLimit(number, 'nodes', this.file);
    if (tag >= 0 && tag < this.lowTags.length) this.lowTags[tag] = number;
    else this.highTags.set(tag, number);
  }

  readPosition(real: () => number): void {
    for (let axis = 0; axis < 3; axis++) this.draft.addCoordinate(real(), this.file);
  }

  readNodesOf({ order }: ElementType, nextTag: () => number): number[] {
    const nodes = order.map(() => {
      const tag = nextTag();
      const node = this.indexOf(tag);
      if (node < 0) throw this.file.error(`an element names node ${tag}, which is not defined above`, EXPORT_AGAIN);
      return node;
    });
    return order.map((place) => nodes[place]);
  }

  addElement({ shape }: ElementType, nodes: number[], groups: readonly Group[]): void {
    if (!shape) {
      this.draft.addPoint(nodes[0], groups, this.file);
      return;
    }
    if (nodes.length < SHAPES[shape].nodes) this.complete(nodes);
    this.draft.addCell(shape, nodes, groups, this.file);
  }

  mesh(): MeshFile {
    this.draft.renameGroups(this.names, this.file);
    return this.draft.mesh();
  }

  private indexOf(tag: number): number {
    return (this.lowTags[tag] ?? this.highTags.get(tag) ?? 0) - 1;
  }

  /** Adds the centres that an 8-node quadrangle or a 20-node hexahedron lacks, where its own shape functions put them. */
  private complete(nodes: number[]): void {
    if (nodes.length === 8) {
      nodes.push(this.centre(nodes, 4));
      return;
    }
    const centre = this.centre(nodes, 8);
    for (const face of HEXAHEDRON_FACES) {
      const outline = face.slice(0, 8).map((k) => nodes[k]);
      nodes.push(this.centre(outline, 4));
    }
    nodes.push(centre);
  }

  /** Cells with the same corners share their centre. */
  private centre(nodes: readonly number[], corners: 4 | 8): number {
    const key = nodes.slice(0, corners).sort().join();
    const known = this.centres.get(key);
    if (known !== undefined) return known;
    const { positions, nodeCount } = this.draft;
    checkLimit(nodeCount + 1, 'nodes', this.file);
    const weight = (k: number): number => (k < corners ? -1 / 4 : 2 / corners);
    for (let axis = 0; axis < 3; axis++) {
      positions.push(nodes.reduce((sum, node, k) => sum + weight(k) * positions.at(3 * node + axis), 0));
    }
    this.centres.set(key, nodeCount);
    return nodeCount;
  }
}
