import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { escapeXml } from '../hosts/xlsx/xml';
import { type Command, EXIT, readArguments, TEXT, UsageError } from './command';
import { deployedIdentity, writeDeployment } from './deploy-folder';
import { type Identity, nextIdentity, SIDELOADED, withIdentity } from './deploy-identity';
import { print } from './terminal';

/** The address in the built manifest.xml and functions.json. */
const LOCAL_URL = 'https://localhost:3000/';
/** The manifest's schema allows 2,048 characters for an address, with the file's name. */
const MAX_URL_LENGTH = 2000;
/** What Excel loads from dist/. The workbench is left out. */
const ADDIN = [
  'manifest.xml',
  'functions.js',
  'functions.json',
  'taskpane.html',
  'help.html',
  'addin',
  'assets',
  'THIRD-PARTY-NOTICES.txt',
];

const help = `Usage: shoring deploy --url https://HOST/PATH --out DIR

Writes the add-in as static files, with a manifest for central deployment.

  --url URL   the HTTPS address at which a web server will serve the folder
  --out DIR   a new or empty folder, or one that this command wrote before

A standards.csv in the folder is never changed. Each run in a folder keeps the
manifest's Id and raises its version, so that the add-in updates in place.`;

/** The address of the folder, ending in a slash. */
function baseUrl(text: string): string {
  const refuse = (why: string) => new UsageError(`--url is "${text}"; ${why}.`);
  if (!/^https:\/\//i.test(text)) throw refuse('Excel needs an address that begins with https://');
  if (!URL.canParse(text)) throw refuse('that is not a valid address');
  const { origin, pathname, username, password } = new URL(text);
  if (username || password) throw new UsageError('--url must not hold a user name or a password.');
  if (/[?#]/.test(text)) throw refuse('it must be the address of a folder, with no ? or #');
  if (/\.(html?|xml)$/i.test(pathname)) throw refuse('it must name the folder, not a file in it');
  // A URL may keep these as they are, but the manifest's addresses are of type anyURI.
  const folder = pathname.replace(/[[\]|^]|%(?![\da-f]{2})/gi, encodeURIComponent);
  const url = `${origin}${folder.replace(/\/+$/, '')}/`;
  if (url.length <= MAX_URL_LENGTH) return url;
  throw new UsageError(`--url has ${url.length} characters; the limit is ${MAX_URL_LENGTH}.`);
}

/** A file, or the files under a folder, each by its path from `base` with forward slashes. */
function filesAt(base: string, name: string): [string, Buffer][] {
  const file = path.join(base, name);
  if (!statSync(file).isDirectory()) return [[name, readFileSync(file)]];
  return readdirSync(file).flatMap((child) => filesAt(base, `${name}/${child}`));
}

function addinFiles(root: string, url: string, identity: Identity): Map<string, Buffer> {
  const files = new Map([
    ...ADDIN.flatMap((name) => filesAt(path.join(root, 'dist'), name)),
    ...filesAt(root, 'templates'),
    ['LICENSE.txt', readFileSync(path.join(root, 'LICENSE'))],
  ]);
  const readdress = (name: string, escaped: string) =>
    files.set(name, Buffer.from(String(files.get(name)).split(LOCAL_URL).join(escaped)));
  readdress('manifest.xml', escapeXml(url));
  readdress('functions.json', JSON.stringify(url).slice(1, -1));
  files.set('manifest.xml', Buffer.from(withIdentity(String(files.get('manifest.xml')), identity)));
  return files;
}

async function run(args: string[], root: string): Promise<number> {
  const { values } = readArguments(args, { url: TEXT, out: TEXT });
  if (!values.url || !values.out) throw new UsageError('Give both --url and --out.');
  const url = baseUrl(values.url);
  const earlier = deployedIdentity(values.out);
  const identity = nextIdentity(url, earlier);
  writeDeployment(values.out, addinFiles(root, url, identity), identity);
  const upload = earlier ? 'Update the add-in with' : 'Upload';
  print(
    `Wrote the add-in to ${values.out}, as version ${identity.version}`,
    `1. Serve that folder at ${url}`,
    '2. Send "Access-Control-Allow-Origin: *" with functions.json and functions.js, and let assets/ be cached.',
    `3. ${upload} ${path.join(values.out, 'manifest.xml')} under Integrated apps in the Microsoft 365 admin center.`,
  );
  if (identity.id === SIDELOADED.id) {
    print('This folder keeps the Id of a sideloaded copy, so users must remove any such copy.');
  }
  return EXIT.ok;
}

export const deploy: Command = { help, run };
