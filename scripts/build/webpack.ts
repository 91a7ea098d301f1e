import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack, { type Compilation, type Module } from 'webpack';
import { bundledFiles } from './bundle';

function recordFiles({ chunks, chunkGraph }: Compilation): void {
  for (const chunk of chunks) {
    for (const module of chunkGraph.getChunkModules(chunk)) {
      for (const part of (module as { modules?: Module[] }).modules ?? [module]) {
        const file = part.nameForCondition();
        // The cache holds only code that the build wrote.
        if (file && !file.includes(`${path.sep}.cache${path.sep}`))
          bundledFiles.add(path.relative('.', file).replaceAll(path.sep, '/'));
      }
    }
  }
}

/** Runs webpack.config.js as `webpack` would, and notes what it bundled for the check of licences. */
export async function runWebpack(): Promise<void> {
  const configure = createRequire(path.resolve('package.json'))('./webpack.config.js');
  const compiler = webpack((await configure()) as webpack.Configuration);
  const stats = (await promisify(compiler.run.bind(compiler))())!;
  const faults = stats.hasErrors() || stats.hasWarnings() ? stats.toString('errors-warnings') : '';
  if (!faults) recordFiles(stats.compilation);
  // Closing writes the cache that makes the next build quick.
  await promisify(compiler.close.bind(compiler))();
  if (faults) throw new Error(faults);
}
