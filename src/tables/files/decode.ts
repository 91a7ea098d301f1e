import { InputError } from '../../engine/model/errors';
import { LIMITS } from '../limits';

/** Far above real use: the largest design, or a standard with its logo, is under a third of it. */
export const MAX_FILE_BYTES: number = LIMITS.fileBytes;

/** Lets a caller refuse a file by its size, before reading it. */
export function checkFileSize(bytes: number, limit = MAX_FILE_BYTES): void {
  if (bytes <= limit) return;
  const kB = (size: number) => `${Math.ceil(size / 1000)} kB`;
  throw new InputError(`The file is ${kB(bytes)}; the limit is ${kB(limit)}.`);
}

/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode these as control characters. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Without a byte-order mark, UTF-16 shows by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = (side: number) => head.filter((byte, i) => byte === 0 && i % 2 === side).length;
  if (Math.max(zeros(0), zeros(1)) <= head.length / 8) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const character = (byte: number) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
    return Array.from(bytes, character).join('');
  }
}

function bytesOf(file: unknown): Uint8Array {
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file))
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (Object.prototype.toString.call(file) === '[object ArrayBuffer]')
    return new Uint8Array(file as ArrayBuffer);
  throw new InputError("Give the file's contents, as bytes or as text.");
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with every line ending as "\n". */
export function decodeText(file: Uint8Array | ArrayBuffer | string): string {
  const bytes = bytesOf(file);
  checkFileSize(bytes.length);
  // A Ctrl-Z ends files from old DOS tools.
  // eslint-disable-next-line no-control-regex
  const text = decode(bytes).replace(/^(\ufeff|ï»¿)+|\x1a\s*$/g, '');
  // eslint-disable-next-line no-control-regex
  if (/[\x00-\x08]/.test(text)) {
    throw new InputError(
      'The file is not text in UTF-8, UTF-16 or Windows-1252. In Excel, save it as "CSV UTF-8".',
    );
  }
  return text.replace(/\r{0,2}\n|\r/g, '\n');
}
