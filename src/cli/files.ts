import { existsSync, realpathSync } from 'node:fs';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { InputError, ShoringError } from '../engine/model/errors';
import { checkFileSize, MAX_FILE_BYTES } from '../tables/files/decode';
import type { Remark } from '../tables/files/sections';
import { tell } from './terminal';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'it exists already',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** Why a call to the file system failed, in plain words. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** Reads at most one byte past the limit, since a pipe has no size to check beforehand. */
async function readBytes(file: string, limit: number): Promise<Uint8Array> {
  const handle = await open(file);
  try {
    checkFileSize((await handle.stat()).size, limit);
    const chunks: Buffer[] = [];
    for await (const chunk of handle.createReadStream({ end: limit })) chunks.push(chunk);
    return Buffer.concat(chunks);
  } finally {
    await handle.close();
  }
}

/** Runs `action`, and puts the file's name before the message of any bad input. */
export async function blaming<T>(file: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}

export async function readInputFile<T>(
  file: string,
  read: (bytes: Uint8Array, remark: Remark) => T | Promise<T>,
  limit = MAX_FILE_BYTES,
): Promise<T> {
  const bytes = await readBytes(file, limit).catch((error: unknown) => {
    const fault =
      error instanceof InputError ? `: ${error.message}` : ` cannot be read: ${reasonOf(error)}.`;
    throw new InputError(file + fault);
  });
  return blaming(file, () => read(bytes, (remark) => tell(`${file}: ${remark}`)));
}

export const isSameFile = (one: string, other: string): boolean =>
  existsSync(one) && existsSync(other) && realpathSync.native(one) === realpathSync.native(other);

/** Replaces a file only when asked to, and then only once the new one is whole. */
export async function writeOutputFile(
  file: string,
  bytes: Uint8Array,
  replace: boolean,
): Promise<void> {
  const target = replace ? `${file}.${process.pid}.tmp` : file;
  try {
    await writeFile(target, bytes, { flag: 'wx' });
    if (replace) await rename(target, file);
  } catch (error) {
    const isOurs = (error as NodeJS.ErrnoException).code !== 'EEXIST';
    if (isOurs) await rm(target, { force: true }).catch(() => undefined);
    throw new ShoringError(`${file} cannot be written: ${reasonOf(error)}.`);
  }
}
