// The XML parts of a workbook, which is a zip archive.
import { InputError } from '@hydroflex/common/errors';
import { formatBytes } from '@hydroflex/common/format';
import { LIMITS } from '@hydroflex/common/limits';
import { Unzip, UnzipInflate } from 'fflate';
import { Parser } from 'saxen';

/** Deflate expands by 1,032 at most, so a piece of this size passes the limit by no more than 17 MB. */
const PIECE_BYTES = 2 ** 14;

/** The XML parts by their paths in small letters. Bytes are counted as they come, since a declared size can be false. */
export function xmlPartsOf(bytes: Uint8Array, name: string): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  // Read as a stream, an archive that was cut short would pass for one with fewer parts.
  if (!Buffer.from(bytes.subarray(-(2 ** 16) - 22)).includes('PK\x05\x06')) throw new Error('its end is missing');
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    parts.set(file.name.toLowerCase().replaceAll('\\', '/'), pieces);
    file.ondata = (error, piece): void => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    if (size <= LIMITS.workbookBytes) continue;
    const limit = formatBytes(LIMITS.workbookBytes);
    throw new InputError(`${name} unpacks to more than the limit of ${limit}; save the sheet alone, as .csv`);
  }
  return parts;
}

export interface XmlVisitor {
  open?(tag: string, attributes: Record<string, string>): void;
  text?(text: string, tag: string): void;
  close?(tag: string): void;
}

/** Names lose the prefix of their namespace, which each program chooses for itself. */
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function visitXml(pieces: readonly Uint8Array[] | undefined, visitor: XmlVisitor): void {
  if (!pieces) return;
  const parser = new Parser();
  let current = '';
  parser.on('openTag', (tag, attributes, decode) => {
    current = localName(tag);
    const entries = Object.entries(attributes()).map(([key, value]) => [localName(key), decode(value)]);
    visitor.open?.(current, Object.fromEntries(entries));
  });
  parser.on('text', (text, decode) => visitor.text?.(decode(text), current));
  parser.on('closeTag', (tag) => {
    current = '';
    visitor.close?.(localName(tag));
  });
  parser.on('error', (error) => {
    throw error;
  });
  parser.parse(new TextDecoder().decode(Buffer.concat(pieces)));
}
