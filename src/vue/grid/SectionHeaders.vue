<script setup lang="ts">
import { computed } from 'vue'
import { bisect } from '../../feed/bisect'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import { useGrid } from './grid-context'

const { feed, revision } = useVibe()
const { engine, tilesRevision } = useGrid()

/** Each header is sticky inside a box as tall as its section, so the browser does the pushing. */
const sections = computed(() => {
  void [revision.value, tilesRevision.value]
  const { layout, scroller: view, shapes } = engine.value?.geometry ?? {}
  if (!layout || !view || !shapes) return []
  const all = layout.sections
  const [fromPx, toPx] = [view.topPx - view.heightPx, view.bottomPx + view.heightPx]
  const start = Math.max(0, bisect(all.length, (at) => all[at]!.topPx > fromPx) - 1)
  const end = bisect(all.length, (at) => all[at]!.topPx > toPx)
  return all.slice(start, end).map(({ index, topPx }, offset) => {
    // Cut to the part near the view: a section can be taller than any element may be.
    const bottomPx = Math.min(all[start + offset + 1]?.topPx ?? layout.bottomPx, toPx + view.heightPx)
    const cutTopPx = Math.max(topPx, fromPx - view.heightPx)
    const style = { top: `${cutTopPx - view.originPx}px`, height: `${Math.max(0, bottomPx - cutTopPx)}px` }
    return { index, serial: feed.serialAt(index), section: shapes.sectionAt(index), style }
  })
})
</script>

<template>
  <div class="vibe-layer">
    <div v-for="{ index, serial, section, style } in sections" :key="serial" class="vibe-section" :style>
      <div class="vibe-section-header">
        <AppSlot name="grid-section" :scope="{ section, index }">
          <span class="vibe-section-title">{{ section }}</span>
        </AppSlot>
      </div>
    </div>
  </div>
</template>
