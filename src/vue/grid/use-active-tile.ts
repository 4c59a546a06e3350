import { onBeforeUnmount } from 'vue'
import type { GridEngine } from '../../render/grid-engine'
import { nearestTile } from '../../render/layout/neighbours'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

/** The active index renders the app's template again, so scrolling changes it only this often. */
const FOLLOW_MS = 200

/** Has the active item follow the scrolling. */
export function useActiveTile(engine: Grid['engine']) {
  const { feed, status, destination, setActiveIndex } = useVibe()
  let timer: ReturnType<typeof setTimeout> | undefined

  function activate(index: number) {
    stopFollowing()
    setActiveIndex(index, true)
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

  onBeforeUnmount(stopFollowing)

  return {
    activate,
    stopFollowing,
    onScroll() {
      destination.leave()
      timer ??= setTimeout(follow, FOLLOW_MS)
    },
    /** Brings the active item up to date with the scroll position now. */
    catchUp() {
      if (timer) follow()
    },
  }
}
