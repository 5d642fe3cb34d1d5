// Every kernel's WebAssembly memory is made here. It is shared with the solvers, and is no part of the public interface.

export const WASM_PAGE = 65536;

/** A memory of at least so many bytes. It never grows, so V8 need reserve no addresses for growth. */
export function createMemory(bytes: number, shared = false): WebAssembly.Memory {
  const pages = Math.ceil(bytes / WASM_PAGE);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  } catch (cause) {
    throw new RangeError(
      `the system refuses a WebAssembly memory of ${Math.ceil(bytes / 2 ** 20)} MiB. If "ulimit -v" limits the ` +
        'address space, raise or remove that limit, or set NODE_OPTIONS=--disable-wasm-trap-handler, without which ' +
        'each memory reserves 10 GiB of addresses. Otherwise make the case smaller',
      { cause },
    );
  }
}
