import type { Page } from '@playwright/test'

/** The items that `hitTest` finds on a raster of the window, by id, each with its rectangle. */
export function itemsInView(page: Page) {
  return page.evaluate(() => {
    const rects = {}
    for (let y = 5; y < innerHeight; y += 40) {
      for (let x = 5; x < innerWidth; x += 40) {
        const hit = harness.handle.hitTest(x, y)
        if (hit) rects[hit.item.id] = harness.handle.getTileRect(hit.index)
      }
    }
    return rects
  })
}
