import { checkLimit, LARGEST_COORDINATE } from './limits.ts';
import { List } from './list.ts';
import type { CellShape, MeshFile } from './mesh-file.ts';
import { EXPORT_AGAIN, type Place } from './place.ts';
import { byShape } from './shapes.ts';

export type Group = List<Uint32Array>;

/** Collects a mesh as a reader meets it, within the limits. */
export class Draft {
  readonly positions: List<Float64Array> = new List(Float64Array);
  private readonly cells: Partial<Record<CellShape, List<Uint32Array>>> = {};
  private readonly groups = new Map<string, Group>();
  private cellCount = 0;
  private memberCount = 0;

  get nodeCount(): number {
    return this.positions.length / 3;
  }

  addCoordinate(value: number, place: Place): void {
    if (!(Math.abs(value) <= LARGEST_COORDINATE)) {
      throw place.error(`a coordinate is ${value}`, `Repair the geometry at this point. ${EXPORT_AGAIN}`);
    }
    this.positions.push(value);
  }

  group(name: string, place: Place): Group {
    const group = this.groups.get(name) ?? new List(Uint32Array);
    this.groups.set(name, group);
    checkLimit(this.groups.size, 'groups', place);
    return group;
  }

  addMembers(nodes: readonly number[], groups: readonly Group[], place: Place): void {
    this.memberCount += nodes.length * groups.length;
    checkLimit(this.memberCount, 'group members', place);
    for (const group of groups) for (const node of nodes) group.push(node);
  }

  addCell(shape: CellShape, nodes: readonly number[], groups: readonly Group[], place: Place): void {
    checkLimit(++this.cellCount, 'cells', place);
    const cells = this.cells[shape] ?? new List(Uint32Array);
    this.cells[shape] = cells;
    for (const node of nodes) cells.push(node);
    this.addMembers(nodes, groups, place);
  }

  /** Returns the mesh as it was read, so nodes may be unused, and may repeat in a group. */
  mesh(): MeshFile {
    return {
      positions: this.positions.values(),
      cells: Object.fromEntries(byShape(this.cells).map(([shape, list]) => [shape, list.values()])),
      groups: Object.fromEntries([...this.groups].map(([name, list]) => [name, list.values()])),
    };
  }
}
