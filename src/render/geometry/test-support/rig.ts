import { foundIn } from '../../layout/test-support/scenes'
import { StillLayout } from '../still-layout'

/** A layout in a viewport that clamps its position as a browser's does. */
export function anchor(feed, layout, heightPx = 600, Anchored = StillLayout) {
  const view = {
    topPx: 0,
    heightPx,
    isScrolling: false,
    content: { topPx: 0, bottomPx: 0 },
    get bottomPx() {
      return view.topPx + heightPx
    },
    sync() {},
    moveTo(topPx) {
      view.topPx = Math.max(view.content.topPx, Math.min(topPx, view.content.bottomPx - heightPx))
    },
    setContent(contentTopPx, bottomPx, topPx) {
      view.content = { topPx: contentTopPx, bottomPx }
      view.moveTo(topPx)
    },
  }
  const anchored = new Anchored(feed, view, layout.shapes, layout)
  anchored.settle(0)
  return {
    anchored,
    layout,
    view,
    scrollTo(topPx) {
      view.moveTo(topPx)
      anchored.noteScroll()
    },
    /** The tiles in view, and where they are on screen. */
    places: () =>
      foundIn(anchored.layout, view.topPx, view.bottomPx).map((index) => {
        const rect = anchored.layout.rectOf(index)
        return { serial: feed.serialAt(index), ...rect, y: rect.y - view.topPx }
      }),
  }
}
