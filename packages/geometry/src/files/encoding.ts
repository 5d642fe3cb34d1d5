const SAMPLE = 512;

const isControl = (unit: number): boolean => unit < 9;

/** Tells whether every second byte from `high` is zero, and the others are text, as in UTF-16 without its mark. */
const isWide = (bytes: Uint8Array, high: number): boolean =>
  bytes.length >= 8 && bytes.subarray(0, 8).every((byte, k) => (k % 2 === high ? byte === 0 : !isControl(byte)));

function wideEncoding(bytes: Uint8Array): string | undefined {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || isWide(bytes, 1)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || isWide(bytes, 0)) return 'utf-16be';
  return undefined;
}

/** Returns the bytes without a byte-order mark, and as UTF-8 if they were UTF-16. */
export function narrowed(bytes: Uint8Array): Uint8Array {
  const encoding = wideEncoding(bytes);
  if (encoding) return new TextEncoder().encode(new TextDecoder(encoding).decode(bytes));
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  return bytes.subarray(start);
}

/** Tells whether the start has control bytes, other than padding after a short text. */
export function looksBinary(bytes: Uint8Array): boolean {
  const first = bytes.subarray(0, SAMPLE).findIndex(isControl);
  return first >= 0 && (first < 84 || bytes.subarray(first).some((byte) => byte !== 0));
}
