<script setup lang="ts">
import { computed } from 'vue'
import { itemId, itemName, itemType } from '../../feed/item'
import { useVibe } from '../context'
import { boxStyle } from './box-style'
import { useGrid } from './grid-context'

/** A screen reader's cursor can step this many tiles each way; focusing one moves the list along. */
const NEIGHBOURS = 2

const props = defineProps<{ tabStopIndex: number }>()
defineEmits<{ press: [index: number, event: MouseEvent] }>()

const { feed, revision, status, labels } = useVibe()
const { engine, tilesRevision, selected } = useGrid()

const entries = computed(() => {
  void [revision.value, tilesRevision.value]
  const { layout, scroller: view } = engine.value?.geometry ?? {}
  if (!layout || !view || props.tabStopIndex < 0) return []
  const start = Math.max(0, props.tabStopIndex - NEIGHBOURS)
  const end = Math.min(feed.length, props.tabStopIndex + NEIGHBOURS + 1)
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => {
    const index = start + offset
    const item = feed.itemAt(index)!
    const rect = layout.rectOf(index)
    // A focused tile that was scrolled far away waits just out of sight, where positions are still exact.
    const y = Math.min(
      view.bottomPx + view.heightPx,
      Math.max(view.topPx - view.heightPx - rect.height, rect.y),
    )
    const failure = engine.value!.window.tiles.find((tile) => tile.index === index)?.failure
    const [name, type] = [itemName(item), itemType(item)]
    const problem = failure && labels.value[failure.kind === 'not-found' ? 'assetNotFound' : 'assetFailed']
    return {
      index,
      serial: feed.serialAt(index),
      name: [name, (!name || type !== 'image') && labels.value[type], problem].filter(Boolean).join(', '),
      isSelected: selected.value?.has(itemId(item)),
      style: boxStyle({ ...rect, y: y - view.originPx }),
    }
  })
})
const setSize = computed(() => Math.max(status.total ?? 0, status.itemCount))
</script>

<template>
  <div v-if="entries.length > 0" class="vibe-layer vibe-list" role="list" :aria-label="labels.grid">
    <div
      v-for="{ index, serial, name, isSelected, style } in entries"
      :key="serial"
      role="listitem"
      :aria-posinset="index + 1"
      :aria-setsize="setSize"
      :style
    >
      <button
        type="button"
        data-vibe-tile
        :data-index="index"
        :tabindex="index === tabStopIndex ? 0 : -1"
        :aria-label="name"
        :aria-pressed="isSelected"
        @click="$emit('press', index, $event)"
      />
    </div>
  </div>
</template>
