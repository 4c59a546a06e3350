<script setup lang="ts">
// What takes the focus and speaks for a tile: a button, or with `itemHref` a link. Its clicks bubble to the grid.
// The prop chooses the element, not the item: one that was swapped as its item loads would drop the focus.
import { computed } from 'vue'
import { isUnloaded, itemName, itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import type { Failure } from '../../render/pictures/failure'
import { useVibe } from '../context'
import { useGrid } from './grid-context'
import { hrefOf } from './item-href'

const props = defineProps<{
  item: VibeViewerItem
  index: number
  failure: Failure | null
  selected: boolean | null
}>()
const { settings, labels, trackItem } = useVibe()
const { badgeLabelsOf } = useGrid()

const attributes = computed(() => {
  const { item, failure, selected } = props
  const text = labels.value
  if (isUnloaded(item)) return { role: 'button', 'aria-label': text.loading, 'aria-disabled': true }
  trackItem(item)
  const href = hrefOf(item, settings.itemHref)
  const name = itemName(item)
  const type = itemType(item)
  const words = [
    name,
    (!name || type !== 'image') && text[type],
    ...badgeLabelsOf(item),
    failure && text[failure.kind === 'not-found' ? 'assetNotFound' : 'assetFailed'],
    // A link cannot be pressed.
    href && selected && text.selected,
  ]
  const label = { 'aria-label': words.filter(Boolean).join(', ') }
  return href ? { ...label, href } : { ...label, role: 'button', 'aria-pressed': selected }
})
</script>

<template>
  <component
    :is="settings.itemHref ? 'a' : 'button'"
    :type="settings.itemHref ? undefined : 'button'"
    class="vibe-tile-control"
    data-vibe-tile
    :data-index="index"
    v-bind="attributes"
  />
</template>
