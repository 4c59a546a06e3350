import { foundIn } from '../../layout/test-support/scenes'
import { ViewKeeper } from '../view-keeper'

/** A layout in a viewport that clamps its position as a browser's does. */
export function keep(feed, layout, heightPx = 600) {
  const view = {
    topPx: 0,
    heightPx,
    isScrolling: false,
    content: { topPx: 0, bottomPx: 0 },
    get bottomPx() {
      return view.topPx + view.heightPx
    },
    sync() {},
    moveTo(topPx) {
      view.topPx = Math.max(view.content.topPx, Math.min(topPx, view.content.bottomPx - view.heightPx))
    },
    setContent(contentTopPx, bottomPx, topPx) {
      view.content = { topPx: contentTopPx, bottomPx }
      view.moveTo(topPx)
    },
  }
  const keeper = new ViewKeeper(feed, view, layout)
  keeper.resize()
  return {
    keeper,
    layout,
    view,
    scrollTo(topPx) {
      view.moveTo(topPx)
      keeper.noteScroll()
    },
    /** The tiles in view, and where they are on screen. */
    places: () =>
      foundIn(keeper.layout, view.topPx, view.bottomPx).map((index) => {
        const rect = keeper.layout.rectOf(index)
        return { serial: feed.serialAt(index), ...rect, y: rect.y - view.topPx }
      }),
  }
}
