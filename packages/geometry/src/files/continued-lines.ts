// In an OBJ file, a backslash at the end of a line continues its statement on the next.

const [TAB, LF, CR, SPACE, HASH, BACKSLASH] = Array.from('\t\n\r #\\', (char) => char.charCodeAt(0));

/** This white space stands in for a backslash and the line ending after it. */
export const JOINT = '\v';

/** A name or a path may end in a backslash, and must not swallow a vertex or a face on the next line. */
const VERTEX_OR_FACE = /^[ \t]*[vf][ \t]+[-+.\d]/i;

function isInComment(bytes: Uint8Array, at: number): boolean {
  for (let k = at; k >= 0 && bytes[k] !== LF && bytes[k] !== CR; k--) {
    if (bytes[k] === HASH && !(bytes[k - 1] > SPACE)) return true;
  }
  return false;
}

/** Returns the bytes with continued lines joined. Every other byte keeps its offset, and the original is unchanged. */
export function withLinesJoined(bytes: Uint8Array): Uint8Array {
  let joined = bytes;
  for (let at = bytes.indexOf(BACKSLASH); at >= 0; at = bytes.indexOf(BACKSLASH, at + 1)) {
    let end = at + 1;
    while (bytes[end] === SPACE || bytes[end] === TAB) end++;
    if ((end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) || isInComment(bytes, at)) continue;
    const next = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    const isCut = VERTEX_OR_FACE.test(String.fromCharCode(...bytes.subarray(next, next + 16)));
    if (joined === bytes) joined = new Uint8Array(bytes);
    joined.fill(JOINT.charCodeAt(0), at, isCut ? end : next);
  }
  return joined;
}
