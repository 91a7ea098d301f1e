import { build, type BuildOptions, type BuildResult } from 'esbuild';
import { exceljsFromSource, withoutHyphenation } from './trim';

/** Every source file that has code in a bundle made so far, for the check of licences. */
export const bundledFiles = new Set<string>();

/** The browsers that Office embeds: WebView2 on Windows, WKWebView on Mac. */
export const BROWSERS = ['es2021', 'safari15'];

/** Bundles with esbuild, by default for those browsers. */
export async function bundle(options: BuildOptions): Promise<BuildResult> {
  const result = await build({
    bundle: true,
    minify: true,
    target: BROWSERS,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'warning',
    plugins: [withoutHyphenation, exceljsFromSource(bundle)],
    ...options,
    metafile: true,
  });
  for (const { inputs } of Object.values(result.metafile.outputs)) {
    for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
      // esbuild puts "(disabled):" before a module that it leaves empty.
      if (bytesInOutput > 0 && !file.startsWith('(disabled):')) bundledFiles.add(file);
    }
  }
  return result;
}
