import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const gzippedKb = (files: readonly string[]) =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0) / 1000;

/** The chunks that the page's entry asks webpack's loader for: the pane, and the libraries under it. */
function paneChunks(): string[] {
  const entry = readFileSync('dist/addin/main.js', 'utf8');
  const ids = [...entry.matchAll(/\.e\((\d+)\)/g)].map(([, id]) => id);
  return readdirSync('dist/addin')
    .filter((name) => ['mount', ...ids].includes(name.split('-')[0]))
    .map((name) => `addin/${name}`);
}

/** What Excel downloads, gzipped, against its budget. Office.js comes from Microsoft and is not counted. */
export function downloadSizes(): { name: string; files: string[]; kb: number; budget: number }[] {
  return [
    { name: 'functions.js', files: ['functions.js'], budget: 220 },
    {
      name: "The pane's first load, besides functions.js",
      files: ['taskpane.html', 'addin/main.js', ...paneChunks()],
      budget: 400,
    },
  ].map((download) => ({ ...download, kb: gzippedKb(download.files) }));
}
