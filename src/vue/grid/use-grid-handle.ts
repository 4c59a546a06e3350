import { onBeforeUnmount, onMounted } from 'vue'
import { isUnloaded } from '../../feed/item'
import { describeValue, warn } from '../../feed/warn'
import { useVibe, type GridSurface } from '../context'
import type { Grid } from './grid-context'

/** Registers the grid's part of the component's handle. `catchUp` brings lazily updated state up to date. */
export function useGridHandle({ engine, activate }: Grid, catchUp: () => void) {
  const { feed, grid } = useVibe()

  const surface: GridSurface = {
    scrollToIndex(index, options) {
      if (!Number.isFinite(index)) return warn(`scrollToIndex needs a number, not ${describeValue(index)}.`)
      const within = Math.max(0, Math.min(Math.trunc(index), feed.length > 0 ? feed.length - 1 : Infinity))
      engine.value?.scrollToIndex(within, options)
      if (feed.length > 0) activate(within)
    },
    getTileRect: (index) => engine.value?.clientRectOf(index) ?? null,
    hitTest(clientX, clientY) {
      const index = engine.value?.hitTest(clientX, clientY) ?? -1
      const item = index < 0 ? undefined : feed.itemAt(index)
      return item && !isUnloaded(item) ? { index, item } : null
    },
    pictureOf: (index) => engine.value?.pictureOf(index) ?? null,
    restorePosition: (position) => engine.value?.restorePosition(position),
    getRenderStats: () => engine.value!.stats(),
    getPosition() {
      engine.value?.catchUp()
      catchUp()
      return engine.value?.savePosition() ?? null
    },
    autoScroll(pxPerSecond) {
      if (!Number.isFinite(pxPerSecond)) warn(`autoScroll needs a number, not ${describeValue(pxPerSecond)}.`)
      engine.value?.autoScroll(Number.isFinite(pxPerSecond) ? pxPerSecond : 0)
    },
    pendingWork() {
      const work = engine.value!.pendingWork()
      if (work.length === 0) catchUp()
      return work
    },
  }

  onMounted(() => {
    grid.value = surface
  })
  onBeforeUnmount(() => {
    grid.value = null
  })
}
