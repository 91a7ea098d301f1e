/** The Id and Version of a deployed manifest. Microsoft 365 takes an update only with the same Id and a higher Version. */
import { createHash } from 'node:crypto';
import { VERSION } from '../version';

export interface Identity {
  id: string;
  /** Four whole numbers, each of at most five digits. */
  version: string;
}

/** Of the manifest that is sideloaded, and of every folder whose record names none. */
export const SIDELOADED: Identity = {
  id: '60b3b6a6-11c8-4fcd-a183-b2ea40378ba6',
  version: '1.0.0.0',
};

/** A name-based UUID (RFC 9562, version 5), so that a folder written afresh for an address has the same Id. */
function idOf(url: string): string {
  const namespace = Buffer.from(SIDELOADED.id.replaceAll('-', ''), 'hex');
  const bytes = createHash('sha1').update(namespace).update(url).digest();
  bytes[6] = 0x50 | (bytes[6]! & 0x0f);
  bytes[8] = 0x80 | (bytes[8]! & 0x3f);
  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

const partsOf = (version: string) => version.split('.').map((part) => parseInt(part, 10));

/** Office takes no version below 1.0, so release 0.1.0 is 1.1.0.0. Each run in a folder adds one to the last part. */
export function nextIdentity(url: string, earlier?: Identity, release = VERSION): Identity {
  const [major = 0, minor = 0, patch = 0] = partsOf(release);
  const fresh = [major + 1, minor, patch, 0];
  if (!earlier) return { id: idOf(url), version: fresh.join('.') };
  const last = partsOf(earlier.version);
  const lead = fresh.map((part, i) => part - last[i]!).find((difference) => difference !== 0) ?? 0;
  return { id: earlier.id, version: (lead > 0 ? fresh : last.with(3, last[3]! + 1)).join('.') };
}

export const withIdentity = (manifest: string, { id, version }: Identity): string =>
  manifest
    .replace(/<Id>.*?<\/Id>/, `<Id>${id}</Id>`)
    .replace(/<Version>.*?<\/Version>/, `<Version>${version}</Version>`);
