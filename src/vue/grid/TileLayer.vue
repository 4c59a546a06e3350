<script setup lang="ts">
import { computed } from 'vue'
import { itemId, itemType } from '../../feed/item'
import { REPLAN_VIEWPORTS } from '../../render/tiles/planner'
import { useVibe } from '../context'
import { useGrid } from './grid-context'
import GridTile from './GridTile.vue'

/** How far beyond the viewport tiles have their DOM, on top of what the view moves between two plans. */
const MARGIN_PX = 200

const { status, settings, slot } = useVibe()
const { engine, tilesRevision, hoveredIndex, focusedIndex, selected } = useGrid()

/** Most tiles need no DOM at all; these are the ones that do. */
const tiles = computed(() => {
  void tilesRevision.value
  if (!engine.value) return []
  const { topPx, bottomPx, heightPx, originPx } = engine.value.geometry.scroller
  const marginPx = MARGIN_PX + REPLAN_VIEWPORTS * heightPx
  const hasOverlay = slot('grid-item-overlay') !== undefined
  const hasCaption = slot('grid-item-caption') !== undefined
  // Read only when it matters, since it changes all through a scroll.
  const activeIndex = hasOverlay ? status.activeIndex : -1
  const [hovered, focused, selectedIds] = [hoveredIndex.value, focusedIndex.value, selected.value]

  return engine.value.window.tiles.flatMap((tile) => {
    const { index, item, x, y, width, height, failure } = tile
    if (!tile.overlaps(topPx - marginPx - tile.captionPx, bottomPx + marginPx) && index !== focused) return []
    const isMarked = index === activeIndex || index === hovered || index === focused
    const showsOverlay = hasOverlay && (isMarked || settings.overlayMode === 'visible')
    const isSelected = selectedIds?.has(itemId(item)) ?? false
    const captionPx = hasCaption ? tile.captionPx : 0
    if (!(
      showsOverlay ||
      index === hovered ||
      isSelected ||
      captionPx ||
      failure ||
      itemType(item) !== 'image'
    ))
      return []
    const states = { active: index === activeIndex, hovered: index === hovered, focused: index === focused }
    const rect = { x, y: y - originPx, width, height }
    const content = { item, index, captionPx, failure, showsOverlay, hasPicture: tile.asset !== null }
    return { tile, props: { ...rect, ...states, ...content, selected: isSelected } }
  })
})

function retry(index: number) {
  engine.value?.retry(engine.value.window.tiles.find((tile) => tile.index === index))
}
</script>

<template>
  <div class="vibe-layer">
    <GridTile v-for="{ tile, props } in tiles" :key="tile.serial" v-bind="props" @retry="retry" />
  </div>
</template>
