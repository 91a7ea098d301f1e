module.exports = {
  roots: ['<rootDir>/test'],
  testEnvironment: 'node',
  setupFiles: ['<rootDir>/test/support/seed.js'],
  // Longer than WAIT_MS of test/support/browser.js, so that a wait that fails says what it was for.
  testTimeout: 300_000,
  // Jest cannot load ES modules on Node 20, so those that Univer and d3 need are swapped or compiled.
  moduleNameMapper: { '^lodash-es$': 'lodash' },
  transformIgnorePatterns: [
    '/node_modules/(?!(kdbush|franc-min|trigram-utils|n-gram|collapse-white-space|d3-[a-z-]+|internmap|@ironcalc)/)',
  ],
  transform: {
    '\\.m?[jt]sx?$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
};
