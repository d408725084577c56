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
const electron = { regex: '^electron$|/main/', message: 'Only electron/main may use Electron.' };
const documents = { regex: 'studip/document', message: 'JSON:API documents stop at electron/studip.' };
const undici = { regex: '^undici$', message: 'All traffic goes through electron/studip.' };
const contractOnly = {
  regex: '^(node:|electron$)|/electron/(?!contract/)',
  message: 'The renderer imports only electron/contract.',
};
const outsideContract = (up) => ({ regex: `^(${up}|node:|electron$)`, message: 'The contract stands alone.' });
const shell = { regex: '/shell/', message: 'Only main.ts and the shell import the shell.' };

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
  forbid(['electron/**'], ['electron/main/**'], electron, documents, undici),
  forbid(['electron/main/**'], [], documents, undici),
  forbid(['electron/studip/**'], [], electron),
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
