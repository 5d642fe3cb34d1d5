/** The union–find structure over the numbers from 0 to `count` − 1. A set's root is its lowest member. */
export class DisjointSets {
  private readonly parent: Uint32Array;

  constructor(count: number) {
    this.parent = new Uint32Array(count);
    for (let member = 0; member < count; member++) this.parent[member] = member;
  }

  root(member: number): number {
    const { parent } = this;
    let k = member;
    while (parent[k] !== k) k = parent[k] = parent[parent[k]];
    return k;
  }

  join(a: number, b: number): void {
    const first = this.root(a);
    const second = this.root(b);
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}
