/** Adds what is new to the compatibility record. It never removes a line or rewrites a file. */
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { writeMetadataModule } from './build/metadata';

async function main(): Promise<void> {
  // These modules read the functions' metadata as they load, so that is generated first.
  await writeMetadataModule();
  const { currentPromises, RECORD } = await import('./record/promises');
  const { SAVED_FILES } = await import('./record/saved-files');

  const recorded = new Set(existsSync(RECORD) ? readFileSync(RECORD, 'utf8').split(/\r?\n/) : []);
  const added = currentPromises().filter((line) => !recorded.has(line));
  appendFileSync(RECORD, added.map((line) => `${line}\n`).join(''));
  console.log(`${RECORD}: ${added.length} lines added`);

  for (const [name, write] of Object.entries(SAVED_FILES)) {
    const path = `test/compatibility/saved/${name}`;
    if (existsSync(path)) continue;
    writeFileSync(path, await write());
    console.log(path);
  }
}

void main();
