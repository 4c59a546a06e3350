import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { borderRule } from './scripts/lint/border-rule.mjs'
import { COMPRESSED_IDIOMS } from './scripts/lint/idioms.mjs'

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

export default typescript.config(
  { ignores: ['**/dist', '.cache', 'api-report', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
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
  {
    ignores: TESTS,
    plugins: { project: { rules: { borders: borderRule } } },
    rules: { 'project/borders': 'error' },
  },
  forbid(['src/feed/**', 'src/render/**'], noVue, noPixi),
  forbid(['src/render/canvas/**'], noVue),
  forbid(['src/vue/**', 'src/index.ts'], noPixi),
  {
    files: ['src/feed/**', 'src/render/layout/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
)
