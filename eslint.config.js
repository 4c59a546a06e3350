import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { borderRule } from './scripts/lint/border-rule.mjs'
import { COMPRESSED_IDIOMS } from './scripts/lint/idioms.mjs'
import { oldestBrowsers } from './scripts/lint/oldest-browsers.mjs'
import { templateRefRule } from './scripts/lint/template-ref-rule.mjs'

const SCRIPTS = ['**/*.{js,mjs,ts,mts,vue}']
const TESTS = ['**/*.test.ts', '**/test-support/**']

const noVue = { regex: '^(vue|@lucide/vue)$', message: 'Only src/vue may depend on Vue.' }
const noPixi = {
  regex: '^pixi\\.js',
  message: 'Only src/render/canvas may import Pixi, so that it loads lazily.',
}

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

export default defineConfig(
  { ignores: ['**/dist', '.cache', 'api-report', 'test-results', 'playwright-report'] },
  {
    files: SCRIPTS,
    extends: [js.configs.recommended, typescript.configs.strict, vue.configs['flat/recommended'], prettier],
    plugins: { project: { rules: { borders: borderRule, 'template-ref-name': templateRefRule } } },
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { parser: typescript.parser },
    },
    rules: {
      // Typed arrays are indexed in hot loops whose bounds the compiler cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-syntax': ['error', ...COMPRESSED_IDIOMS],
      'vue/no-restricted-syntax': ['error', ...COMPRESSED_IDIOMS],
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
    },
  },
  { files: ['**/*.vue'], rules: { 'no-undef': 'off' } },
  { files: SCRIPTS, ignores: TESTS, rules: { 'project/borders': 'error' } },
  { files: ['src/**/*.{ts,vue}'], rules: { 'project/template-ref-name': 'error' } },
  forbid(['src/{feed,render}/**/*.ts'], noVue, noPixi),
  forbid(['src/render/canvas/**/*.ts'], noVue),
  forbid(['src/vue/**/*.{ts,vue}', 'src/index.ts'], noPixi),
  {
    files: ['src/feed/**/*.ts', 'src/render/layout/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  oldestBrowsers([...TESTS, 'src/{server,testing}/**']),
)
