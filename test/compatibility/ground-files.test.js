/** Design files of version 2. They are never rewritten. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { BENCHED_WALL } from '../../scripts/record/contents';
import { readDesignFile } from '../../src/tables/files/design-file';

test.each(['design-2.csv', 'design-2.json'])('%s reads with its ground', (name) => {
  expect(readDesignFile(readFileSync(path.join(__dirname, 'saved', name)))).toEqual(BENCHED_WALL);
});
