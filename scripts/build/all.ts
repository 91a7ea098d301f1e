import { rm, writeFile } from 'node:fs/promises';
import { bundledFiles } from './bundle';
import { buildCli } from './cli';
import { buildLibrary } from './library';
import { noticesFor } from './licences';
import { writeMetadataModule } from './metadata';
import { runWebpack } from './webpack';
import { buildWorkbench } from './workbench';

export async function buildAll(): Promise<void> {
  await rm('dist', { recursive: true, force: true });
  await writeMetadataModule();
  await Promise.all([runWebpack(), buildWorkbench(), buildCli(), buildLibrary()]);
  await writeFile('dist/THIRD-PARTY-NOTICES.txt', noticesFor(bundledFiles));
}
