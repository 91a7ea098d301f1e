/** Writes a deployed folder. It replaces only files that an earlier run wrote and nobody changed. */
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import { InputError, ShoringError } from '../engine/model/errors';
import { VERSION } from '../version';
import { type Identity, SIDELOADED } from './deploy-identity';
import { reasonOf } from './files';

/** Lists what was written, with the SHA-256 of each file, and the manifest's Id and Version. */
const RECORD = 'shoring-deployment.json';
const FORMAT = { format: 'SHORING deployment', version: 1 } as const;
const RECORD_SHAPE = z.object({
  format: z.literal(FORMAT.format),
  version: z.literal(FORMAT.version),
  manifest: z.optional(
    z.object({ id: z.guid(), version: z.string().check(z.regex(/^\d+(\.\d+){3}$/)) }),
  ),
  files: z.record(z.string(), z.string()),
});
const STANDARDS = 'standards.csv';
/** What Finder and Explorer leave in a folder that was only looked at. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;
const NAMES_SHOWN = 5;

const hashOf = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

function readRecord(folder: string) {
  try {
    return RECORD_SHAPE.parse(JSON.parse(readFileSync(path.join(folder, RECORD), 'utf8')));
  } catch {
    return undefined;
  }
}

/** That of the manifest last deployed in a folder, if any was. */
export function deployedIdentity(folder: string): Identity | undefined {
  const record = readRecord(folder);
  return record && (record.manifest ?? SIDELOADED);
}

/** Sorts a folder's contents into our own files and the rest. Links are never followed. */
function survey(folder: string, next: Record<string, string>) {
  const earlier = readRecord(folder)?.files;
  const known = Object.keys({ ...earlier, ...next });
  const found = { ours: [] as string[], others: [] as string[] };
  function isOurs(name: string): boolean {
    if (!known.includes(name)) return false;
    // A file equal to the new one is from a run that was cut short.
    const hash = hashOf(readFileSync(path.join(folder, name)));
    return hash === earlier?.[name] || hash === next[name];
  }
  function walk(prefix: string): void {
    for (const entry of readdirSync(path.join(folder, prefix), { withFileTypes: true })) {
      const name = prefix + entry.name;
      if (name === STANDARDS || LITTER.test(entry.name)) continue;
      if (name === RECORD && earlier && entry.isFile()) continue;
      if (entry.isDirectory() && known.some((file) => file.startsWith(`${name}/`)))
        walk(`${name}/`);
      else found[entry.isFile() && isOurs(name) ? 'ours' : 'others'].push(name);
    }
  }
  walk('');
  return found;
}

function write(folder: string, files: ReadonlyMap<string, Buffer>, manifest: Identity): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new InputError(`--out is ${folder}, which is a file; it must be a folder.`);
  }
  mkdirSync(folder, { recursive: true });
  const hashes = Object.fromEntries([...files].map(([name, bytes]) => [name, hashOf(bytes)]));
  const { ours, others } = survey(folder, hashes);
  if (others.length > 0) {
    const more = others.length > NAMES_SHOWN ? ` and ${others.length - NAMES_SHOWN} more` : '';
    throw new InputError(
      `${folder} holds what SHORING did not write, or what was changed since: ` +
        `${others.slice(0, NAMES_SHOWN).join(', ')}${more}. Nothing is written. Choose a new or empty folder.`,
    );
  }
  for (const [name, bytes] of files) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), bytes);
  }
  for (const name of ours) if (!files.has(name)) rmSync(path.join(folder, name));
  // An empty file means no standard.
  if (!existsSync(path.join(folder, STANDARDS))) {
    writeFileSync(path.join(folder, STANDARDS), '', { flag: 'wx' });
  }
  const record = { ...FORMAT, shoring: VERSION, manifest, files: hashes };
  writeFileSync(path.join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}

/** `files` are by their path in the folder, with forward slashes. */
export function writeDeployment(
  folder: string,
  files: ReadonlyMap<string, Buffer>,
  manifest: Identity,
): void {
  try {
    write(folder, files, manifest);
  } catch (error) {
    if (error instanceof ShoringError) throw error;
    throw new ShoringError(`${folder} cannot be written: ${reasonOf(error)}.`);
  }
}
