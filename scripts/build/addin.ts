/** The part of the webpack build that is SHORING's own: the pages, and the rest of the metadata. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Compilation, Compiler } from 'webpack';
import type { FunctionMetadata } from '../../src/functions/metadata.generated';
import { renderReference } from './help';
import { completeMetadata, writeMetadataModule } from './metadata';

const NAME = 'SHORING';

function addFiles(compilation: Compilation, functions: readonly FunctionMetadata[]): void {
  const { RawSource } = compilation.compiler.webpack.sources;
  const built = (name: string) => String(compilation.getAsset(name)!.source.source());
  function addPage(name: string, mark: string, text: string): void {
    const file = path.resolve('src/addin', name);
    compilation.fileDependencies.add(file);
    const page = readFileSync(file, 'utf8').replace(mark, () => text);
    compilation.emitAsset(name, new RawSource(page));
  }
  const metadata = completeMetadata(built('functions.json'));
  compilation.updateAsset('functions.json', new RawSource(JSON.stringify(metadata)));
  // Excel may keep functions.js for a day, and the pane must run with the one that it was built with.
  const hash = createHash('sha256').update(built('functions.js')).digest('hex').slice(0, 8);
  addPage('taskpane.html', '"functions.js"', `"functions.js?${hash}"`);
  addPage('help.html', '<!-- functions -->', renderReference(functions));
  // A firm puts its own in place of this. An empty file means no standard.
  compilation.emitAsset('standards.csv', new RawSource(''));
}

export function addinPlugin({ hooks, webpack }: Compiler): void {
  let functions: FunctionMetadata[] = [];
  let failure: Error | undefined;
  hooks.beforeCompile.tapPromise(NAME, async () => {
    failure = undefined;
    // A slip in a function's comment fails this build, and must not end the dev server.
    functions = await writeMetadataModule().catch((error: Error) => ((failure = error), []));
  });
  hooks.thisCompilation.tap(NAME, (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
      if (failure) compilation.errors.push(new webpack.WebpackError(failure.message));
      if (compilation.errors.length === 0) addFiles(compilation, functions);
    });
  });
}
