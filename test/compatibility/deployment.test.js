/** saved/deployment-1 is a folder deployed by the first release, less its scripts and templates. */
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { useCommand } from '../cli/run';

const { at, shoring } = useCommand();

test('a folder of the first release updates in place: the same Id, and a higher version', () => {
  cpSync(path.join(__dirname, 'saved/deployment-1'), at('site'), { recursive: true });
  const field = (name) =>
    new RegExp(`<${name}>(.*)</${name}>`).exec(readFileSync(at('site/manifest.xml'), 'utf8'))[1];
  const id = field('Id');
  for (let run = 0; run < 2; run++) {
    const before = field('Version');
    const { status } = shoring('deploy', '--url', 'https://example.com/shoring', '--out', 'site');
    expect([status, field('Id')]).toEqual([0, id]);
    expect(field('Version').localeCompare(before, 'en', { numeric: true })).toBe(1);
  }
  expect(readFileSync(at('site/taskpane.html'))).toEqual(readFileSync('dist/taskpane.html'));
});
