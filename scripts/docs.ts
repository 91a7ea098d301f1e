/** Writes the generated pages of the manual. */
import { writeFile } from 'node:fs/promises';
import { writeMetadataModule } from './build/metadata';

async function main(): Promise<void> {
  // The pages read the functions' metadata as they load, so that is generated first.
  await writeMetadataModule();
  const { generatedPages } = await import('./docs/pages');
  for (const [path, text] of Object.entries(await generatedPages())) {
    await writeFile(path, text);
    console.log(path);
  }
}

void main();
