import { nextTick } from 'vue'
import type { Feed } from '../feed/feed'
import { readCount } from '../feed/reply'
import type { VibeContext } from './context'
import type { VibeHandle } from './types'

export function createHandle(feed: Feed, context: VibeContext, whenIdle: () => Promise<void>): VibeHandle {
  const { status, grid, viewer } = context
  const { paging } = feed
  // Promises resolve once Vue has rendered the commit too.
  const rendered = (load: Promise<void>) => load.then(() => nextTick())

  function step(direction: 1 | -1) {
    if (viewer.value && status.surfaceMode === 'fullscreen') viewer.value.step(direction)
    else context.setActiveIndex(status.activeIndex + direction)
  }

  return {
    status,
    loadNext: () => rendered(paging.load('next')),
    loadPrevious: () => rendered(paging.load('previous')),
    retry: () => rendered(paging.retry()),
    cancel: () => paging.cancel(),
    lockPageLoading: () => paging.setLocked(true),
    unlockPageLoading: () => paging.setLocked(false),
    remove: (ids) => feed.remove(ids),
    restore: (ids) => feed.restore(ids),
    undo: () => feed.undo(),
    getRemovedIds: () => [...status.removedIds],
    clearRemoved: () => feed.clearRemoved(),
    getItems() {
      // Lets the app call this in a computed or a template.
      void context.revision.value
      return feed.getItems()
    },
    getItemByOccurrenceKey(key) {
      void context.revision.value
      return feed.itemByKey(key)
    },
    fillUntil: (goal) =>
      rendered(
        paging.fill(
          typeof goal === 'number'
            ? { mode: 'count', calls: readCount(goal) ?? 0 }
            : { mode: 'cursor', cursor: goal },
        ),
      ),
    fillUntilEnd: () => rendered(paging.fill({ mode: 'end' })),
    cancelFill: () => paging.cancelFill(),
    autoScroll: (pxPerSecond) => grid.value?.autoScroll(pxPerSecond),

    async reload() {
      if (context.settings.resolve) feed.reset()
      // The app has usually just changed a filter, which reaches the props with the next render.
      await nextTick()
      if (!context.settings.resolve) feed.reset()
      return rendered(paging.start())
    },
    updateItems: (items) => feed.updateItems(items),
    getSnapshot() {
      const position = grid.value?.getPosition()
      return { ...feed.getSnapshot(), ...(position && { position }) }
    },
    scrollToIndex(index, options) {
      if (grid.value) grid.value.scrollToIndex(index, options)
      else if (Number.isFinite(index)) context.setActiveIndex(Math.min(index, feed.length - 1))
    },
    next: () => step(1),
    previous: () => step(-1),
    getTileRect: (index) => grid.value?.getTileRect(index) ?? null,
    hitTest: (clientX, clientY) =>
      (status.surfaceMode === 'list' && grid.value?.hitTest(clientX, clientY)) || null,
    whenIdle,
    getRenderStats: () =>
      grid.value?.getRenderStats() ?? {
        backend: 'dom',
        draws: 0,
        visibleTiles: 0,
        pendingTiles: 0,
        elementTiles: 0,
        textureBytes: 0,
        textureBudgetBytes: 0,
      },
  }
}
