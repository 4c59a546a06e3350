import { nextTick } from 'vue'
import type { Feed } from '../feed/feed'
import { readCount } from '../feed/entries'
import type { VibeContext } from './context'
import type { VibeHandle } from './types'

export function createHandle(feed: Feed, context: VibeContext, whenIdle: () => Promise<void>): VibeHandle {
  const { status, grid, viewer } = context
  // Promises resolve once Vue has rendered the commit too.
  const rendered = (load: Promise<void> | void) => Promise.resolve(load).then(() => nextTick())

  function step(direction: 1 | -1) {
    if (viewer.value && status.surfaceMode === 'fullscreen') viewer.value.step(direction)
    else context.setActiveIndex(status.activeIndex + direction)
  }

  return {
    status,
    loadNext: () => rendered(feed.source.load?.('next')),
    loadPrevious: () => rendered(feed.source.load?.('previous')),
    retry: () => rendered(feed.source.retry?.()),
    cancel: () => feed.source.cancel?.(),
    lockPageLoading: () => feed.setLocked(true),
    unlockPageLoading: () => feed.setLocked(false),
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
        feed.source.fill?.(
          typeof goal === 'number'
            ? { mode: 'count', calls: readCount(goal) ?? 0 }
            : { mode: 'cursor', cursor: goal },
        ),
      ),
    fillUntilEnd: () => rendered(feed.source.fill?.({ mode: 'end' })),
    cancelFill: () => feed.source.cancelFill?.(),
    autoScroll: (pxPerSecond) => grid.value?.autoScroll(pxPerSecond),

    async reload() {
      if (context.settings.resolve) feed.source.reset?.()
      // The app has usually just changed a filter, which reaches the props with the next render.
      await nextTick()
      if (!context.settings.resolve) feed.source.reset?.()
      return rendered(feed.source.start?.())
    },
    updateItems: context.updateItems,
    insertItems: (items, index) => feed.insertItems(items, index),
    getSnapshot: () => feed.getSnapshot(grid.value?.getPosition() ?? undefined),
    scrollToIndex: context.scrollToIndex,
    scrollToSection: context.scrollToSection,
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
