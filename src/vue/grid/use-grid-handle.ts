import { onBeforeUnmount, onMounted } from 'vue'
import { isUnloaded } from '../../feed/item'
import { describeValue, warn } from '../../feed/warn'
import { useVibe, type GridSurface } from '../context'
import type { Grid } from './grid-context'

interface Parts {
  /** Brings lazily updated state up to date. */
  catchUp(): void
  /** The app or the viewer has sent the grid to this tile. */
  onArrive(index: number): void
}

/** Registers the grid's part of the component's handle. */
export function useGridHandle({ engine }: Grid, { catchUp, onArrive }: Parts) {
  const { feed, grid, settings } = useVibe()

  const surface: GridSurface = {
    catchUp: () => engine.value!.geometry.catchUp(),
    isReady: () => engine.value!.geometry.isReady,
    isInSight: (index) => engine.value!.geometry.isInSight(index),
    scrollToIndex(index, options, isRepeat) {
      if (isRepeat && engine.value!.geometry.motion.isGliding) return
      // A centred tile is held where it is. It has to stay whole, unless it is only growing into its picture's shape.
      if (isRepeat && options.align === 'center' && settings.naturalSize && !feed.outline) return
      const align = options.align === 'center' ? 'auto' : options.align
      engine.value!.geometry.scrollToIndex(index, isRepeat ? { align } : options)
      if (!isRepeat) onArrive(index)
    },
    getTileRect: (index) => engine.value?.geometry.clientRectOf(index) ?? null,
    hitTest(clientX, clientY) {
      const index = engine.value?.hitTest(clientX, clientY) ?? -1
      const item = index < 0 ? undefined : feed.itemAt(index)
      return item && !isUnloaded(item) ? { index, item } : null
    },
    pictureOf: (index) => engine.value?.pictureOf(index) ?? null,
    restorePosition: (position) => engine.value?.geometry.restorePosition(position),
    getRenderStats: () => engine.value!.stats(),
    getPosition() {
      engine.value?.geometry.catchUp()
      catchUp()
      return engine.value?.geometry.savePosition() ?? null
    },
    autoScroll(pxPerSecond) {
      if (!Number.isFinite(pxPerSecond)) warn(`autoScroll needs a number, not ${describeValue(pxPerSecond)}.`)
      engine.value?.geometry.motion.autoScroll(Number.isFinite(pxPerSecond) ? pxPerSecond : 0)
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
