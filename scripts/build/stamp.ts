/** Tells whether dist/ was built from the sources as they are, so that a repeated build does nothing. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const METADATA_MODULE = 'src/functions/metadata.generated.js';
const STAMP = 'dist/.built-from';
const SOURCES = [
  'assets',
  'manifest.xml',
  'package-lock.json',
  'package.json',
  'scripts/build',
  'scripts/build.ts',
  'src',
  'tsconfig.json',
  'webpack.config.js',
];

function filesAt(name: string): string[] {
  if (!existsSync(name) || name === METADATA_MODULE) return [];
  if (!statSync(name).isDirectory()) return [name];
  return readdirSync(name)
    .sort()
    .flatMap((child) => filesAt(path.posix.join(name, child)));
}

function hashOf(names: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of names.flatMap(filesAt)) {
    if (file !== STAMP) hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export const hashOfSources = (): string => hashOf(SOURCES);

/** It covers the output too, so a file that was lost or edited there is built again. */
const stampOf = (sources: string) => `${sources} ${hashOf(['dist'])}\n`;

export const isBuiltFrom = (sources: string): boolean =>
  [STAMP, METADATA_MODULE].every(existsSync) && readFileSync(STAMP, 'utf8') === stampOf(sources);

export const markBuiltFrom = (sources: string): void => writeFileSync(STAMP, stampOf(sources));
