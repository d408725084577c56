import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['test/**', '**/*.test.ts'];
const forbid = (files, ignores, ...patterns) => ({
  files,
  ignores: [...tests, ...ignores],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const electron = { regex: '^electron(/|$)', message: 'Only electron/main may use Electron.' };
const documents = { regex: 'studip/document', message: 'JSON:API documents stop at electron/studip.' };
const undici = { regex: '^undici(/|$)', message: 'All traffic goes through electron/studip.' };
const contractOnly = {
  regex: '^(node:|electron$)|/electron/(?!contract/)',
  message: 'The renderer imports only electron/contract.',
};
const outsideContract = (up) => ({ regex: `^(${up}|node:|electron$)`, message: 'The contract stands alone.' });
const shell = { regex: '/shell/', message: 'Only main.ts and the shell import the shell.' };
const listInternals = {
  regex: '/lists/(?!(lists|open-list)$)',
  message: 'Reviews and removals get at a list only through `Lists` and `OpenList`.',
};

/** The folders of `electron`, lowest first. Each imports only from the rows above its own. */
const LAYERS = [
  ['contract'],
  ['tasks', 'maps'],
  ['storage', 'worker', 'people'],
  ['studip', 'search', 'exports'],
  ['accounts', 'matching'],
  ['cache', 'journal', 'decisions'],
  ['directory', 'backup'],
  ['elsewhere', 'lists'],
  ['review', 'removal', 'demo'],
  ['cleanups'],
  ['core'],
  ['app', 'cli'],
  ['main'],
];
const OWN_RULES = {
  main: [documents, undici],
  studip: [electron],
  review: [electron, documents, undici, listInternals],
  removal: [electron, documents, undici, listInternals],
};
const folders = readdirSync(new URL('electron', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

const PLAIN_CODE = [
  { selector: 'ObjectExpression > SpreadElement > ObjectExpression', message: 'Write the properties out.' },
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Write one declaration per line.',
  },
];

/** `no-restricted-imports` does not see `import(…)`. A selector's pattern cannot hold a slash. */
function forImportCalls({ regex, message }) {
  const value = `Literal[value=/${regex.replaceAll('/', '\\u002F')}/]`;
  return { selector: `ImportExpression > ${value}, TSImportType ${value}`, message };
}

function importRulesFor(folder) {
  const layer = LAYERS.findIndex((names) => names.includes(folder));
  if (layer < 0) throw new Error(`Give electron/${folder} a place in LAYERS in eslint.config.js.`);
  const allowed = [folder, ...LAYERS.slice(0, layer).flat()];
  const forbidden = [...folders.filter((name) => !allowed.includes(name)), 'renderer', 'build', 'test'];
  const higher = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: `electron/${folder} imports only from folders of a lower layer. See LAYERS in eslint.config.js.`,
  };
  const patterns = [higher, ...(OWN_RULES[folder] ?? [electron, documents, undici])];
  const config = forbid([`electron/${folder}/**`], [], ...patterns);
  config.rules['no-restricted-syntax'] = ['error', ...PLAIN_CODE, ...patterns.map(forImportCalls)];
  return config;
}

export default ts.config(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['electron/**/*.ts', 'build/**/*.ts'],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-floating-promises': 'error', '@typescript-eslint/await-thenable': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { ignores: tests, rules: { 'no-restricted-syntax': ['error', ...PLAIN_CODE] } },
  folders.map(importRulesFor),
  forbid(['electron/contract/*'], [], outsideContract('\\.\\./')),
  forbid(['electron/contract/*/*'], [], outsideContract('\\.\\./\\.\\./')),
  // The renderer's layers, from the top: shell, features, widgets, platform.
  // A later entry replaces an earlier one for the same file, so each repeats `contractOnly`.
  forbid(['renderer/**'], [], contractOnly, shell),
  forbid(['renderer/main.ts', 'renderer/shell/**'], [], contractOnly),
  forbid(['renderer/widgets/**'], [], contractOnly, {
    regex: '^\\.\\./(?!platform/|\\.\\./electron/)',
    message: 'A widget imports no feature and nothing from the shell.',
  }),
  forbid(['renderer/platform/**'], [], contractOnly, {
    regex: '^\\.\\./(?!\\.\\./electron/)',
    message: 'The platform imports no feature, no widget and nothing from the shell.',
  }),
);
