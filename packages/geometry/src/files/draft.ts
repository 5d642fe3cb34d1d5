import { checkLimit, LARGEST_COORDINATE } from './limits.ts';
import { List } from './list.ts';
import type { CellShape, MeshFile } from './mesh-file.ts';
import { EXPORT_AGAIN, type Place } from './place.ts';
import { byShape } from './shapes.ts';

type CellLists = Partial<Record<CellShape, List<Uint32Array>>>;

/** A group holds cells, and the nodes of point elements. */
export interface Group {
  readonly cells: CellLists;
  readonly points: List<Uint32Array>;
}

function append(lists: CellLists, shape: CellShape, nodes: Iterable<number>): void {
  const list = lists[shape] ?? new List(Uint32Array);
  lists[shape] = list;
  for (const node of nodes) list.push(node);
}

const valuesOf = (lists: CellLists): MeshFile['cells'] =>
  Object.fromEntries(byShape(lists).map(([shape, list]) => [shape, list.values()]));

function nodesOf({ cells, points }: Group): Uint32Array {
  const nodes = new List(Uint32Array);
  for (const list of [points, ...Object.values(cells)]) for (const node of list.values()) nodes.push(node);
  return nodes.values();
}

/** Collects a mesh as a reader meets it, within the limits. */
export class Draft {
  readonly positions: List<Float64Array> = new List(Float64Array);
  private readonly cells: CellLists = {};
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
    const group = this.groups.get(name) ?? { cells: {}, points: new List(Uint32Array) };
    this.groups.set(name, group);
    checkLimit(this.groups.size, 'groups', place);
    return group;
  }

  /** Gives each group its name in `names`, if it has one there. Groups of one name are joined. */
  renameGroups(names: ReadonlyMap<string, string>, place: Place): void {
    const old = [...this.groups];
    this.groups.clear();
    for (const [key, { cells, points }] of old) {
      const group = this.group(names.get(key) ?? key, place);
      for (const node of points.values()) group.points.push(node);
      for (const [shape, list] of byShape(cells)) append(group.cells, shape, list.values());
    }
  }

  private countMembers(count: number, place: Place): void {
    this.memberCount += count;
    checkLimit(this.memberCount, 'group members', place);
  }

  addPoint(node: number, groups: readonly Group[], place: Place): void {
    this.countMembers(groups.length, place);
    for (const { points } of groups) points.push(node);
  }

  addCell(shape: CellShape, nodes: readonly number[], groups: readonly Group[], place: Place): void {
    checkLimit(++this.cellCount, 'cells', place);
    this.countMembers(nodes.length * groups.length, place);
    append(this.cells, shape, nodes);
    for (const { cells } of groups) append(cells, shape, nodes);
  }

  /** Returns the mesh as it was read, so nodes may be unused, and may repeat in a group. */
  mesh(): MeshFile {
    return {
      positions: this.positions.values(),
      cells: valuesOf(this.cells),
      groups: Object.fromEntries([...this.groups].map(([name, group]) => [name, nodesOf(group)])),
      groupCells: Object.fromEntries([...this.groups].map(([name, { cells }]) => [name, valuesOf(cells)])),
    };
  }
}
