import { onBeforeUnmount, onMounted } from 'vue'
import { describeValue, warn } from '../../feed/warn'
import { useVibe, type GridSurface } from '../context'
import type { Grid } from './grid-context'

/** Registers the grid's part of the component's handle. `catchUp` brings lazily updated state up to date. */
export function useGridHandle({ engine, activate }: Grid, catchUp: () => void) {
  const { feed, grid } = useVibe()
  const geometry = () => engine.value?.geometry

  const surface: GridSurface = {
    scrollToIndex(index, options) {
      if (!Number.isFinite(index)) return warn(`scrollToIndex needs a number, not ${describeValue(index)}.`)
      const within = Math.max(0, Math.min(Math.trunc(index), feed.length > 0 ? feed.length - 1 : Infinity))
      geometry()?.scrollToIndex(within, options)
      if (feed.length > 0) activate(within)
    },
    getTileRect: (index) => geometry()?.clientRectOf(index) ?? null,
    hitTest(clientX, clientY) {
      const index = geometry()?.hitTest(clientX, clientY) ?? -1
      return index < 0 ? null : { index, item: feed.itemAt(index)! }
    },
    getRenderStats: () => engine.value!.stats(),
    getPosition() {
      geometry()?.scroller.sync()
      catchUp()
      return geometry()?.savePosition() ?? null
    },
    autoScroll(pxPerSecond) {
      if (!Number.isFinite(pxPerSecond)) warn(`autoScroll needs a number, not ${describeValue(pxPerSecond)}.`)
      geometry()?.motion.autoScroll(Number.isFinite(pxPerSecond) ? pxPerSecond : 0)
    },
    pendingWork() {
      const work = engine.value!.pendingWork()
      if (work.length === 0) catchUp()
      return work
    },
  }

  onMounted(() => (grid.value = surface))
  onBeforeUnmount(() => (grid.value = null))
}
