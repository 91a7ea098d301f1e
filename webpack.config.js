/** Builds what Excel loads into dist/. `npm run dev` serves the same, and rebuilds it on each edit. */
/* eslint-disable @typescript-eslint/no-require-imports -- webpack loads this file as CommonJS. */
const path = require('node:path');
const { minify } = require('@swc/core');
const CopyPlugin = require('copy-webpack-plugin');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');
const { EsbuildPlugin } = require('esbuild-loader');
const tsx = require('tsx/cjs/api');
const { BannerPlugin, Compilation, sources } = require('webpack');
const { writeGateway } = require('./scripts/build/shared-engine');

const { addinPlugin } = tsx.require('./scripts/build/addin.ts', __filename);
const { BROWSERS } = tsx.require('./scripts/build/bundle.ts', __filename);
const { familyFiles } = tsx.require('./scripts/build/metadata.ts', __filename);

/** Bound once, because in a sandboxed host each look-up of a global is several times slower. */
const HOT_GLOBALS = 'Math,Number,Object,Array,Map,Set,String';
/** Reloads the pane after a rebuild. It needs a page, so it is kept out of functions.js. */
const RELOADER = 'webpack-dev-server/client/index.js?live-reload=true&logging=warn';

async function devServer({ http }) {
  const { localCertificate, PORT } = tsx.require('./src/cli/sideload.ts', __filename);
  return {
    host: '127.0.0.1',
    port: PORT,
    server: http ? 'http' : { type: 'https', options: await localCertificate() },
    // Excel on the web reads the function metadata and script from its own origin.
    headers: ({ url }) =>
      url.startsWith('/functions.') ? { 'Access-Control-Allow-Origin': '*' } : {},
    static: false,
    client: false,
    hot: false,
  };
}

/** swc gives each scope the same short names, which compresses far better. esbuild has lowered the syntax. */
function shortenNames({ hooks }) {
  hooks.thisCompilation.tap('shortenNames', (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1;
    compilation.hooks.processAssets.tapPromise({ name: 'shortenNames', stage }, async (assets) => {
      if (!assets['functions.js']) return;
      const { code } = await minify(assets['functions.js'].source().toString(), {
        compress: { inline: 0 },
        mangle: true,
        ecma: 2020,
        format: { asciiOnly: true },
      });
      compilation.updateAsset('functions.js', new sources.RawSource(code));
    });
  });
}

/** `--env http` serves without a certificate, which Excel does not accept but a browser does. */
module.exports = (env = {}) => configOf(env, env.WEBPACK_SERVE ? {} : writeGateway());

const configOf = async (env, { gateway, ...moved }) => ({
  mode: env.WEBPACK_SERVE ? 'development' : 'production',
  // The page's content security policy forbids eval, which webpack's default for development uses.
  devtool: env.WEBPACK_SERVE ? 'cheap-module-source-map' : false,
  devServer: env.WEBPACK_SERVE && (await devServer(env)),
  context: __dirname,
  target: ['web', 'es2021'],
  entry: {
    functions: { import: gateway ?? './src/functions/library.ts', filename: 'functions.js' },
    // The pane takes the engine from functions.js, so the page downloads it once.
    main: {
      import: [...(env.WEBPACK_SERVE ? [RELOADER] : []), './src/addin/main.ts'],
      dependOn: 'functions',
    },
  },
  output: {
    path: path.join(__dirname, 'dist'),
    filename: 'addin/[name].js',
    chunkFilename: 'addin/[name]-[contenthash:8].js',
    // With these two, functions.js loads where there is no `document` and no `self`.
    publicPath: '',
    globalObject: 'globalThis',
  },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: 'esbuild-loader', options: { target: 'es2022' } },
      {
        test: /\.tsx?$/,
        enforce: 'post',
        loader: require.resolve('./scripts/build/shared-engine'),
        options: moved,
      },
      // Or webpack would look through the gateway, to the modules behind it.
      { test: /shared-engine\.mjs$/, sideEffects: true },
    ],
  },
  optimization: {
    minimizer: [new EsbuildPlugin({ target: BROWSERS, legalComments: 'none' }), shortenNames],
  },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: familyFiles(), output: 'functions.json' }),
    ...[false, true].map(
      (footer) =>
        new BannerPlugin({
          test: /^functions\.js$/,
          banner: footer ? `})(${HOT_GLOBALS});` : `((${HOT_GLOBALS})=>{`,
          raw: true,
          footer,
        }),
    ),
    new CopyPlugin({ patterns: ['manifest.xml', { from: 'assets', to: 'assets' }] }),
    addinPlugin,
  ],
  cache: { type: 'filesystem', buildDependencies: { config: [__filename] } },
  // With a default import, all of package.json would be in the command and the library.
  ignoreWarnings: [{ module: /src.version\.ts$/, message: /named export/ }],
  // bench/sizes.ts holds the budgets.
  performance: false,
  stats: 'errors-warnings',
});
