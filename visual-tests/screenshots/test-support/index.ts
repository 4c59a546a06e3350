import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { locateVibe, type VibeLocator } from '../../../src/testing'
import { test as baseTest, type VibeDriver } from '../../test-support'

export * from '../../test-support'
export * from './baseline-settings'
export { photos } from './photos'
export { postcards, sheetPostcards } from './postcards'

export const THUMBHASH = '1QcSHQRnh493V4dIh4eXh1h4kJUI'

const FONT_WEIGHTS = [400, 600]

/** Every build of Chromium shades glyphs in its own way. A bar keeps the text's place and length. */
const TEXT_AS_BARS = `.vibe * {
  -webkit-text-fill-color: transparent;
  text-decoration: line-through 6px #98a0b0 !important;
  text-rendering: geometricPrecision;
}`

interface Fixtures {
  masksText: boolean
  /** The component, through `vibe-canvas/testing`. */
  layout: VibeLocator
  /** Mounts in a fresh page: deterministic, with a grid at any width, and in the pinned font. */
  show: VibeDriver['mount']
}

export const test = baseTest.extend<Fixtures>({
  masksText: [false, { option: true }],

  layout: ({ page }, use) => use(locateVibe(page, { timeoutMs: 45_000 })),

  show: async ({ page, server, vibe, masksText }, use) => {
    const { resolve } = createRequire(import.meta.url)
    for (const weight of FONT_WEIGHTS) {
      const file = resolve(`@fontsource/inter/files/inter-latin-${weight}-normal.woff2`)
      server.put(`/font/${weight}.woff2`, readFileSync(file))
    }
    await use(async (options = {}) => {
      await page.goto('/harness/index.html')
      await page.evaluate(async (weights) => {
        for (const weight of weights) {
          const face = new FontFace('Pinned', `url(/font/${weight}.woff2)`, { weight: String(weight) })
          document.fonts.add(await face.load())
        }
        document.body.style.setProperty('--vibe-font', 'Pinned')
      }, FONT_WEIGHTS)
      if (masksText) await page.addStyleTag({ content: TEXT_AS_BARS })
      const props = { deterministic: true, mobileSurface: 'list', canvasBackend: '2d', ...options.props }
      await vibe.mount({ ...options, props })
    })
  },
})
