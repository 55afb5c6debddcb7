import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { downwards } from './scripts/lint/layers.mjs';
import { onlyCleanup } from './scripts/lint/only-cleanup.mjs';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**', 'scripts/trials/**'];

export default defineConfig(
  { ignores: ['.next', 'dist', 'next-env.d.ts', 'lib/server/database/generated', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] } },
  {
    files: ['**/*.mjs'],
    languageOptions: {
      globals: { process: 'readonly', console: 'readonly', URL: 'readonly', Buffer: 'readonly', fetch: 'readonly' },
    },
  },
  { files: ['app/**/*.tsx'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['app/**/*.{ts,tsx}'],
    plugins: { borderband: { rules: { 'only-cleanup': onlyCleanup } } },
    rules: { 'borderband/only-cleanup': 'error' },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['app/**/*.tsx'],
    ignores: ['app/_ui/link.tsx'],
    rules: { 'no-restricted-imports': ['error', { name: 'next/link', message: 'Ours shows that a page is loading.' }] },
  },
  {
    files: ['lib/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { layers: { rules: { downwards } } },
    rules: { 'layers/downwards': 'error' },
  },
);
