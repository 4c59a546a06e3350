import { ICON_COLOR, SQUARE_ICON } from '../../badges/test-support'
import { holding, selectedIds } from '../../selection/test-support'
import { expect, swatchColor } from '../../test-support'
import { clickable, inGrid } from './conditions'

/** Nearer than this to the top or the bottom, a tile may be under a header, and a drag scrolls. */
const MARGIN_PX = 110
/** In a tile of 50 px or more, a lone icon covers the point this far from both edges. */
const ICON_PX = 15

const isCalm = (seen, walk) => inGrid(seen) && walk.isSettled && seen.failed.length === 0
const inMiddle = (seen) =>
  clickable(seen).filter(({ centre }) => centre.y > MARGIN_PX && centre.y < seen.heightPx - 60)
const markable = (seen) =>
  inMiddle(seen).filter(
    ({ id, rect }) =>
      Math.min(rect.width, rect.height) >= 50 && rect.y > MARGIN_PX && !seen.props.selectedIds.includes(id),
  )
const union = (...lists) => [...new Set(lists.flat())].sort()
const focusGrid = ({ vibe }) => vibe.scroller.evaluate((scroller) => scroller.focus({ preventScroll: true }))

export const marking = {
  'toggle a favourite, and look at its badge': {
    weight: 3,
    when: (seen, walk) => isCalm(seen, walk) && markable(seen).length > 0,
    async run(walk) {
      const { id, swatch, rect } = walk.pick(markable(walk.seen))
      const isFavourite = await walk.page.evaluate(
        async ([id, icon]) => {
          harness.props.itemBadges ??= (item) => [
            harness.state[item.id] && { icon, corner: 'top-start' },
            { text: item.swatch % 10 },
          ]
          harness.state[id] = !harness.state[id]
          await harness.handle.whenIdle()
          return harness.state[id]
        },
        [walk.note(id), SQUARE_ICON],
      )
      // A hover's veil lightens it, and sheets are lossy.
      const color = await walk.vibe.colorAt(rect.x + ICON_PX, rect.y + ICON_PX)
      expect(color).toBeColor(isFavourite ? ICON_COLOR : swatchColor(swatch), 30)
      return { keepsTiles: true }
    },
  },
  'take itemBadges': {
    run: (walk) => walk.app('setProps', { itemBadges: null }).then(() => ({ keepsTiles: true })),
  },
  'select all': {
    when: inGrid,
    async run(walk) {
      const before = await selectedIds(walk.page)
      await focusGrid(walk)
      await walk.page.keyboard.press('Control+a')
      // Else the next steps meet a selection that is still loading.
      if (!isCalm(walk.seen, walk) || walk.random() < 0.5) return
      await walk.vibe.idle()
      const { loadedIds, itemCount, failedCount } = await walk.page.evaluate(() => ({
        loadedIds: harness.handle.getItems().map(({ id }) => id),
        itemCount: harness.handle.status.itemCount,
        failedCount: window.app.failed.size,
      }))
      expect(await selectedIds(walk.page)).toEqual(union(before, loadedIds))
      if (failedCount === 0) expect(loadedIds).toHaveLength(itemCount)
    },
  },
  'clear the selection': {
    weight: 3,
    when: (seen) => inGrid(seen) && seen.props.selectedIds.length > 0,
    async run(walk) {
      await focusGrid(walk)
      await walk.page.keyboard.press('Escape')
      await walk.vibe.idle()
      expect(await selectedIds(walk.page)).toEqual([])
    },
  },
  "select a range from the app's tick": {
    when: (seen, walk) => isCalm(seen, walk) && clickable(seen).length > 0,
    async run(walk) {
      const { loadedIds } = walk.seen
      const from = walk.pick(clickable(walk.seen))
      const to = walk.pick(clickable(walk.seen))
      await walk.app('setProps', { selectedIds: [] })
      await walk.app('setProps', { selectedIds: [from.id] })
      walk.note(to.id)
      await holding(walk.page, 'Shift', () => walk.page.mouse.click(to.centre.x, to.centre.y))
      const ends = [from, to].map(({ id }) => loadedIds.indexOf(id))
      const range = loadedIds.slice(Math.min(...ends), Math.max(...ends) + 1)
      expect(await selectedIds(walk.page)).toEqual(union(range))
    },
  },
  'drag from tile to tile': {
    weight: 3,
    when: (seen, walk) => isCalm(seen, walk) && inMiddle(seen).length > 1,
    async run(walk) {
      const { page, seen } = walk
      const from = walk.pick(inMiddle(seen))
      const to = walk.pick(inMiddle(seen).filter((tile) => tile !== from))
      const dragItems = walk.pick([false, true])
      const isCancelled = walk.random() < 0.25
      await walk.app('setProps', { dragSelect: true, dragItems })
      walk.note([from.id, to.id, isCancelled])
      await walk.vibe.idle()
      const before = await selectedIds(page)
      const movesItems = dragItems && before.includes(from.id)
      await page.mouse.move(from.centre.x, from.centre.y)
      await page.mouse.down()
      await page.mouse.move(to.centre.x, to.centre.y, { steps: 3 })
      if (isCancelled && !movesItems) await page.keyboard.press('Escape')
      await page.mouse.up()

      const selected = await selectedIds(page)
      if (movesItems || isCancelled) expect(selected).toEqual(before)
      else {
        // A tile that the rectangle only grazes may go either way.
        const touched = (marginPx) =>
          seen.tiles.filter(({ rect }) => touches(rect, from.centre, to.centre, marginPx))
        const [least, most] = [-1, 1].map((marginPx) =>
          union(
            before,
            touched(marginPx).map(({ id }) => id),
          ),
        )
        expect(selected).toEqual(expect.arrayContaining(least))
        expect(most).toEqual(expect.arrayContaining(selected))
      }
      if (movesItems) expect((await walk.vibe.events('item-dragstart')).at(-1).item.id).toBe(from.id)
      expect((await walk.vibe.status()).surfaceMode).toBe('list')
    },
  },
}

function touches({ x, y, width, height }, from, to, marginPx) {
  const overlaps = (start, length, a, b) =>
    start <= Math.max(a, b) + marginPx && start + length >= Math.min(a, b) - marginPx
  return overlaps(x, width, from.x, to.x) && overlaps(y, height, from.y, to.y)
}
