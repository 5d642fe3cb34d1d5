import type { MeshFileError } from './mesh-file.ts';
import { COPY_AGAIN, EXPORT_AGAIN, errorAt, type Place, quoted } from './place.ts';

const [LF, CR, SPACE, PLUS, MINUS, POINT, ZERO] = Array.from('\n\r +-.0', (char) => char.charCodeAt(0));
const LONGEST_WORD = 256;
const LONGEST_NAME = 4096;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const lowerCase = (byte: number): number => (byte >= 65 && byte <= 90 ? byte + 32 : byte);

/** A name is in UTF-8 or, failing that, in Windows-1252. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Some releases of Node decode this page as Latin-1, unless they decode a stream.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Reads words and numbers straight from bytes, since a large file does not fit in a string. */
export class Scanner implements Place {
  readonly bytes: Uint8Array;
  offset = 0;
  /** Where the item that was read last begins. */
  start = 0;
  /** This tells whether errors give a byte, since lines mean nothing among binary data. */
  binary = false;

  /** Errors count the lines of these bytes, which are the file's own if `bytes` has had lines joined. */
  private readonly original: Uint8Array;

  constructor(bytes: Uint8Array, original = bytes) {
    this.bytes = bytes;
    this.original = original;
  }

  error(problem: string, remedy: string): MeshFileError {
    if (this.binary) return errorAt('byte', this.start, problem, remedy);
    let line = 1;
    for (let k = 0; k < Math.min(this.start, this.bytes.length - 1); k++) {
      if (this.original[k] === LF || (this.original[k] === CR && this.original[k + 1] !== LF)) line++;
    }
    return errorAt('line', line, problem, remedy);
  }

  /** Returns the error for a next word that is not what was `wanted`. */
  unexpected(wanted: string): MeshFileError {
    const word = this.word();
    if (word === '') return this.error(`the file ends where ${wanted} should follow`, COPY_AGAIN);
    const problem = `expected ${wanted}, but found ${quoted(word)}`;
    if (this.offset === this.bytes.length) return this.error(problem, COPY_AGAIN);
    if (/^[+-]?\d*,\d/.test(word)) return this.error(problem, 'Write numbers with a decimal point, and no commas');
    return this.error(problem, `Correct this, or ${EXPORT_AGAIN.toLowerCase()}`);
  }

  /** Moves to the next word, and tells whether there is one. */
  more(): boolean {
    const { bytes } = this;
    let k = this.offset;
    while (k < bytes.length && bytes[k] <= SPACE) k++;
    this.start = this.offset = k;
    return k < bytes.length;
  }

  /** Moves to the next word of this line, and tells whether there is one. */
  moreOnLine(): boolean {
    const { bytes } = this;
    for (; this.offset < bytes.length; this.offset++) {
      const byte = bytes[this.offset];
      if (byte === LF || byte === CR) return false;
      if (byte > SPACE) return true;
    }
    return false;
  }

  sees(char: string): boolean {
    return this.bytes[this.offset] === char.charCodeAt(0);
  }

  skipWord(): void {
    while (this.offset < this.bytes.length && this.bytes[this.offset] > SPACE) this.offset++;
  }

  /** Moves to the end of the line, but not past it. */
  skipLine(): void {
    const { bytes } = this;
    let k = this.offset;
    while (k < bytes.length && bytes[k] !== LF && bytes[k] !== CR) k++;
    this.offset = k;
  }

  /** Returns the next word, or nothing at the end of the file. */
  word(): string {
    this.more();
    this.skipWord();
    const end = Math.min(this.offset, this.start + LONGEST_WORD);
    let word = '';
    for (let k = this.start; k < end; k++) word += String.fromCharCode(this.bytes[k]);
    return word;
  }

  restOfLine(): string {
    const from = this.offset;
    this.skipLine();
    return decodeName(this.bytes.subarray(from, Math.min(this.offset, from + LONGEST_NAME))).trim();
  }

  /** Passes the next word if it is `keyword`, in upper or lower case. */
  accept(keyword: string): boolean {
    if (!this.more()) return false;
    const { bytes, offset } = this;
    for (let k = 0; k < keyword.length; k++) {
      if (lowerCase(bytes[offset + k]) !== lowerCase(keyword.charCodeAt(k))) return false;
    }
    if (bytes[offset + keyword.length] > SPACE) return false;
    this.offset += keyword.length;
    return true;
  }

  expect(keyword: string): void {
    if (!this.accept(keyword)) throw this.unexpected(`"${keyword}"`);
  }

  /** Returns a whole number, which ends at a space or at one of the characters `stops`. */
  integer(stops = ''): number {
    this.more();
    const { bytes, start } = this;
    const first = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
    let value = 0;
    let k = first;
    for (; isDigit(bytes[k]); k++) value = 10 * value + (bytes[k] - ZERO);
    const ended = !(bytes[k] > SPACE) || stops.includes(String.fromCharCode(bytes[k]));
    if (k === first || !ended || value > Number.MAX_SAFE_INTEGER) throw this.unexpected('a whole number');
    this.offset = k;
    return bytes[start] === MINUS ? -value : value;
  }

  real(): number {
    this.more();
    const quick = this.shortReal();
    if (!Number.isNaN(quick)) return quick;
    // Fortran writes its exponents with a D.
    const word = this.word().replace(/[dDE]/, 'e');
    if (word.length < LONGEST_WORD && NUMBER.test(word)) return Number(word);
    this.offset = this.start;
    throw this.unexpected('a number');
  }

  /**
   * Returns a number whose digits and power of ten are both exact, so that one operation rounds right (Clinger 1990);
   * else NaN.
   */
  private shortReal(): number {
    const { bytes, start } = this;
    let k = bytes[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let power = 0;
    if (!isDigit(bytes[k])) return Number.NaN;
    for (; isDigit(bytes[k]); k++) digits = 10 * digits + (bytes[k] - ZERO);
    if (bytes[k] === POINT) for (k++; isDigit(bytes[k]); k++, power--) digits = 10 * digits + (bytes[k] - ZERO);
    if (lowerCase(bytes[k]) === 101) {
      const sign = bytes[++k] === MINUS ? -1 : 1;
      if (bytes[k] === MINUS || bytes[k] === PLUS) k++;
      if (!isDigit(bytes[k])) return Number.NaN;
      let exponent = 0;
      for (; isDigit(bytes[k]); k++) exponent = 10 * exponent + (bytes[k] - ZERO);
      power += sign * exponent;
    }
    if (bytes[k] > SPACE || digits > Number.MAX_SAFE_INTEGER || Math.abs(power) >= POWERS.length) return Number.NaN;
    this.offset = k;
    const size = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
    return bytes[start] === MINUS ? -size : size;
  }
}
