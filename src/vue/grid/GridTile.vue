<script setup lang="ts">
import { Check, File, Music, Play } from '../icons'
import { computed } from 'vue'
import { itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import type { Failure } from '../../render/pictures/failure'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import ItemIcon from '../ItemIcon.vue'
import { boxStyle } from './box-style'
import { useGrid } from './grid-context'
import TileControl from './TileControl.vue'
import TileFailure from './TileFailure.vue'

/** Narrower or lower than this, a focus ring inside the tile would hide its picture. */
const TINY_PX = 32

const props = defineProps<{
  item: VibeViewerItem
  index: number
  x: number
  y: number
  width: number
  height: number
  captionPx: number
  failure: Failure | null
  hasPicture: boolean
  /** Badges, icon cards and failures. */
  showsMarks: boolean
  showsOverlay: boolean
  hasControl: boolean
  isTabStop: boolean
  active: boolean
  hovered: boolean
  focused: boolean
  /** Null when selection is off. */
  selected: boolean | null
}>()
defineEmits<{ retry: [index: number] }>()

const { status, openViewer, trackItem } = useVibe()
const shown = computed(() => {
  trackItem(props.item)
  return { type: itemType(props.item), title: props.item.title }
})

const { toggleTile } = useGrid().selection
const actions = {
  openFullscreen: () => openViewer(props.index),
  toggleSelected: (event?: Event) => toggleTile(props.index, event),
}
</script>

<template>
  <div
    class="vibe-tile group"
    role="listitem"
    :aria-posinset="index + 1"
    :aria-setsize="Math.max(status.total ?? 0, status.itemCount)"
    :data-index="index"
    :data-tiny="Math.min(width, height) < TINY_PX ? '' : undefined"
    :data-hovered="hovered ? '' : undefined"
    :data-selected="selected && showsMarks ? '' : undefined"
    :style="boxStyle(props)"
  >
    <TileControl v-if="hasControl" :item :index :failure :selected :tabindex="isTabStop ? 0 : -1" />
    <template v-if="showsMarks">
      <TileFailure v-if="failure" :item :index :failure :focused @retry="$emit('retry', index)" />
      <div v-else-if="!hasPicture" class="vibe-card">
        <ItemIcon :item />
        <span v-if="shown.title" class="vibe-card-text" dir="auto" aria-hidden="true">{{ shown.title }}</span>
      </div>
      <span v-else-if="shown.type === 'video'" class="vibe-tile-badge" data-kind="play"><Play /></span>
      <div v-else-if="shown.type !== 'image'" class="vibe-cover-title" aria-hidden="true">
        <component :is="shown.type === 'audio' ? Music : File" />
        <span dir="auto">{{ shown.title }}</span>
      </div>
      <span v-if="selected" class="vibe-tile-badge" data-kind="selected"><Check /></span>
    </template>
    <div v-if="showsOverlay" class="vibe-tile-overlay">
      <AppSlot
        name="grid-item-overlay"
        :scope="{ item, index, active, hovered, focused, selected: selected === true, ...actions }"
      />
    </div>
    <div v-if="captionPx" class="vibe-caption" :style="{ height: `${captionPx}px` }">
      <AppSlot name="grid-item-caption" :scope="{ item, index }" />
    </div>
  </div>
</template>
