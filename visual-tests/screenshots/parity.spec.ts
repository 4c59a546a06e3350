import { compareCaptures } from '../../src/testing'
import { showBadges, withBadges } from '../badges/test-support'
import { expect, PAINTERS, photos, swatchItems, test, THUMBHASH } from './test-support'

const WIDTH_PX = 480
const HEIGHT_PX = 320
const share = (percent) => Math.floor((WIDTH_PX * HEIGHT_PX * percent) / 100)

const EXACT = {}
/** The canvas backends show the same decoded pixels, but round on their own when they stretch or blend. */
const ROUNDING = { threshold: 0.02 }
/** An element is scaled by the browser's own filter, and may be cropped a fraction of a pixel further along. */
const RESAMPLING = { threshold: 0.1, maxDiffPixels: share(0.25) }

const SCENES = {
  'flat colours, which leave only geometry': {
    items: swatchItems(400),
    props: { columnWidth: 37, gap: 3 },
    tolerance: { webgl: EXACT, dom: EXACT },
  },
  'photographs with round corners, right to left': {
    items: photos(60),
    props: { columnWidth: 140, gap: 9, tileRadius: 14, dir: 'rtl', selectedIds: ['item-6'] },
    tolerance: { webgl: ROUNDING, dom: RESAMPLING },
  },
  badges: {
    items: withBadges(swatchItems(60)),
    props: { columnWidth: 140, gap: 9, tileRadius: 14, selectedIds: ['item-9'] },
    hasBadges: true,
    tolerance: { webgl: ROUNDING, dom: RESAMPLING },
  },
  placeholders: {
    items: photos(60).map((item, n) => ({
      ...item,
      ...[{ thumbhash: THUMBHASH }, { color: 'teal' }, {}][n % 3],
      url: `/never/${n}`,
    })),
    props: { columnWidth: 140, gap: 9 },
    whileLoading: true,
    tolerance: { webgl: ROUNDING, dom: { threshold: 0.05 } },
  },
}

// Not `deterministic`, so that the painters work as they do for users.
test.use({ viewport: { width: WIDTH_PX, height: HEIGHT_PX }, reducedMotion: 'reduce' })

for (const [name, { items, props, whileLoading, hasBadges, tolerance }] of Object.entries(SCENES)) {
  test(`the painters agree on ${name}`, async ({ page, server, show, vibe, layout }) => {
    server.faults.add({ path: '/never/*', hold: true })
    const captures = {}
    for (const painter of PAINTERS) {
      // Held requests would keep the next page's code waiting for a connection, and its pictures for the cache.
      const apart = (url) => `${server.secondOrigin}${url}?${painter.backend}`
      const shown = whileLoading ? items.map((item) => ({ ...item, url: apart(item.url) })) : items
      await show({ items: shown, props: { ...props, ...painter.props, deterministic: false } })
      if (hasBadges) await showBadges(page)
      await vibe.scrollTo(233)
      captures[painter.backend] = await layout.capture({ whileLoading })
      expect((await vibe.stats()).backend).toBe(painter.backend)
    }
    for (const backend of ['webgl', 'dom'])
      expect
        .soft(compareCaptures(captures[backend], captures['2d'], tolerance[backend]).message, backend)
        .toBe('')

    // The tolerance hides no misplacement, however small.
    await vibe.scrollTo(234)
    const shifted = await layout.capture({ whileLoading })
    expect(compareCaptures(shifted, captures['2d'], tolerance.dom).matches).toBe(false)
  })
}
