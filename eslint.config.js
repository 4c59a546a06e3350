import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

const noVue = { regex: '^(vue|@lucide/vue)$|/vue/|\\.vue$', message: 'Only src/vue may depend on Vue.' }
const noRender = { regex: '/render/', message: 'The feed knows nothing of geometry or painting.' }
const noPixi = {
  regex: '^pixi\\.js',
  message: 'Only src/render/canvas may import Pixi, so that it loads lazily.',
}
const noTesting = {
  regex: '/testing(/|$)',
  message: 'The testing entry must stay out of the browser bundle.',
}
const itemsOnly = {
  regex: '/feed/(?!(types|item|feed-view|warn|bisect)$)',
  message: 'src/render may read items and the FeedView, not the store.',
}

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [noTesting, ...patterns] }] },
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
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
    },
  },
  { files: ['**/*.vue'], rules: { 'no-undef': 'off' } },
  forbid(['src/feed/**'], noVue, noRender, noPixi),
  forbid(['src/render/**'], noVue, noPixi, itemsOnly),
  forbid(['src/render/canvas/**'], noVue, itemsOnly),
  forbid(['src/vue/**', 'src/index.ts'], noPixi),
  {
    files: ['src/feed/**', 'src/render/layout/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
)
