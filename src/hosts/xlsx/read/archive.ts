import JSZip from 'jszip';
import { InputError } from '../../../engine/model/errors';
import { checkFileSize } from '../../../tables/files/decode';
import { damaged, tooLarge, WORKBOOK_LIMITS } from './limits';
import { XmlNode } from './xml-node';

export interface Relationship {
  id?: string;
  /** The end of its type, such as "worksheet". */
  kind: string;
  path: string;
}

const startsWith = (bytes: Uint8Array, ...signature: number[]) =>
  signature.every((byte, index) => bytes[index] === byte);

/** Unpacks a part, and stops as soon as `count` throws: the size that a zip declares may be false. */
function unpack(entry: JSZip.JSZipObject, count: (bytes: number) => void): Promise<void> {
  type Streamed = { internalStream(type: 'uint8array'): JSZip.JSZipStreamHelper<Uint8Array> };
  const stream = (entry as unknown as Streamed).internalStream('uint8array');
  return new Promise((resolve, reject) => {
    stream.on('error', reject).on('end', resolve);
    stream.on('data', (chunk) => {
      try {
        count(chunk.length);
      } catch (error) {
        stream.pause();
        reject(error);
      }
    });
    stream.resume();
  });
}

async function openZip(bytes: Uint8Array): Promise<JSZip> {
  const { parts, unpackedBytes } = WORKBOOK_LIMITS;
  const entries = Object.values((await JSZip.loadAsync(bytes)).files);
  if (entries.length > parts) throw tooLarge('parts', parts);
  let size = 0;
  for (const entry of entries.filter(({ dir }) => !dir)) {
    await unpack(entry, (more) => {
      if ((size += more) > unpackedBytes) throw tooLarge('MB when unpacked', unpackedBytes / 1e6);
    });
  }
  return JSZip.loadAsync(bytes, { checkCRC32: true });
}

function resolvePath(owner: string, target: string): string {
  const steps = target.startsWith('/') ? [] : owner.split('/').slice(0, -1);
  for (const step of target.split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The parts of an .xlsx file, for reading. */
export class Archive {
  private constructor(private readonly parts: ReadonlyMap<string, JSZip.JSZipObject>) {}

  static async open(bytes: Uint8Array): Promise<Archive> {
    checkFileSize(bytes.length, WORKBOOK_LIMITS.fileBytes);
    if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InputError(
        'The file is an .xls workbook, or has a password. In Excel, save it as .xlsx without one.',
      );
    }
    if (!startsWith(bytes, 0x50, 0x4b)) {
      throw new InputError(
        bytes.length ? 'The file is not an .xlsx workbook.' : 'The file is empty.',
      );
    }
    const zip = await openZip(bytes).catch((error: unknown) => {
      throw error instanceof InputError ? error : damaged('the file is cut short or altered');
    });
    const key = (name: string) => name.replaceAll('\\', '/').toLowerCase();
    return new Archive(new Map(Object.values(zip.files).map((part) => [key(part.name), part])));
  }

  async xml(path: string): Promise<XmlNode> {
    const bytes = await this.part(path).async('uint8array');
    const isWide = startsWith(bytes, 0xff, 0xfe);
    try {
      return XmlNode.parse(new TextDecoder(isWide ? 'utf-16le' : 'utf-8').decode(bytes));
    } catch {
      throw damaged(`${path} cannot be read`);
    }
  }

  base64(path: string): Promise<string> {
    return this.part(path).async('base64');
  }

  /** What a part, or "" for the package, refers to inside the file. */
  async relationships(owner: string): Promise<Relationship[]> {
    const list = owner.replace(/[^/]*$/, '_rels/$&.rels');
    if (!this.parts.has(list.toLowerCase())) return [];
    return (await this.xml(list)).children
      .filter(({ attributes }) => attributes.TargetMode !== 'External')
      .map(({ attributes: { Id, Type = '', Target = '' } }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        path: resolvePath(owner, Target),
      }));
  }

  private part(path: string): JSZip.JSZipObject {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw damaged(`${path} is missing`);
    return part;
  }
}
