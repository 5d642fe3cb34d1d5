import { isUtf8 } from 'node:buffer';
import { InputError } from './errors.ts';

/** Bytes 0x80 to 0x9f of Windows-1252. Some releases of Node decode that page as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function utf16Order([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, the zero bytes of ASCII characters show the byte order.
  if (first && !second && third && !fourth) return 'utf-16le';
  if (!first && second && !third && fourth) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order || isUtf8(bytes)) return new TextDecoder(order).decode(bytes);
  // Each run of bytes is decoded by itself, since a file that went through two editors may hold both encodings.
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\u0080-\u00ff]+/g, (run) => {
      const again = Buffer.from(run, 'latin1');
      return isUtf8(again)
        ? again.toString()
        : run.replace(/[\u0080-\u009f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
    });
}

/** Text in UTF-8, UTF-16 or Windows-1252, with plain newlines and spaces, and without a byte-order mark. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const text = decode(bytes);
  if (text.includes('\0'))
    throw new InputError(`${name} is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8`);
  return text
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n?/g, (ending) => (ending === '\r\r' ? '\n\n' : '\n'))
    .replace(/[\u00a0\u202f]/g, ' ');
}
