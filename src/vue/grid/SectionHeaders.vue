<script setup lang="ts">
import { computed } from 'vue'
import { bisect } from '../../feed/bisect'
import { useVibe } from '../context'
import { useGrid } from './grid-context'
import SectionHeader from './SectionHeader.vue'

const { feed, revision } = useVibe()
const { engine, tilesRevision } = useGrid()

/** Each header is sticky inside a box as tall as its section, so the browser does the pushing. */
const sections = computed(() => {
  void [revision.value, tilesRevision.value]
  if (!engine.value?.layout) return []
  const { layout, view } = engine.value
  const all = layout.sections
  const fromPx = view.topPx - view.heightPx
  const toPx = view.bottomPx + view.heightPx
  const start = Math.max(0, bisect(all.length, (at) => all[at]!.topPx > fromPx) - 1)
  const end = bisect(all.length, (at) => all[at]!.topPx > toPx)
  return all.slice(start, end).map(({ index, topPx }, offset) => {
    const next = all[start + offset + 1]
    const named = feed.outline?.[start + offset]
    const section = named?.key ?? engine.value!.geometry.shapes.sectionAt(index)
    const scope = {
      section,
      index,
      label: named?.label ?? section,
      count: (next?.index ?? layout.length) - index,
    }
    // Cut to the part near the view: a section can be taller than any element may be.
    const bottomPx = Math.min(next?.topPx ?? layout.bottomPx, toPx + view.heightPx)
    const cutTopPx = Math.max(topPx, fromPx - view.heightPx)
    const style = { top: `${cutTopPx - view.originPx}px`, height: `${Math.max(0, bottomPx - cutTopPx)}px` }
    return { key: named?.key ?? feed.serialAt(index), scope, style }
  })
})
const widthPx = computed(() => {
  void tilesRevision.value
  return engine.value?.view.widthPx ?? 0
})
</script>

<template>
  <div class="vibe-layer" :style="{ '--_width': `${widthPx}px` }">
    <div v-for="{ key, scope, style } in sections" :key class="vibe-section" :style>
      <SectionHeader v-bind="scope" />
    </div>
  </div>
</template>

<style>
.vibe .vibe-section {
  position: absolute;
  inset-inline-start: 0;
  /* It moves on every plan, and a box with no area is no layout shift. */
  width: 0;
  pointer-events: none;
}

.vibe .vibe-section-header {
  position: sticky;
  top: var(--vibe-sticky-top, 0);
  z-index: 2;
  display: grid;
  align-items: center;
  box-sizing: border-box;
  width: var(--_width);
  height: var(--_section-height);
  padding-inline: var(--_gap);
  overflow: hidden;
  background: var(--_background);
  /* Chromium's software compositor leaves out the wrong strip of a WebGL canvas under an opaque layer. */
  opacity: 0.999;
  cursor: auto;
  pointer-events: auto;
}

.vibe .vibe-section-heading {
  display: contents;
}

.vibe .vibe-section-title {
  overflow: hidden;
  font-size: 15px;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
