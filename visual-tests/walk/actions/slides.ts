import { colorDistance, expect, swatchColor } from '../../test-support'
import { inViewer } from './conditions'

/** Sheets are lossy, and this is still well under the 40 that separates any two swatches. */
const COLOR_TOLERANCE = 20

/** A viewer that is still on its way has no keys, and a failed section shows no slide to go by. */
const showsSlide = (seen, walk) =>
  inViewer(seen) && walk.isSettled && !!seen.slide?.id && seen.failed.length === 0

/** As after one of the app's menus has closed. */
const dropFocus = ({ page }) => page.evaluate(() => document.activeElement.blur())

export const slides = {
  'step by key, with the focus nowhere': {
    weight: 3,
    when: (seen, walk) => showsSlide(seen, walk) && seen.active.index + 1 < seen.status.itemCount,
    async run(walk) {
      const { active, model } = walk.seen
      await dropFocus(walk)
      await walk.page.keyboard.press('ArrowDown')
      return { reaches: model[model.findIndex(({ id }) => id === active.id) + 1]?.id }
    },
  },
  'close by key, with the focus nowhere': {
    when: (seen, walk) => showsSlide(seen, walk) && seen.hasGrid,
    async run(walk) {
      await dropFocus(walk)
      await walk.page.keyboard.press('Escape')
      expect((await walk.vibe.status()).surfaceMode).toBe('list')
      return { showsActive: true }
    },
  },
  // The outermost slides show only a copy of their tile's picture, as any slide does on a slow link.
  'remove the open item, step, and look at the copied tiles': {
    weight: 3,
    when: (seen, walk) => showsSlide(seen, walk) && seen.model.length > 6,
    async run(walk) {
      await walk.app('remove', [walk.seen.active.id])
      await walk.app('call', 'next')
      const copies = await walk.page.evaluate(() =>
        [...document.querySelectorAll('canvas.vibe-preview')].map((canvas) => ({
          id: canvas.closest('.vibe-slide').dataset.itemId,
          color: [...canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data],
        })),
      )
      const isWrong = ({ id, color }) =>
        colorDistance(color, swatchColor(Number(id.replace('item-', '')))) > COLOR_TOLERANCE
      expect(copies.filter(isWrong), 'slides with another item’s picture').toEqual([])
    },
  },
}
