import { onBeforeUnmount, watch } from 'vue'
import type { GridEngine } from '../../render/grid-engine'
import { nearestTile } from '../../render/layout/neighbours'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

/** The active index renders the app's template again, so scrolling changes it only this often. */
const FOLLOW_MS = 200

/** Keeps the active item and the view together: scrolling picks the item, and picking an item scrolls. */
export function useActiveTile(engine: Grid['engine']) {
  const { feed, status, revision, setActiveIndex } = useVibe()
  let ownIndex = status.activeIndex
  let timer: ReturnType<typeof setTimeout> | undefined

  function activate(index: number) {
    stopFollowing()
    ownIndex = index
    engine.value?.setActive(index)
    setActiveIndex(index)
  }

  function stopFollowing() {
    clearTimeout(timer)
    timer = undefined
  }

  function pick({ layout, view }: GridEngine): number {
    if (!layout || feed.length === 0) return -1
    if (view.topPx <= layout.topPx) return 0
    if (view.bottomPx >= layout.bottomPx - 1) return feed.length - 1
    return nearestTile(layout, view.widthPx / 2, view.topPx + view.heightPx / 2)
  }

  function follow() {
    stopFollowing()
    const index = engine.value && status.surfaceMode === 'list' ? pick(engine.value) : -1
    if (index >= 0) activate(index)
  }

  watch([() => status.activeIndex, revision], ([index, changes], [, changesBefore]) => {
    // In the grid, an index that changed along with the items is the same tile, or its successor in the same place.
    const wasMoved = status.surfaceMode === 'fullscreen' || (index !== ownIndex && changes === changesBefore)
    ownIndex = index
    engine.value?.setActive(index)
    if (!wasMoved || index >= feed.length) return
    stopFollowing()
    engine.value?.reveal(index)
  })
  onBeforeUnmount(stopFollowing)

  return {
    activate,
    onScroll() {
      timer ??= setTimeout(follow, FOLLOW_MS)
    },
    /** Brings the active item up to date with the scroll position now. */
    catchUp() {
      if (timer) follow()
    },
  }
}
