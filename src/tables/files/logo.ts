import { InputError } from '../../engine/model/errors';
import { LIMITS } from '../limits';

export const MAX_LOGO_BYTES = LIMITS.logoBytes;
const MAX_LOGO_PIXELS = 4000;
const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/** The CRC-32 that ends each chunk of a PNG file. */
function crc(bytes: Uint8Array): number {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

/** Why the bytes are no logo, if they are none. Every chunk must be whole and match its checksum. */
function faultOf(bytes: Uint8Array): string | undefined {
  if (bytes.length > MAX_LOGO_BYTES) {
    return `is ${Math.ceil(bytes.length / 1000)} kB; the limit is ${MAX_LOGO_BYTES / 1000} kB`;
  }
  if (SIGNATURE.some((byte, i) => bytes[i] !== byte)) return 'is not a PNG file; save it as one';
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: string[] = [];
  let at = SIGNATURE.length;
  while (chunks.at(-1) !== 'IEND' && at + 12 <= bytes.length) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length || view.getUint32(end) !== crc(bytes.subarray(at + 4, end))) break;
    chunks.push(String.fromCharCode(...bytes.subarray(at + 4, at + 8)));
    at = end + 4;
  }
  if (chunks[0] !== 'IHDR' || !chunks.includes('IDAT') || chunks.at(-1) !== 'IEND') {
    return 'is damaged or cut short; choose it again in the pane';
  }
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  if (Math.min(width, height) > 0 && Math.max(width, height) <= MAX_LOGO_PIXELS) return undefined;
  return `is ${width} by ${height} pixels; each side must be from 1 to ${MAX_LOGO_PIXELS}`;
}

/** A checked PNG file, in base64. */
export function logoFromBytes(bytes: Uint8Array, name = 'The logo'): string {
  const fault = faultOf(bytes);
  if (fault) throw new InputError(`${name} ${fault}.`);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function checkedLogo(base64: string, name = 'The logo'): string {
  let binary: string;
  try {
    binary = atob(base64.replace(/^data:image\/png;base64,/, ''));
  } catch {
    throw new InputError(`${name} is not a PNG file in base64; choose it again in the pane.`);
  }
  return logoFromBytes(
    Uint8Array.from(binary, (character) => character.charCodeAt(0)),
    name,
  );
}
