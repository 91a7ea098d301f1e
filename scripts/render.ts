/** Prints templates to PDF and PNG pages. LibreOffice has no SHORING functions, so it gets values. */
import { spawnSync } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ShoringError } from '../src/engine/model/errors';
import { writeXlsx } from '../src/hosts/xlsx/write';
import { TEMPLATES } from '../src/sheets/templates';
import { valuesOnly } from '../src/sheets/issuing/values-only';
import { writeMetadataModule } from './build/metadata';

const DOTS_PER_INCH = 110;
const USAGE = 'Usage: npm run render -- OUTDIR [template...]';

function run(command: string, args: string[], cwd: string): void {
  const { error, status, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (error) {
    throw new ShoringError(
      `Could not start ${command} (${error.message}). Rendering needs LibreOffice and Poppler on the PATH.`,
    );
  }
  if (status !== 0) throw new ShoringError(`${command} failed: ${stderr.trim()}`);
}

function chooseTemplates(names: string[]) {
  if (names.length === 0) return TEMPLATES;
  return names.map((name) => {
    const template = TEMPLATES.find(({ file }) => file === path.basename(name, '.xlsx'));
    if (template) return template;
    const known = TEMPLATES.map(({ file }) => file).join(', ');
    throw new ShoringError(`There is no template "${name}". Choose from: ${known}.`);
  });
}

/** Copies one template's pages out, in place of those of an earlier run, which may have had more. */
async function deliver(file: string, from: string, to: string): Promise<void> {
  const isOutput = (name: string) => name.replace(/(\.pdf|-page-\d+\.png)$/, '/') === `${file}/`;
  for (const name of (await readdir(to)).filter(isOutput)) await rm(path.join(to, name));
  for (const name of (await readdir(from)).filter(isOutput)) {
    await cp(path.join(from, name), path.join(to, name));
    console.log(path.join(to, name));
  }
}

async function main([folder, ...names]: string[]): Promise<void> {
  if (!folder || folder.startsWith('-')) throw new ShoringError(USAGE);
  const templates = chooseTemplates(names);
  const output = path.resolve(process.env.INIT_CWD ?? '.', folder);
  await mkdir(output, { recursive: true });

  // The grid reads the functions' metadata as it loads, so that is generated first.
  await writeMetadataModule();
  const { calculateTemplate } = await import('../src/hosts/xlsx/template');
  const work = await mkdtemp(path.join(tmpdir(), 'shoring-render-'));
  try {
    for (const template of templates) {
      const { layout, cells } = await calculateTemplate(template.layout());
      const copy = await writeXlsx([{ layout: valuesOnly(layout, cells), cells }]);
      await writeFile(path.join(work, `${template.file}.xlsx`), copy);
    }
    // Two LibreOffice processes cannot share a profile.
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(work, 'profile')).href}`;
    const workbooks = templates.map(({ file }) => `${file}.xlsx`);
    run('soffice', [profile, '--headless', '--convert-to', 'pdf', ...workbooks], work);
    for (const { file } of templates) {
      run('pdftoppm', ['-r', String(DOTS_PER_INCH), '-png', `${file}.pdf`, `${file}-page`], work);
      await deliver(file, work, output);
    }
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof ShoringError ? error.message : error);
  process.exitCode = 1;
});
