import { onMounted, watch } from 'vue'
import type { SectionSource } from '../../feed/sources/sections/section-source'
import type { GridEngine } from '../../render/grid-engine'
import { useVibe } from '../context'
import { useGrid } from '../grid/grid-context'
import { sectionPositionAt } from './section-search'

/** How far beyond the view sections are loaded: over a round trip of steady scrolling. */
const LEAD_VIEWPORTS = 1.5

/** Tells the source which sections are near the grid's view, and when that is only rushing past. Returns what to call when a drag ends. */
export function useNearSections(source: SectionSource): () => void {
  const { status, revision } = useVibe()
  const { engine, onFrame } = useGrid()
  let markPx: number | null = null

  function setNear(indexes: number[]) {
    source.setNear([...new Set(indexes.flatMap((index) => source.list.sectionAt(index) ?? []))])
  }

  function review({ layout, view }: GridEngine) {
    if (status.surfaceMode !== 'list') return
    // The first request need not wait for the layout's code.
    if (!layout || view.heightPx === 0) return setNear([status.activeIndex])
    if (layout.length === 0 || layout.length !== source.list.length) return

    // Each viewport travelled renews the hold, so it never ends during a drag or a fling, whatever drives those.
    if (markPx === null) markPx = view.topPx
    else if (Math.abs(view.topPx - markPx) > view.heightPx) {
      markPx = view.topPx
      source.hold()
    }

    const between = (topPx: number, bottomPx: number) =>
      layout.sections
        .slice(sectionPositionAt(layout, topPx), sectionPositionAt(layout, bottomPx) + 1)
        .map(({ index }) => index)
    const leadPx = LEAD_VIEWPORTS * view.heightPx
    const ahead = between(view.topPx, view.bottomPx + leadPx)
    const behind = between(view.topPx - leadPx, view.topPx).reverse()
    setNear([...ahead, ...behind])
  }

  onFrame(review)
  // A grid that has no layout yet, or no size, has no frames either.
  const reviewNow = () => engine.value && review(engine.value)
  onMounted(reviewNow)
  watch([revision, () => status.surfaceMode], reviewNow, { flush: 'post' })

  return () => {
    reviewNow()
    source.endHold()
  }
}
