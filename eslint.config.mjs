import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/ that each folder may import from. */
const ALLOWED_IMPORTS = {
  engine: [],
  tables: ['engine'],
  functions: ['engine', 'tables'],
  sheets: ['engine', 'tables'],
  hosts: ['engine', 'tables', 'functions', 'sheets'],
  taskpane: ['engine', 'tables', 'functions', 'sheets', 'hosts'],
  addin: ['engine', 'tables', 'functions', 'sheets', 'hosts', 'taskpane'],
  workbench: ['engine', 'tables', 'functions', 'sheets', 'hosts', 'taskpane'],
  cli: ['engine', 'tables', 'functions', 'sheets', 'hosts'],
};
/** The folders of src/engine. Each may import only from those before it. */
const ENGINE_ORDER = [
  'model',
  'statics',
  'soil',
  'methods',
  'members',
  'checks',
  'design',
  'explore',
];
const PURE = ['engine', 'tables', 'functions', 'sheets'];
const NO_GRID = [...PURE, 'taskpane', 'addin'];

function layerRules(layer, room) {
  const forbidden = Object.keys(ALLOWED_IMPORTS).filter(
    (other) => other !== layer && !ALLOWED_IMPORTS[layer].includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
      message: `src/${layer} may import only from: ${ALLOWED_IMPORTS[layer].join(', ') || 'itself'}.`,
    },
  ];
  const later = room ? ENGINE_ORDER.slice(ENGINE_ORDER.indexOf(room) + 1) : [];
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join('|')})(/|$)`,
      message: `src/engine/${room} may not import from: ${later.join(', ')}.`,
    });
  }
  if (PURE.includes(layer)) {
    patterns.push({
      regex: '^(node:|react)',
      message: `src/${layer} is free of Node and UI code.`,
    });
  }
  if (NO_GRID.includes(layer)) {
    patterns.push({ regex: '^@univerjs|hosts/grid', message: 'Excel never loads the grid.' });
  }
  const hostGlobals = [
    ...(PURE.includes(layer) ? ['window', 'document', 'process'] : []),
    ...(['hosts', 'addin'].includes(layer) ? [] : ['Office', 'Excel']),
  ];
  return {
    files: [room ? `src/${layer}/${room}/**` : `src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...hostGlobals],
    },
  };
}

export default tseslint.config(
  { ignores: ['dist', 'coverage', 'src/functions/metadata.generated.js'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  Object.keys(ALLOWED_IMPORTS).map((layer) => layerRules(layer)),
  ENGINE_ORDER.map((room) => layerRules('engine', room)),
);
