const sliceTypedArray: (this: ArrayBufferView) => ArrayBufferView = Object.getPrototypeOf(Uint8Array.prototype).slice;

/** An object with methods, such as a participant, has an identity that a copy would lose. */
function isPlainData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return false;
  return Object.values(value).every((member) => typeof member !== 'function');
}

/**
 * Copies plain objects, arrays, maps, sets and typed arrays to any depth. Unlike `structuredClone` it accepts any
 * value: functions, instances of classes and objects with methods are passed on as they are.
 */
export function copyData<Value>(original: Value): Value {
  const copies = new Map<object, unknown>();

  function remember<Copy>(value: object, result: Copy): Copy {
    copies.set(value, result);
    return result;
  }

  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || value instanceof DataView) return value;
    if (copies.has(value)) return copies.get(value);
    // A Buffer's own `slice` would share its memory.
    if (ArrayBuffer.isView(value)) return remember(value, sliceTypedArray.call(value));
    if (value instanceof Map) {
      const map = remember(value, new Map());
      for (const [key, member] of value) map.set(key, copy(member));
      return map;
    }
    if (value instanceof Set) return remember(value, new Set(value));
    if (Array.isArray(value)) {
      const array = remember(value, value.slice());
      for (let k = 0; k < array.length; k++) array[k] = copy(array[k]);
      return array;
    }
    if (!isPlainData(value)) return value;
    const object = remember<Record<string, unknown>>(value, { ...value });
    for (const key of Object.keys(object)) object[key] = copy(object[key]);
    return object;
  }

  return copy(original) as Value;
}
