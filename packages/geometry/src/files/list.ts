/** A typed array that grows by doubling. */
export class List<Values extends Float64Array | Uint32Array> {
  length = 0;
  private store: Values;
  private readonly Store: new (
    length: number,
  ) => Values;

  constructor(Store: new (length: number) => Values) {
    this.Store = Store;
    this.store = new Store(8);
  }

  reserve(more: number): void {
    if (this.length + more <= this.store.length) return;
    const larger = new this.Store(Math.max(this.length + more, 2 * this.length));
    larger.set(this.store);
    this.store = larger;
  }

  push(value: number): void {
    if (this.length === this.store.length) this.reserve(1);
    this.store[this.length++] = value;
  }

  at(index: number): number {
    return this.store[index];
  }

  /** Returns a view, which is valid until the next `push`. */
  values(): Values {
    return this.store.subarray(0, this.length) as Values;
  }
}
