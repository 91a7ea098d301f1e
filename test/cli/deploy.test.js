import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { writeDeployment } from '../../src/cli/deploy-folder';
import { nextIdentity } from '../../src/cli/deploy-identity';
import { useCommand } from './run';

const { at, shoring } = useCommand();
const deploy = (url = 'https://example.com') => shoring('deploy', '--url', url, '--out', 'site');
const read = (name) => readFileSync(at(`site/${name}`), 'utf8');

function addresses() {
  const values = JSON.parse(read('functions.json')).functions.map(({ helpUrl }) => helpUrl);
  const parser = new SaxesParser();
  parser.on('opentag', ({ attributes }) => values.push(attributes.DefaultValue));
  parser.write(read('manifest.xml')).close();
  return values.filter((value) => /^https?:/.test(value));
}

test.each([
  ['https://example.com', 'https://example.com/'],
  [
    `HTTPS://Example.com:8443/R&D/$&'s "add-in" [1]//`,
    "https://example.com:8443/R&D/$&'s%20%22add-in%22%20%5B1%5D/",
  ],
])('every address under %s is a file in the folder', (url, base) => {
  expect(deploy(url).status).toBe(0);
  expect(addresses().length).toBeGreaterThan(12);
  for (const address of addresses()) {
    expect(address.slice(0, base.length)).toBe(base);
    expect(existsSync(at(`site/${address.slice(base.length).split('#')[0]}`))).toBe(true);
  }
});

test('it holds the add-in, the templates and the notices, and no workbench', () => {
  deploy();
  expect(readdirSync(at('site')).sort().join(' ')).toBe(
    'LICENSE.txt THIRD-PARTY-NOTICES.txt addin assets functions.js functions.json help.html ' +
      'manifest.xml shoring-deployment.json standards.csv taskpane.html templates',
  );
  expect(readdirSync(at('site/templates'))).toEqual(readdirSync('templates'));
  expect(
    readdirSync(at('site/addin')).filter((name) => /univerjs/.test(read(`addin/${name}`))),
  ).toEqual([]);
});

test("deploying again keeps the firm's standard", () => {
  mkdirSync(at('site'));
  writeFileSync(at('site/standards.csv'), 'ours');
  expect([deploy().status, deploy('https://example.org').status]).toEqual([0, 0]);
  expect(read('standards.csv')).toBe('ours');
  expect(read('manifest.xml')).not.toContain('example.com');
});

test('a deployment has an Id of its own, which it keeps as its version rises', () => {
  const identity = () =>
    /<Id>(.*)<.Id>[^]*<Version>(.*)<.Version>/.exec(read('manifest.xml')).slice(1);
  deploy();
  const [id, version] = identity();
  // Python's uuid.uuid5, of the address under the Id of manifest.xml.
  expect(id).toBe('f052326f-4256-53b2-9dfd-1955e0a2c21a');
  expect(nextIdentity('https://example.org/').id).not.toBe(id);
  deploy('https://example.org');
  expect(identity()).toEqual([id, version.replace(/0$/, '1')]);
});

test.each([
  [undefined, '0.1.0', '1.1.0.0'],
  ['1.1.0.9', '0.1.0', '1.1.0.10'],
  ['1.9.0.4', '0.10.0', '1.10.0.0'],
  ['1.10.0.4', '0.9.2', '1.10.0.5'],
  ['1.10.0.4', '1.0.0-beta.1', '2.0.0.0'],
])('after %s, release %s deploys as %s', (version, release, next) => {
  expect(nextIdentity('', version && { id: '', version }, release).version).toBe(next);
});

test('the files of an older version are taken out', () => {
  writeDeployment(at('site'), new Map([['addin/old.js', Buffer.from('old')]]));
  expect(deploy().status).toBe(0);
  expect(existsSync(at('site/addin/old.js'))).toBe(false);
});

test('a folder of other things is left as it was', () => {
  mkdirSync(at('site'));
  writeFileSync(at('site/help.html'), 'theirs');
  expect(deploy()).toMatchObject({ status: 2, stderr: expect.stringContaining('help.html') });
  expect([readdirSync(at('site')), read('help.html')]).toEqual([['help.html'], 'theirs']);
});

test.each(['templates/tieback.xlsx', 'addin/extra.js'])('a changed %s is not lost', (name) => {
  deploy();
  writeFileSync(at(`site/${name}`), 'theirs');
  expect(deploy('https://example.org')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(name),
  });
  expect(read(name)).toBe('theirs');
  expect(read('manifest.xml')).toContain('example.com');
});

test.each([
  ['http://example.com', 'begins with https://'],
  ['example.com', 'begins with https://'],
  ['https://', 'not a valid address'],
  ['https://user:word@example.com', 'user name or a password'],
  ['https://example.com/?v=1', 'no ? or #'],
  ['https://example.com/taskpane.html', 'not a file'],
])('%s is refused', (url, message) => {
  expect(deploy(url)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(at('site'))).toBe(false);
});
