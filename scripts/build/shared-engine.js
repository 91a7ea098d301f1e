/**
 * webpack joins modules into one scope only while nothing outside their chunk imports them, and
 * functions.js is a fifth smaller joined. So the pane reaches it through one generated module, which
 * exports just what the pane uses. This file writes that module, and is the loader that points to it.
 * The loader also moves the help of each input, which no cell shows, to the pane's own script.
 */
/* eslint-disable @typescript-eslint/no-require-imports -- webpack loads this file as CommonJS. */

const { existsSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { buildSync, transformSync } = require('esbuild');

const ROOT = path.join(__dirname, '../..');
const [LIBRARY, REGISTER, PANE] = [
  'functions/library.ts',
  'functions/register.ts',
  'addin/main.ts',
].map((file) => path.join(ROOT, 'src', file));
const GATEWAY = path.join(ROOT, 'node_modules/.cache/shoring/shared-engine.mjs');
/** As esbuild prints an import of values from a file of ours. */
const IMPORT = /^import (\{[^}]*\}|\* as \w+) from "(\.[^"]*)";/gm;

const HELP = /\bhelp: ("(?:[^"\\]|\\.)+"|'(?:[^'\\]|\\.)+')(?=,?\s*[}\n])/g;
const HELP_TEXT = path.join(ROOT, 'src/taskpane/controls/help-text.ts');

const compiled = (file) =>
  transformSync(readFileSync(file, 'utf8'), { loader: path.extname(file).slice(1) }).code;

function movedHelp(shared) {
  const files = shared.filter((file) => file.startsWith(path.join(ROOT, 'src/tables')));
  const literals = new Set(
    files.flatMap((file) => [...compiled(file).matchAll(HELP)].map(([, literal]) => literal)),
  );
  return [...literals];
}

function filesUnder(...entryPoints) {
  const { metafile } = buildSync({
    entryPoints,
    absWorkingDir: ROOT,
    bundle: true,
    packages: 'external',
    external: ['*.generated'],
    outdir: 'unused',
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((file) => path.join(ROOT, file));
}

/** The bindings of one import of a shared file, each with its name in the gateway; none for any other. */
function bindingsOf(clause, request, importer, shared) {
  const base = path.resolve(path.dirname(importer), request);
  const file = [`${base}.ts`, path.join(base, 'index.ts')].find((each) => shared.includes(each));
  if (!file) return [];
  const prefix = path.relative(ROOT, file).replace(/\W/g, '_');
  const parts = clause
    .replace(/[{}]/g, '')
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
  return parts.map((part) => {
    const [name, local = name] = part.split(' as ');
    return { file, name, local, alias: `${prefix}$${name.replace('*', '')}` };
  });
}

/** Returns the gateway, which is the entry of functions.js, and the files behind it. */
function writeGateway() {
  const shared = filesUnder(LIBRARY, REGISTER);
  const lines = new Set([`import ${JSON.stringify(LIBRARY)};`]);
  for (const importer of filesUnder(PANE).filter(
    (file) => /\.tsx?$/.test(file) && !shared.includes(file),
  )) {
    for (const [, clause, request] of compiled(importer).matchAll(IMPORT)) {
      for (const { file, name, alias } of bindingsOf(clause, request, importer, shared)) {
        lines.add(
          `export ${name === '*' ? `* as ${alias}` : `{ ${name} as ${alias} }`} from ${JSON.stringify(file)};`,
        );
      }
    }
  }
  const text = [...lines].join('\n');
  mkdirSync(path.dirname(GATEWAY), { recursive: true });
  if (!existsSync(GATEWAY) || readFileSync(GATEWAY, 'utf8') !== text) writeFileSync(GATEWAY, text);
  return { gateway: GATEWAY, shared, help: movedHelp(shared) };
}

/** Runs after every other loader. With no `shared`, as under the dev server, imports stay as they are. */
function loader(source) {
  // The metadata plugin appends a call of `associate` for each function. Ours guards it first.
  if (this.resourcePath.startsWith(path.join(ROOT, 'src/functions/families'))) {
    const guarded = source.replaceAll('CustomFunctions.associate(', 'guardedAssociate(');
    return `import { associate as guardedAssociate } from ${JSON.stringify(REGISTER)};${guarded}`;
  }
  const { shared, help } = this.getOptions();
  if (!shared) return source;
  // A key is a place in the list, so it can change while its file does not.
  const keyOf = (literal) => `"${help.indexOf(literal)}"`;
  if (this.resourcePath === HELP_TEXT || source.includes('help: ')) this.cacheable(false);
  if (shared.includes(this.resourcePath)) {
    return source.replace(HELP, (text, literal) =>
      help.includes(literal) ? `help: ${keyOf(literal)}` : text,
    );
  }
  if (this.resourcePath === HELP_TEXT) {
    return source.replace(
      '= {}',
      () => `= {${help.map((literal) => `${keyOf(literal)}: ${literal}`)}}`,
    );
  }
  this.addDependency(GATEWAY);
  return source.replace(IMPORT, (text, clause, request) => {
    const names = bindingsOf(clause, request, this.resourcePath, shared).map(
      ({ alias, local }) => `${alias} as ${local}`,
    );
    return names.length > 0
      ? `import { ${names.join(', ')} } from ${JSON.stringify(GATEWAY)};`
      : text;
  });
}

module.exports = Object.assign(loader, { writeGateway });
