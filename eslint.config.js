import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', 'test/**', 'e2e/**'];
const nodeApi = { group: ['node:*'], message: 'This code also runs in the browser.' };
const userInterface = {
  group: ['react', 'react-*', 'monaco-editor', 'monaco-editor/*', 'zustand', 'docx-preview'],
  message: 'Only the app has a user interface.',
};

function layers(...names) {
  return {
    regex: `^(\\.\\./)+(${names.join('|')})/`,
    message: 'Imports go one way: app -> worker -> engine <- cli.',
  };
}

function boundary(layer, patterns) {
  return {
    files: [`src/${layer}/**`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  { files: tests, extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: tests,
    extends: [tseslint.configs.strictTypeChecked],
    // One program for all files is quicker than the project service.
    languageOptions: { parserOptions: { project: './tsconfig.json' } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  boundary('app', [layers('engine', 'cli'), nodeApi]),
  boundary('worker', [layers('app', 'cli'), nodeApi, userInterface]),
  boundary('engine', [layers('app', 'worker', 'cli'), nodeApi, userInterface]),
  boundary('cli', [layers('app', 'worker'), userInterface]),
  {
    files: ['src/engine/**'],
    ignores: tests,
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'self', 'navigator', 'fetch', 'process', 'Buffer', 'performance'],
      ],
    },
  },
);
