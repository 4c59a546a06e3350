<script setup lang="ts">
import { Check, File, Music, Play } from '@lucide/vue'
import { computed } from 'vue'
import { itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import type { Failure } from '../../render/pictures/failure'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import ItemIcon from '../ItemIcon.vue'
import { boxStyle } from './box-style'
import TileFailure from './TileFailure.vue'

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
  showsOverlay: boolean
  active: boolean
  hovered: boolean
  focused: boolean
  selected: boolean
}>()
defineEmits<{ retry: [index: number] }>()

const { openViewer } = useVibe()
const type = computed(() => itemType(props.item))
const openFullscreen = () => openViewer(props.index)
</script>

<template>
  <div
    class="vibe-tile"
    data-vibe-tile
    :data-index="index"
    :data-hovered="hovered ? '' : undefined"
    :data-selected="selected ? '' : undefined"
    :style="boxStyle(props)"
  >
    <TileFailure v-if="failure" :item :failure :focused @retry="$emit('retry', index)" />
    <div v-else-if="!hasPicture" class="vibe-card">
      <ItemIcon :item />
      <span v-if="item.title" class="vibe-card-text" dir="auto" aria-hidden="true">{{ item.title }}</span>
    </div>
    <span v-else-if="type === 'video'" class="vibe-tile-badge" data-kind="play"
      ><Play aria-hidden="true"
    /></span>
    <div v-else-if="type !== 'image'" class="vibe-cover-title" aria-hidden="true">
      <component :is="type === 'audio' ? Music : File" />
      <span dir="auto">{{ item.title }}</span>
    </div>
    <span v-if="selected" class="vibe-tile-badge" data-kind="selected"><Check aria-hidden="true" /></span>
    <div v-if="showsOverlay" class="vibe-tile-overlay">
      <AppSlot
        name="grid-item-overlay"
        :scope="{ item, index, active, hovered, focused, selected, openFullscreen }"
      />
    </div>
    <div v-if="captionPx" class="vibe-caption" :style="{ height: `${captionPx}px` }">
      <AppSlot name="grid-item-caption" :scope="{ item, index }" />
    </div>
  </div>
</template>
