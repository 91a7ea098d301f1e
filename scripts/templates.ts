/** Writes templates/<file>.xlsx for every template. Nothing is written if any sheet has an error. */
import { mkdir, writeFile } from 'node:fs/promises';
import { ShoringError } from '../src/engine/model/errors';
import { writeXlsx } from '../src/hosts/xlsx/write';
import { TEMPLATES } from '../src/sheets/templates';
import { writeMetadataModule } from './build/metadata';

async function main(): Promise<void> {
  // The grid reads the functions' metadata as it loads, so that is generated first.
  await writeMetadataModule();
  const { calculateTemplate } = await import('../src/hosts/xlsx/template');
  const files = new Map<string, Uint8Array>();
  for (const { file, layout } of TEMPLATES) {
    files.set(`templates/${file}.xlsx`, await writeXlsx([await calculateTemplate(layout())]));
  }
  await mkdir('templates', { recursive: true });
  for (const [path, bytes] of files) {
    await writeFile(path, bytes);
    console.log(path);
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof ShoringError ? error.message : error);
  process.exitCode = 1;
});
