import css from '@eslint/css'
import compat from 'eslint-plugin-compat'

const OLDEST_BROWSERS = ['chrome 111', 'edge 111', 'firefox 121', 'safari 16.2', 'ios_saf 16.2']

/**
 * `compat` knows globals and their members, and tsconfig's `lib` holds the language to ES2023. Neither sees
 * members of other objects. These are too new; where the code asks for one first, disable the rule there.
 */
const NEWER_MEMBERS = [
  ...['checkVisibility', 'moveBefore', 'setHTMLUnsafe', 'currentCSSZoom', 'computedStyleMap'],
  ...['showPopover', 'hidePopover', 'togglePopover', 'startViewTransition', 'scrollIntoViewIfNeeded'],
  ...['requestVideoFrameCallback', 'transferToFixedLength'],
]

/** Where a browser ignores one of these, only a nicety is lost, or a prefixed form stands beside it. */
const OPTIONAL_PROPERTIES = [
  ...['scrollbar-color', 'scrollbar-width', 'overflow-anchor', 'overscroll-behavior'],
  ...['forced-color-adjust', 'print-color-adjust', 'user-select'],
]

/** What all browsers had by the end of 2022, when Safari 16.2 came out, and what the oldest have beyond that. */
const ALLOWED_CSS = {
  available: 2022,
  allowSelectors: ['has'],
  allowAtRules: ['container'],
  allowUnits: ['cqw', 'cqh', 'cqi', 'cqmin'],
  allowFunctions: ['color-mix'],
  // An outline counts as new only for following round corners.
  allowProperties: ['container', 'container-type', 'container-name', 'outline', ...OPTIONAL_PROPERTIES],
}

/** ESLint settings that hold the library's scripts and style sheets to the oldest browsers. */
export const oldestBrowsers = (ignores) => [
  {
    files: ['src/**/*.{ts,vue}'],
    ignores,
    plugins: { compat },
    settings: { browsers: OLDEST_BROWSERS, lintAllEsApis: true },
    rules: {
      'compat/compat': 'error',
      'no-restricted-properties': [
        'error',
        ...NEWER_MEMBERS.map((property) => ({ property, message: 'The oldest browsers lack it.' })),
      ],
    },
  },
  {
    files: ['src/**/*.css'],
    plugins: { css },
    language: 'css/css',
    rules: {
      'css/use-baseline': ['error', ALLOWED_CSS],
    },
  },
]
